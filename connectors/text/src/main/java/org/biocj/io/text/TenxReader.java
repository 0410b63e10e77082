package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.spi.CompressedColumns;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;

/** Makes an experiment of the matrices of a sample and its lists of features and cells. */
final class TenxReader {
    private static final List<String> FEATURE_COLUMNS = List.of("ID", "Symbol", "Type", "Chromosome", "Start", "End");
    private static final Map<String, String> FEATURE_HEADINGS = Map.of("gene_id", "ID", "gene_name", "Symbol");
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9][0-9]{0,8}");
    private static final Pattern ENSEMBL = Pattern.compile("ENS[A-Z]*G[0-9.]+");
    private static final Pattern BARCODE = Pattern.compile(".*[ACGT]{8}.*");

    /** A list as text, in at least one column. The header is empty if it has none. */
    private record Listing(TenxPath file, List<String> header, List<StringList> columns) {
        int length() {
            return columns.get(0).length();
        }

        String heading(int column) {
            return column < header.size() && !header.get(column).isEmpty() ? header.get(column) : "V" + (column + 1);
        }

        void require(int expected, String noun) throws IOException {
            if (length() != expected) {
                throw new IOException(file.name() + " has " + Text.count(length(), "line")
                        + (header.isEmpty() ? "" : " below its header") + ", but the matrix has "
                        + Text.count(expected, noun));
            }
        }
    }

    private TenxReader() {}

    static SingleCellExperiment read(TenxFiles files, FormatOptions options) throws IOException {
        Listing features = features(files.features(), options);
        warnOfOtherOrder(features, options);
        Listing cells = list(files.barcodes(), usualDelimiter(files.barcodes()), options);
        int barcodes = barcodeColumn(cells);
        SingleCellExperiment experiment = SingleCellExperiment.of(
                        BiocFrame.empty(features.length()), columnData(cells, barcodes, files.sample()))
                .withMetadata(NamedList.builder()
                        .add("Samples", StringList.of(files.sample()))
                        .build());
        for (Map.Entry<String, TenxPath> matrix : files.matrices().entrySet()) {
            experiment = experiment.withAssay(
                    matrix.getKey(), matrix(matrix.getValue(), files.cells(), features, cells, options));
        }
        return (hasEnding(files.features(), ".bed") ? withPeaks(experiment, features) : withGenes(experiment, features))
                .withColumnNames(Names.from(cells.columns().get(barcodes)));
    }

    /** Without a header, columns are named by their place, as Cell Ranger orders them. */
    private static void warnOfOtherOrder(Listing features, FormatOptions options) {
        List<StringList> columns = features.columns();
        if (!features.header().isEmpty() || features.length() == 0) {
            return;
        }
        boolean typeFirst =
                columns.stream().limit(2).anyMatch(column -> column.asList().contains("Gene Expression"));
        boolean idLater = !ENSEMBL.matcher(columns.get(0).cell(0)).matches()
                && columns.stream()
                        .anyMatch(column -> ENSEMBL.matcher(column.cell(0)).matches());
        if (typeFirst || idLater) {
            options.warn(features.file().name() + " is read as ID, Symbol and Type, but seems to have another order");
        }
    }

    private static Matrix matrix(
            TenxPath file, TenxFiles.Cells lie, Listing features, Listing cells, FormatOptions options)
            throws IOException {
        Matrix matrix;
        try {
            matrix = MatrixMarket.read(file.text(options), options.progress());
        } catch (IOException e) {
            throw inFile(file, e);
        }
        boolean turned = lie == TenxFiles.Cells.ROWS;
        if (lie == TenxFiles.Cells.UNKNOWN) {
            turned = matrix.rowCount() != features.length() && matrix.rowCount() == cells.length();
            if (features.length() == cells.length()) {
                options.warn(file.name() + " is square, and its rows are taken for the features");
            }
        }
        if (lie == TenxFiles.Cells.COLUMNS
                && matrix.rowCount() != features.length()
                && matrix.rowCount() == cells.length()
                && matrix.columnCount() == features.length()) {
            throw new IOException(
                    file.name() + " has as many rows as there are barcodes, and as many columns as features;"
                            + " the setting matrix=" + file.name() + " turns it to fit");
        }
        features.require(turned ? matrix.columnCount() : matrix.rowCount(), turned ? "column" : "row");
        cells.require(turned ? matrix.rowCount() : matrix.columnCount(), turned ? "row" : "column");
        if (!turned) {
            return matrix;
        }
        return matrix instanceof CompressedColumns ? matrix.transpose() : SparseMatrix.copyOf(matrix.transpose());
    }

    private static SingleCellExperiment withGenes(SingleCellExperiment experiment, Listing features) {
        BiocFrame.Builder data = BiocFrame.builder();
        for (int i = 0; i < features.columns().size(); i++) {
            data.column(
                    features.header().isEmpty() && i < FEATURE_COLUMNS.size()
                            ? FEATURE_COLUMNS.get(i)
                            : FEATURE_HEADINGS.getOrDefault(features.heading(i), features.heading(i)),
                    features.columns().get(i));
        }
        return experiment
                .withRowData(data.build())
                .withRowNames(Names.from(features.columns().get(0)));
    }

    /** The names are those of Cell Ranger's HDF5 files, which keep BED's start from 0. The ranges start from 1. */
    private static SingleCellExperiment withPeaks(SingleCellExperiment experiment, Listing peaks) throws IOException {
        List<StringList> columns = peaks.columns();
        if (columns.size() < 3 || !all(columns.get(1), WHOLE) || !all(columns.get(2), WHOLE)) {
            throw new IOException(peaks.file().name() + " lacks a sequence, start and end on some line");
        }
        StringList ids = StringList.copyOf(IntStream.range(0, peaks.length())
                .mapToObj(i -> columns.get(0).get(i) + ":" + columns.get(1).get(i) + "-"
                        + columns.get(2).get(i))
                .toList());
        BiocFrame.Builder data = BiocFrame.builder()
                .column("ID", ids)
                .column("Symbol", ids)
                .column("Type", StringList.copyOf(Collections.nCopies(ids.length(), "Peaks")));
        for (int i = 3; i < columns.size(); i++) {
            data.column(peaks.heading(i), columns.get(i));
        }
        IRanges ranges = IRanges.fromEnds(wholes(columns.get(1), 1), wholes(columns.get(2), 0));
        return experiment
                .withRowData(data.build())
                .withRowRanges(GRanges.of(columns.get(0), ranges))
                .withRowNames(Names.from(ids));
    }

    /** The second column if the first only numbers the lines, as R and pandas do. Some platforms number their cells. */
    private static int barcodeColumn(Listing cells) {
        List<StringList> columns = cells.columns();
        if (columns.size() < 2 || cells.length() == 0 || !all(columns.get(0), WHOLE) || all(columns.get(1), WHOLE)) {
            return 0;
        }
        IntegerList numbers = wholes(columns.get(0), 0);
        boolean counting = numbers.get(0) <= 1
                && IntStream.range(0, numbers.length()).allMatch(i -> numbers.get(i) == numbers.get(0) + i);
        boolean distinct = Bioc.unique(columns.get(1)).length() == cells.length();
        return (counting && distinct) || all(columns.get(1), BARCODE) ? 1 : 0;
    }

    private static BiocFrame columnData(Listing cells, int barcodes, String sample) {
        List<String> names = new ArrayList<>(List.of("Sample", "Barcode"));
        BiocFrame.Builder data = BiocFrame.builder()
                .column("Sample", StringList.copyOf(Collections.nCopies(cells.length(), sample)))
                .column("Barcode", cells.columns().get(barcodes));
        for (int i = 0; i < cells.columns().size(); i++) {
            if (i != barcodes) {
                StringList column = cells.columns().get(i);
                names.add(cells.heading(i));
                data.column(
                        Text.makeUnique(names).get(names.size() - 1), all(column, WHOLE) ? wholes(column, 0) : column);
            }
        }
        return data.build();
    }

    private static boolean all(StringList column, Pattern pattern) {
        return column.asList().stream()
                .allMatch(text -> text != null && pattern.matcher(text).matches());
    }

    private static IntegerList wholes(StringList column, int shift) {
        return IntegerList.adopt(IntStream.range(0, column.length())
                .map(i -> Integer.parseInt(column.get(i)) + shift)
                .toArray());
    }

    private static char usualDelimiter(TenxPath file) {
        return hasEnding(file, ".csv") ? ',' : '\t';
    }

    /** A list that went through a spreadsheet may have lost its tabs. */
    private static Listing features(TenxPath file, FormatOptions options) throws IOException {
        Listing features = list(file, usualDelimiter(file), options);
        for (char delimiter : new char[] {';', ','}) {
            if (allHold(features, delimiter) && delimiter != usualDelimiter(file)) {
                options.warn(file.name() + " is read as separated by \"" + delimiter + "\", which every line has");
                return list(file, delimiter, options);
            }
        }
        if (allHold(features, ' ')) {
            options.warn(file.name() + " has no tab, so each whole line is an ID, though all hold a space");
        }
        return features;
    }

    private static boolean allHold(Listing list, char delimiter) {
        return list.columns().size() == 1
                && list.length() > 0
                && list.columns().get(0).stream().allMatch(line -> line.indexOf(delimiter) > 0);
    }

    /** A CSV file has a header, and any other list none. Empty columns at the end are left out. */
    private static Listing list(TenxPath file, char delimiter, FormatOptions options) throws IOException {
        boolean isCsv = hasEnding(file, ".csv");
        List<List<String>> lines = new ArrayList<>();
        try {
            Records.scan(file.text(options), delimiter, 0, Long.MAX_VALUE, row -> lines.add(row.values()));
        } catch (IOException | IllegalArgumentException e) {
            throw inFile(file, e);
        }
        if (hasEnding(file, ".bed")) {
            lines.removeIf(line -> line.get(0).startsWith("#"));
        }
        List<String> header = isCsv && !lines.isEmpty() ? lines.remove(0) : List.of();
        List<StringList> columns = new ArrayList<>();
        int width = lines.stream().mapToInt(List::size).max().orElse(1);
        while (width > Math.max(1, header.size()) && isEmpty(lines, width - 1)) {
            width--;
        }
        for (int i = 0; i < width; i++) {
            AtomicList.Builder<StringList, String> column = StringList.builder();
            for (List<String> line : lines) {
                column.add(i < line.size() ? line.get(i) : null);
            }
            columns.add(column.build());
        }
        return new Listing(file, header, columns);
    }

    private static boolean isEmpty(List<List<String>> lines, int column) {
        return lines.stream()
                .allMatch(line -> column >= line.size() || line.get(column).isEmpty());
    }

    private static boolean hasEnding(TenxPath file, String ending) {
        return file.name().endsWith(ending) || file.name().endsWith(ending + ".gz");
    }

    private static IOException inFile(TenxPath file, Exception cause) {
        return new IOException(file.name() + ": " + cause.getMessage(), cause);
    }
}
