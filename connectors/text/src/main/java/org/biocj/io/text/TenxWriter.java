package org.biocj.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.AtomicFolder;
import org.biocj.utils.format.tenx.TenxContent;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.spi.Text;

/** Writes a folder in the layout of Cell Ranger 3, under another name until it is whole. */
final class TenxWriter {
    private static final Pattern UNWRITABLE = Pattern.compile("[\t\r\n]|^\"|^$");

    private TenxWriter() {}

    static void write(SummarizedExperiment experiment, Path target, FormatOptions options) throws IOException {
        TenxContent content = TenxContent.of(experiment, "10x", options);
        Matrix counts = content.counts();
        content.warnOfLosses();
        String prefix = options.setting("prefix").orElse("");
        if (prefix.contains("/") || prefix.contains("\\")) {
            throw Settings.bad("prefix", prefix, "the start of a file name");
        }
        String features = prefix + "features.tsv.gz";
        String barcodes = prefix + "barcodes.tsv.gz";
        String matrix = prefix + "matrix.mtx.gz";
        Pattern ownName = Pattern.compile(
                Stream.of(features, barcodes, matrix).map(Pattern::quote).collect(Collectors.joining("|")));
        new AtomicFolder("10x", folder -> Files.exists(folder.resolve(matrix)), ownName).write(target, folder -> {
            List<Column> genes = List.of(content.ids(), content.symbols(), content.types());
            AtomicFile.writeCompressed(folder.resolve(features), out -> writeList(out, genes, options));
            AtomicFile.writeCompressed(
                    folder.resolve(barcodes), out -> writeList(out, List.of(content.barcodes()), options));
            AtomicFile.writeCompressed(folder.resolve(matrix), out -> MatrixMarketWriter.write(counts, out, options));
        });
    }

    private static void writeList(OutputStream file, List<Column> columns, FormatOptions options) throws IOException {
        TextOutput.Block lines = (row, text) -> {
            for (int i = 0; i < columns.size(); i++) {
                String field =
                        columns.get(i).isMissing(row) ? "NA" : columns.get(i).cell(row);
                if (UNWRITABLE.matcher(field).find()) {
                    throw new IllegalArgumentException("the format 10x cannot hold the name " + Text.quote(field));
                }
                text.put(field);
                text.put(i + 1 < columns.size() ? '\t' : '\n');
            }
        };
        TextOutput.write(
                file, options, out -> out.putRows(columns.get(0).length(), columns.size(), (from, to) -> lines));
    }
}
