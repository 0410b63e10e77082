package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Descriptors;
import org.biocj.utils.internal.Text;
import org.biocj.utils.textfile.TextFile;

/** Writes a folder in the layout of Cell Ranger 3, under another name until it is whole. */
final class TenxWriter {
    private static final Pattern UNWRITABLE = Pattern.compile("[\t\r\n]|^\"|^$");

    private TenxWriter() {}

    static void write(SummarizedExperiment experiment, Path target, FormatOptions options) throws IOException {
        if (Descriptors.isDescriptor(target)) {
            throw new IOException("the format 10x writes a folder, which cannot go to a stream");
        }
        if (Files.exists(target)) {
            throw new IOException("it exists already, and the format 10x only writes a new folder");
        }
        Matrix counts = counts(experiment, options);
        BiocFrame genes = experiment.rowData();
        Column names = identifiers(experiment.rowNames(), genes, "ID");
        Column barcodes = identifiers(experiment.columnNames(), experiment.columnData(), "Barcode");
        Column types = StringList.copyOf(Collections.nCopies(names.length(), "Gene Expression"));
        // After Bioconductor's names come those of scanpy and CELLxGENE, whose feature_type is a biotype instead.
        Optional<String> id = first(genes, "gene_ids");
        Optional<String> symbol = first(genes, "Symbol", "feature_name", "gene_symbols");
        Optional<String> type = first(genes, "Type", "feature_types");
        List<Column> features = List.of(
                id.map(name -> filled(genes.column(name), names)).orElse(names),
                symbol.<Column>map(genes::column).orElse(names),
                type.<Column>map(genes::column).orElse(types));
        options.warn("the format 10x keeps only the main counts, the "
                + (id.isPresent() && symbol.isPresent() ? "" : "row and ") + "column names, and the row data "
                + id.map(name -> name + ", ").orElse("") + symbol.orElse("Symbol") + " and " + type.orElse("Type"));
        String prefix = options.setting("prefix").orElse("");
        if (prefix.contains("/") || prefix.contains("\\")) {
            throw Settings.bad("prefix", prefix, "the start of a file name");
        }
        try (DraftFolder draft = new DraftFolder(target)) {
            Path folder = draft.create();
            writeList(folder.resolve(prefix + "features.tsv.gz"), features, options);
            writeList(folder.resolve(prefix + "barcodes.tsv.gz"), List.of(barcodes), options);
            MatrixMarketWriter.write(counts, folder.resolve(prefix + "matrix.mtx.gz"), options);
            draft.publish();
        }
    }

    private static Matrix counts(SummarizedExperiment experiment, FormatOptions options) {
        Optional<String> chosen = options.setting("assay");
        Names assays = experiment.assays().names();
        if (chosen.isPresent() || assays.contains("counts")) {
            return experiment.assay(chosen.orElse("counts"));
        }
        if (!assays.contains("X")) {
            throw new IllegalArgumentException("the format 10x holds an experiment with an assay named counts or X;"
                    + " choose another with the setting assay");
        }
        Matrix values = experiment.assay("X");
        options.warn("the assay X is written as the counts"
                + (holdsCounts(values) ? "" : ", though it has fractions or negative values")
                + "; the setting assay chooses another");
        return values;
    }

    private static boolean holdsCounts(Matrix matrix) {
        Axis axis = matrix.fastAxis();
        SparseReader reader = matrix.sparseReader(axis);
        int[] indices = new int[axis.lineLength(matrix)];
        double[] cells = new double[indices.length];
        for (int line = 0; line < axis.lineCount(matrix); line++) {
            if (Arrays.stream(cells, 0, reader.read(line, indices, cells)).anyMatch(x -> x < 0 || x % 1 > 0)) {
                return false;
            }
        }
        return true;
    }

    private static Optional<String> first(BiocFrame data, String... names) {
        return Stream.of(names).filter(data.columnNames()::contains).findFirst();
    }

    /** Merged files lack the IDs of some genes, which then go by their names. */
    private static Column filled(Column ids, Column names) {
        return StringList.copyOf(IntStream.range(0, ids.length())
                .mapToObj(row -> (ids.isMissing(row) || ids.cell(row).isEmpty() ? names : ids).cell(row))
                .toList());
    }

    private static Column identifiers(Names names, BiocFrame data, String fallback) {
        return names.isPresent()
                ? names.values()
                : column(data, fallback)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "the format 10x needs row and column names, or else a column " + fallback));
    }

    private static Optional<Column> column(BiocFrame data, String name) {
        return data.columnNames().contains(name) ? Optional.of(data.column(name)) : Optional.empty();
    }

    private static void writeList(Path file, List<Column> columns, FormatOptions options) throws IOException {
        TextFile.write(file, options, out -> {
            for (int row = 0; row < columns.get(0).length(); row++) {
                StringJoiner line = new StringJoiner("\t", "", "\n");
                for (Column column : columns) {
                    String field = column.isMissing(row) ? "NA" : column.cell(row);
                    if (UNWRITABLE.matcher(field).find()) {
                        throw new IllegalArgumentException("the format 10x cannot hold the name " + Text.quote(field));
                    }
                    line.add(field);
                }
                out.write(line.toString());
            }
        });
    }
}
