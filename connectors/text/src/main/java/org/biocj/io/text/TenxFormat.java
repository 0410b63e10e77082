package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;
import org.biocj.utils.textfile.TextFile;

/** The folders that Cell Ranger writes: a matrix, its barcodes, and its genes (version 2) or features (version 3). */
public final class TenxFormat implements Format {
    private static final Pattern MATRIX = Pattern.compile("(.*)matrix\\.mtx(\\.gz)?");
    private static final List<String> FEATURE_COLUMNS = List.of("ID", "Symbol", "Type", "Chromosome", "Start", "End");

    /** For the service loader. */
    public TenxFormat() {}

    @Override
    public String name() {
        return "10x";
    }

    @Override
    public String description() {
        return "a folder of 10x Genomics counts";
    }

    @Override
    public List<String> endings() {
        return List.of();
    }

    @Override
    public Map<String, String> settings() {
        return new TreeMap<>(Map.of(
                "encoding",
                TextFile.ENCODING_HELP,
                "prefix",
                "what the file names of one sample start with, if the folder holds several"));
    }

    @Override
    public Match recognize(Path source) throws IOException {
        return Files.isDirectory(source) && !prefixes(source).isEmpty() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        String prefix = prefix(source, options);
        Path matrixFile = find(source, prefix, "matrix.mtx");
        Path featureFile = find(source, prefix, "features.tsv", "genes.tsv");
        Path barcodeFile = find(source, prefix, "barcodes.tsv");
        Matrix counts;
        try {
            counts = MatrixMarket.read(matrixFile, options);
        } catch (IOException e) {
            throw inFile(matrixFile, e);
        }
        List<StringList> features = columns(featureFile, counts.rowCount(), "row", options);
        StringList barcodes =
                columns(barcodeFile, counts.columnCount(), "column", options).get(0);
        BiocFrame.Builder rowData = BiocFrame.builder();
        for (int i = 0; i < features.size(); i++) {
            rowData.column(i < FEATURE_COLUMNS.size() ? FEATURE_COLUMNS.get(i) : "V" + (i + 1), features.get(i));
        }
        String sample = (prefix.isEmpty() ? source : source.resolve(prefix)).toString();
        BiocFrame columnData = BiocFrame.builder()
                .column("Sample", StringList.copyOf(Collections.nCopies(barcodes.length(), sample)))
                .column("Barcode", barcodes)
                .build();
        return SingleCellExperiment.of(rowData.build(), columnData)
                .withAssay("counts", counts)
                .withRowNames(Names.from(features.get(0)))
                .withColumnNames(Names.from(barcodes))
                .withMetadata(NamedList.builder()
                        .add("Samples", StringList.of(sample))
                        .build());
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Object value, Path target, FormatOptions options) throws IOException {
        if (!(value instanceof SummarizedExperiment experiment)
                || !experiment.assays().names().contains("counts")) {
            throw new IllegalArgumentException("the format 10x holds an experiment with an assay named counts");
        }
        TenxWriter.write(experiment, target, options);
    }

    private static List<String> prefixes(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> MATRIX.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> name.group(1))
                    .filter(prefix -> !prefix.startsWith("._"))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    private static String prefix(Path folder, FormatOptions options) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException("the format 10x reads a folder, but this is none");
        }
        List<String> all = prefixes(folder);
        if (all.isEmpty()) {
            throw new IOException("the folder has no matrix.mtx or matrix.mtx.gz");
        }
        Optional<String> wanted = options.setting("prefix");
        List<String> found = wanted.filter(all::contains)
                .map(List::of)
                .orElseGet(() -> all.stream()
                        .filter(prefix -> prefix.startsWith(wanted.orElse("")))
                        .toList());
        if (found.size() != 1) {
            throw new IOException("the folder holds " + Text.count(all.size(), "sample") + " ("
                    + Text.abridge(all.size(), all::get, ", ") + "); choose one with the setting prefix");
        }
        return found.get(0);
    }

    private static Path find(Path folder, String prefix, String... names) throws IOException {
        return Stream.of(names)
                .flatMap(name -> Stream.of(name + ".gz", name))
                .map(name -> folder.resolve(prefix + name))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IOException(
                        "the folder has no " + prefix + String.join(" or " + prefix, names) + ", gzipped or not"));
    }

    /** The columns of a list without a header, all as text; there is at least one. */
    private static List<StringList> columns(Path file, int expected, String noun, FormatOptions options)
            throws IOException {
        List<List<String>> lines = new ArrayList<>();
        try {
            Records.scan(TextFile.open(file, options), '\t', 0, Long.MAX_VALUE, row -> lines.add(row.values()));
        } catch (IOException | IllegalArgumentException e) {
            throw inFile(file, e);
        }
        if (lines.size() != expected) {
            throw new IOException(file.getFileName() + " has " + Text.count(lines.size(), "line")
                    + ", but the matrix has " + Text.count(expected, noun));
        }
        List<StringList> columns = new ArrayList<>();
        int width = lines.stream().mapToInt(List::size).max().orElse(1);
        for (int i = 0; i < width; i++) {
            AtomicList.Builder<StringList, String> column = StringList.builder();
            for (List<String> line : lines) {
                column.add(i < line.size() ? line.get(i) : null);
            }
            columns.add(column.build());
        }
        return columns;
    }

    private static IOException inFile(Path file, Exception cause) {
        return new IOException(file.getFileName() + ": " + cause.getMessage(), cause);
    }
}
