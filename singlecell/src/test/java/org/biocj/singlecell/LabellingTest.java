package org.biocj.singlecell;

import static org.biocj.singlecell.ScranAnswers.FOLDER;
import static org.biocj.singlecell.ScranAnswers.expect;
import static org.biocj.singlecell.ScranAnswers.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Labels against SingleR and scran.js. */
class LabellingTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(SingleR)
            lines <- strsplit(readLines("src/test/resources/scran/answers.txt"), " ")
            input <- function(name, genes) {
              matrix(as.numeric(Find(function(line) line[1] == name, lines)[-1]), 90, dimnames = list(paste0("g", genes), NULL))
            }
            cells <- input("cells", 0:89); first <- input("first", 0:89); second <- input("second", 99:10)
            types <- paste0("t", 0:19 %% 6); others <- paste0("t", 0:19 %% 5)
            usual <- SingleR(cells, first, types)
            few <- SingleR(cells, first, types, de.n = 8, quantile = 0.6, tune.thresh = 0.1)
            both <- SingleR(cells, list(first, second), list(types, others), de.n = 8)
            """)
            .viewing(Matrix.class, matrix -> DenseMatrix.copyOf(matrix).values());

    private static final StringList GENES = names("g", 90, i -> i);
    private static final StringList OTHER_GENES = names("g", 90, i -> 99 - i);
    private static final StringList TYPES = names("t", 20, i -> i % 6);
    private static final Matrix CELLS = SparseMatrix.copyOf(input("cells", GENES));
    private static final Matrix FIRST = input("first", GENES);
    private static final Labelling USUAL = Labelling.by(LabelReference.of(FIRST, TYPES));

    @TempDir
    Path folder;

    private static StringList names(String prefix, int count, IntUnaryOperator number) {
        return StringList.copyOf(IntStream.range(0, count)
                .mapToObj(i -> prefix + number.applyAsInt(i))
                .toList());
    }

    private static Matrix input(String name, StringList genes) {
        return ScranAnswers.matrix(name, 90).withRowNames(Names.from(genes));
    }

    private static StringList text(Factor factor) {
        return StringList.copyOf(factor.asList());
    }

    private static DoubleList codes(Factor factor) {
        return DoubleList.adopt(factor.codes().stream().asDoubleStream().toArray());
    }

    private static void expectAsSingleR(String name, BiocFrame result) {
        R.expect(name + "$labels", text(result.factor("label")));
        R.expect(name + "$pruned.labels", text(result.factor("pruned")));
        R.expect("round(" + name + "$delta.next, 8)", result.doubles("delta").map(x -> Math.rint(x * 1e8) / 1e8));
        R.expect(
                "round(" + name + "$scores, 8)",
                result.column("scores", Matrix.class).map(x -> Math.rint(x * 1e8) / 1e8));
    }

    @Test
    void oneReference() {
        expectAsSingleR("usual", USUAL.assign(CELLS));
        Labelling few = USUAL.withMarkerCount(8).withQuantile(0.6);
        expectAsSingleR("few", few.withFineTuning(0.1).assign(CELLS));
        R.expect(
                "colnames(few$scores)[max.col(few$scores, 'first')]",
                text(few.withoutFineTuning().assign(CELLS).factor("label")));
    }

    @Test
    void twoReferences() {
        LabelReference second = LabelReference.of(input("second", OTHER_GENES), names("t", 20, i -> i % 5));
        // SingleR keeps only the genes that all references have.
        BiocFrame result = Labelling.by(new TreeMap<>(Map.of("a", LabelReference.of(FIRST, TYPES), "b", second)))
                .withMarkerCount(8)
                .assign(CELLS.subsetRows(Subscript.range(10, 90)));
        R.expect("both$labels", text(result.factor("label")));
        R.expect("both$pruned.labels", text(result.factor("pruned")));
        R.expect(
                "round(cbind(a = rowSums(both$scores[, 1:6], TRUE), b = rowSums(both$scores[, 7:11], TRUE)), 8)",
                result.column("scores", Matrix.class).map(x -> Math.rint(x * 1e8) / 1e8));
        R.expect("letters[both$reference]", text(result.factor("reference")));
    }

    private static LabelReference recorded(String name, StringList genes, int labelCount) throws IOException {
        return LabelReference.read(
                FOLDER.resolve(name + "-ranks.csv.gz"),
                FOLDER.resolve(name + "-markers.gmt.gz"),
                FOLDER.resolve(name + "-labels.csv.gz"),
                genes,
                names("t", labelCount, i -> i));
    }

    @Test
    void referencesFromFiles() throws IOException {
        Map<String, LabelReference> references = new TreeMap<>(
                Map.of("first", recorded("first", GENES, 6), "second", recorded("second", OTHER_GENES, 5)));
        BiocFrame result = Labelling.by(references).assign(CELLS);
        for (String name : references.keySet()) {
            BiocFrame own = result.frame("each").frame(name);
            expect(name + ".scores", own.column("scores", Matrix.class));
            expect(name + ".label", codes(own.factor("label")));
        }
        BiocFrame judged = result.subsetRows(Subscript.positions(Arrays.stream(ScranAnswers.numbers("both.cells"))
                .mapToInt(cell -> (int) cell)
                .toArray()));
        expect("both.scores", judged.column("scores", Matrix.class));
        expect("both.reference", codes(judged.factor("reference")));
    }

    @Test
    void experimentsMatchByTheNamesTheyShare() {
        SummarizedExperiment reference = SummarizedExperiment.of("counts", FIRST)
                .withColumnData(BiocFrame.builder().column("type", TYPES).build());
        SummarizedExperiment cells = SummarizedExperiment.of("counts", CELLS.withRowNames(Names.NONE))
                .withRowData(BiocFrame.builder().column("symbol", GENES).build())
                .withRowNames(Names.from(names("id", 90, i -> i)));
        R.expect(
                "SingleR(cells, scuttle::normalizeCounts(first), types, de.n = 8)$labels",
                text(Labelling.by(LabelReference.of(reference, "type"))
                        .withMarkerCount(8)
                        .assign(cells)
                        .factor("label")));
        LabelReference renamed = LabelReference.of(FIRST.withRowNames(Names.from(names("x", 90, i -> i))), TYPES);
        refuses("names like \"x0\"", () -> Labelling.by(renamed).assign(cells));
        assertEquals(
                USUAL.assign(CELLS), Labelling.by(renamed.withSynonyms(GENES)).assign(CELLS));
    }

    @Test
    void manyCellsAndSamplesOnAnyThreads() {
        Matrix cells = Bioc.combineColumns(Collections.nCopies(10, CELLS.lazy()));
        Labelling wide = Labelling.by(
                LabelReference.of(Bioc.combineColumns(Collections.nCopies(14, FIRST)), Bioc.repeat(TYPES, 14)));
        List<Long> heard = new ArrayList<>();
        BiocFrame result = Parallel.onThreads(
                3,
                () -> wide.withProgress((task, done, total) -> heard.add(done)).assign(cells));
        assertEquals(Parallel.onThreads(1, () -> wide.assign(cells)), result);
        assertEquals(
                result,
                wide.assign(SparseMatrix.copyOf(cells.transpose()).lazy().transpose()));
        assertEquals(600, heard.get(heard.size() - 1));
        R.expect(
                "SingleR(cells, first[, rep(1:20, 14)], rep(types, 14))$labels",
                text(Bioc.tail(result.factor("label"), 60)));
    }

    @Test
    void oddInputs() {
        List<String> notes = new ArrayList<>();
        Matrix emptyFirst =
                CELLS.subsetColumns(Subscript.range(0, 2)).map(Axis.COLUMNS, DoubleList.of(0, 1), (x, by) -> x * by);
        assertEquals(
                StringList.of(null, USUAL.assign(CELLS).factor("label").get(1)),
                text(USUAL.withNotes(notes::add).assign(emptyFirst).factor("label")));
        assertEquals(List.of("no label for 1 of 2 cells, in which all markers have the same value"), notes);
        refuses(
                "the cells share only 6 of their 90 features",
                () -> USUAL.assign(CELLS.withRowNames(Names.from(names("g", 90, i -> i + 84)))));
        assertEquals(0, USUAL.assign(CELLS.subsetColumns(Subscript.range(0, 0))).rowCount());
        assertEquals(
                19,
                LabelReference.of(FIRST, Bioc.combine(Bioc.head(TYPES, 19), StringList.of((String) null)))
                        .labels()
                        .length());
        refuses("missing values in the cells", () -> USUAL.assign(CELLS.map(x -> x == 3 ? DoubleList.MISSING : x)));
        refuses(
                "missing values in the reference",
                () -> Labelling.by(LabelReference.of(FIRST.map(x -> x > 2000 ? Double.NaN : x), TYPES))
                        .assign(CELLS));
        refuses("two or more labels", () -> LabelReference.of(FIRST, names("t", 20, i -> 0)));
        refuses(
                "tell its labels apart",
                () -> USUAL.withSharedGenes(1).assign(CELLS.subsetRows(Subscript.range(0, 1))));
        refuses("no names", () -> USUAL.assign(CELLS.withRowNames(Names.NONE)));
    }

    private LabelReference read(String ranks, String markers, String labels) throws IOException {
        return LabelReference.read(
                Files.writeString(folder.resolve("ranks"), ranks),
                Files.writeString(folder.resolve("markers"), markers),
                Files.writeString(folder.resolve("labels"), labels),
                StringList.of("a", "b", "c"),
                StringList.of("B", "T"),
                FormatOptions.defaults());
    }

    @Test
    void filesThatDoNotFit() throws IOException {
        String ranks = "1,2,3\n3,2,1\n";
        String markers = "0\t1\t2\n1\t0\t0\n";
        assertEquals(
                Factor.of("B", "T"),
                read("\uFEFF\"1\"; 2;3\r\n\r\n3.0;2e+00;1", "0\t1\t2\t\t\n1\t0", "0\n1")
                        .labels());
        refuses("no line for label 1 against 0", () -> read(ranks, "0\t1\t2\n", "0\n1\n"));
        refuses(
                "ranks: line 2: found 2 ranks, but there are 3 features",
                () -> read("1,2,3\n3,1\n", markers, "0\n1\n"));
        refuses("markers: line 1: found \"\"", () -> read(ranks, "0\t\t1\t2\n", "0\n1\n"));
        refuses("markers has no markers", () -> read(ranks, "", "0\n1\n"));
        refuses("found \"1.5\"", () -> read("1.5,1.5,3\n", markers, "0\n1\n"));
        refuses("ranks: line 1: found \"a\"", () -> read("a,b,c\n" + ranks, markers, "0\n1\n"));
        refuses("has 2 samples, but", () -> read(ranks, markers, "0\n1\n1\n"));
        refuses("labels: line 2: found label 2", () -> read(ranks, markers, "1\n2\n"));
        refuses("no sample has label 1, \"T\"", () -> read(ranks, markers, "0\n0\n"));
        refuses("markers: line 1: found feature 3", () -> read(ranks, "0\t1\t3\n", "0\n1\n"));
        refuses(
                "markers: line 3: found the markers of label 0 against 1 a second time",
                () -> read(ranks, markers + markers, "0\n1\n"));
    }
}
