package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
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
        BiocFrame genes = experiment.rowData();
        Column ids = identifiers(experiment.rowNames(), genes, "ID");
        Column barcodes = identifiers(experiment.columnNames(), experiment.columnData(), "Barcode");
        Column types = StringList.copyOf(Collections.nCopies(ids.length(), "Gene Expression"));
        List<Column> features = List.of(
                ids, column(genes, "Symbol").orElse(ids), column(genes, "Type").orElse(types));
        options.warn(
                "the format 10x keeps only the main counts, the row and column names, and the row data Symbol and Type");
        String prefix = options.setting("prefix").orElse("");
        if (prefix.contains("/") || prefix.contains("\\")) {
            throw Settings.bad("prefix", prefix, "the start of a file name");
        }
        Path draft = Files.createDirectory(target.resolveSibling(".biocj-" + UUID.randomUUID() + ".tmp"));
        List<Path> files = Stream.of("features.tsv.gz", "barcodes.tsv.gz", "matrix.mtx.gz")
                .map(name -> draft.resolve(prefix + name))
                .toList();
        try {
            writeList(files.get(0), features, options);
            writeList(files.get(1), List.of(barcodes), options);
            MatrixMarket.write(experiment.assay("counts"), files.get(2), options);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(draft);
        }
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
