package org.biocj.conformance.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.conformance.Corpus;
import org.biocj.experiments.Pairs;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.Hits;
import org.biocj.utils.AtomicList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Other people's experiments and tables, and the loom and old AnnData files of a script, have every part that Python finds. */
class ExperimentFilesTest {
    private static final int MADE = 6;
    private static final int REAL = 14;

    @TempDir
    static Path folder;

    @TestFactory
    Stream<DynamicTest> everyPartIsAsInPython() throws IOException {
        String samples = Corpus.path("samples/formats").toString();
        Python.run("src/test/python/describe-experiments.py", folder.toString(), samples);
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> listings = files.filter(file -> file.toString().endsWith(".txt"))
                    .sorted()
                    .toList();
            assertThat(listings).hasSizeGreaterThanOrEqualTo(MADE + REAL);
            return listings.stream()
                    .map(file -> DynamicTest.dynamicTest(
                            file.getFileName().toString(), () -> compare(Files.readAllLines(file))));
        }
    }

    private static void compare(List<String> lines) throws IOException {
        String file = lines.get(0);
        List<String> warnings = new ArrayList<>();
        FormatOptions options = FormatOptions.defaults().withWarnings(warnings::add);
        Map<String, List<?>> found = new TreeMap<>();
        Class<?> wanted = file.matches(".*\\.[ct]sv(\\.gz)?") ? BiocFrame.class : SingleCellExperiment.class;
        list("", Formats.read(folder.resolve(file), wanted, options), found);
        assertThat(warnings).as(file).allMatch(warning -> warning.startsWith("skipped 3 lines above"));
        for (String line : lines.subList(1, lines.size())) {
            String[] words = line.split("\t", -1);
            String part = file + " " + words[0];
            List<?> values = found.remove(words[0]);
            assertThat(values).as(part).hasSize(words.length - 1);
            for (int i = 1; i < words.length; i++) {
                Object value = values.get(i - 1);
                if (value == null || (value instanceof Double number && number.isNaN())) {
                    assertThat(words[i]).as(part).isEqualTo("NA");
                } else if (value instanceof Number number) {
                    double expected = Double.parseDouble(words[i].replace("inf", "Infinity"));
                    assertThat(number.doubleValue()).as(part).isCloseTo(expected, within(1e-9));
                } else {
                    assertThat(value.toString()).as(part).isEqualTo(words[i]);
                }
            }
        }
        assertThat(found.keySet()).as(file).isEmpty();
    }

    private static void list(String path, Object value, Map<String, List<?>> parts) {
        if (value instanceof SummarizedExperiment experiment) {
            list(path + "/assays", experiment.assays(), parts);
            list(path + "/rows", experiment.rowData(), parts);
            list(path + "/rowNames", experiment.rowNames().values(), parts);
            if (path.isEmpty()) {
                listCells((SingleCellExperiment) experiment, parts);
            }
        } else if (value instanceof NamedList named) {
            IntStream.range(0, named.length())
                    .forEach(i -> list(path + "/" + named.names().getOrNull(i), named.getOrNull(i), parts));
        } else if (value instanceof BiocFrame frame) {
            frame.columnNames().values().forEach(name -> list(path + "/" + name, frame.column(name), parts));
        } else if (value instanceof Matrix matrix) {
            list(path + "/sums0", matrix.byColumn().sums(), parts);
            list(path + "/sums1", matrix.byRow().sums(), parts);
        } else if (value instanceof DenseArray<?> array) {
            list(path, array.values(), parts);
        } else if (value instanceof Pairs pairs) {
            Hits hits = pairs.hits();
            int size = hits.from().sourceLength();
            IntegerList from = IntegerList.adopt(hits.from().stream().toArray());
            IntegerList to = IntegerList.adopt(hits.to().stream().toArray());
            list(
                    path,
                    SparseMatrix.fromTriplets(
                            size, size, from, to, hits.elementMetadata().column("x", DoubleList.class)),
                    parts);
        } else if (value instanceof Factor factor) {
            list(path + (factor.isOrdered() ? "/ordered" : "/levels"), factor.levels(), parts);
            parts.put(path, factor.asList());
        } else {
            parts.put(path, value == null ? List.of() : ((AtomicList<?, ?>) value).asList());
        }
    }

    private static void listCells(SingleCellExperiment experiment, Map<String, List<?>> parts) {
        list("/columns", experiment.columnData(), parts);
        list("/columnNames", experiment.columnNames().values(), parts);
        list("/reduced", experiment.reducedDimensions(), parts);
        list("/columnPairs", experiment.columnPairs(), parts);
        list("/rowPairs", experiment.rowPairs(), parts);
        list("/metadata", experiment.metadata(), parts);
        list("", experiment.alternativeExperiments(), parts);
    }
}
