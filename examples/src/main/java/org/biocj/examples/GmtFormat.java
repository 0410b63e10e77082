package org.biocj.examples;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/**
 * A format of one's own: GMT, in which each line holds a gene set's name, its description and its genes, separated by tabs.
 * It reads as a frame with the columns "name", "description" and "genes".
 *
 * <p>{@link TextFile} reads any encoding and compression, and {@link StreamFormat} replaces files safely. Choosing rows and
 * columns needs no code here.
 */
public final class GmtFormat implements StreamFormat {
    private static final List<String> COLUMNS = List.of("name", "description", "genes");

    /** For the service loader. */
    public GmtFormat() {}

    @Override
    public String name() {
        return "gmt";
    }

    @Override
    public String description() {
        return "gene sets, one on each line";
    }

    @Override
    public List<String> endings() {
        return TextFile.endings(".gmt");
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("encoding", TextFile.ENCODING_HELP);
    }

    /** GMT has no signature, so only its ending tells. */
    @Override
    public Match recognize(Path source) {
        return Match.NO;
    }

    @Override
    public Class<?> mainType() {
        return BiocFrame.class;
    }

    @Override
    public BiocFrame read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        List<String> lines = TextFile.open(source, options).lines();
        List<List<String>> sets = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> fields = List.of(lines.get(i).split("\t", -1));
            if (fields.size() >= 2) {
                sets.add(fields);
            } else if (!lines.get(i).isBlank()) {
                throw new BadFileException(Problem.of(Problem.Kind.DAMAGE, "no tab follows the set's name")
                        .at("line " + (i + 1)));
            }
        }
        // Spreadsheets fill the shorter lines with empty fields.
        List<List<String>> genes = sets.stream()
                .map(set -> set.stream().skip(2).filter(gene -> !gene.isEmpty()).toList())
                .toList();
        return BiocFrame.builder()
                .column(
                        "name",
                        StringList.copyOf(sets.stream().map(set -> set.get(0)).toList()))
                .column(
                        "description",
                        StringList.copyOf(sets.stream().map(set -> set.get(1)).toList()))
                .column("genes", CompressedStringList.of(genes))
                .build();
    }

    @Override
    public void write(Object value, OutputStream out, FormatOptions options) throws IOException {
        if (!(value instanceof BiocFrame sets)) {
            throw new IllegalArgumentException("the format gmt holds a frame with the columns " + COLUMNS);
        }
        StringList names = sets.strings("name");
        StringList descriptions = sets.strings("description");
        CompressedStringList genes = sets.column("genes", CompressedStringList.class);
        if (sets.columnCount() > COLUMNS.size()
                || sets.rowNames().isPresent()
                || sets.metadata().length() > 0) {
            options.warn("the format gmt has no place for row names, metadata, or other columns than " + COLUMNS);
        }
        TextFile.write(out, options, text -> {
            for (int i = 0; i < sets.rowCount(); i++) {
                text.write(field(names.get(i)) + "\t" + field(descriptions.get(i)));
                StringList members = genes.get(i);
                for (int j = 0; j < members.length(); j++) {
                    text.write("\t" + field(members.get(j)));
                }
                text.write("\n");
            }
        });
    }

    private static String field(String text) {
        if (text.chars().anyMatch(c -> c == '\t' || c == '\n' || c == '\r')) {
            throw new IllegalArgumentException(
                    "the format gmt cannot hold the tab or line break in " + Text.quote(text));
        }
        return text;
    }
}
