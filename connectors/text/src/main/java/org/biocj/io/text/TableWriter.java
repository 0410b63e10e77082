package org.biocj.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.io.text.Flattening.Flat;
import org.biocj.io.text.Records.Fields;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.counts.Label;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.spi.Text;

/** Writes a table: its header, and then its rows in blocks. */
final class TableWriter {
    private static final Pattern PLAIN_NAME = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_.-]*)?");

    private static final List<String> READING_SETTINGS = List.of(
            "as",
            "empty-rows",
            "encoding",
            "fill",
            "quotes",
            "row-names",
            "samples",
            "skip",
            "strand",
            "summaries",
            "transpose",
            "types",
            "units");

    private TableWriter() {}

    static void write(Object value, OutputStream target, char usualDelimiter, FormatOptions options)
            throws IOException {
        if (!(value instanceof Column table) || value instanceof NamedList) {
            throw new IllegalArgumentException("a table holds a frame, a matrix or a vector, not "
                    + value.getClass().getSimpleName());
        }
        for (String name : READING_SETTINGS) {
            if (options.setting(name).isPresent()) {
                throw new IllegalArgumentException("the setting " + name + " is only for reading");
            }
        }
        char delimiter = Settings.delimiter(options).orElse(usualDelimiter);
        char decimal = Settings.decimal(options).orElse('.');
        if (decimal == delimiter) {
            throw Settings.bad("decimal", String.valueOf(decimal), "a mark other than the delimiter");
        }
        String missing = options.setting("missing").orElse("NA").split(",", -1)[0];
        boolean header = Settings.flag(options, "header").orElse(true);
        List<Flat> columns = Flattening.of(table, options);
        List<String> names =
                columns.stream().flatMap(flat -> flat.names().stream()).toList();
        if (names.isEmpty()) {
            throw new IllegalArgumentException("a table needs a column or row names, but there are none");
        }
        FieldWriter.Style style = new FieldWriter.Style(delimiter, decimal, missing, Settings.guardsFormulas(options));
        TextOutput.write(target, options, out -> {
            FieldWriter fields = new FieldWriter(style);
            if (header) {
                out.putBlock(1, (row, text) -> writeHeader(columns, names, table instanceof Matrix, fields, text));
            }
            LongAdder guarded = new LongAdder();
            out.putRows(
                    table.length(), names.size(), (from, to) -> new TableRows(columns, style, from, to, guarded::add));
            guarded.add(fields.guardedCount());
            if (guarded.sum() > 0) {
                options.note("put an apostrophe before " + Text.count(guarded.sum(), "value")
                        + " that a spreadsheet would run as a formula; the setting formulas=keep turns this off");
            }
        });
    }

    /** Whether a table starts as a matrix of ours does: with needless quotes, or with none above row names that have them. */
    static boolean wroteMatrix(Layout layout) {
        Fields top = layout.first();
        if (top.get(0).isEmpty()) {
            return !top.isQuoted(0) && layout.below().stream().anyMatch(row -> row.isQuoted(0));
        }
        return top.isQuoted(0)
                && isWord(top.get(0))
                && IntStream.range(1, top.size()).anyMatch(i -> !top.isQuoted(i) && isWord(top.get(i)));
    }

    private static boolean isWord(String name) {
        return PLAIN_NAME.matcher(name).matches() && !Spelling.of(name).isNumber();
    }

    /** Quotes keep a reader from skipping the line, and from taking numbers for names or for totals. */
    private static void writeHeader(
            List<Flat> columns, List<String> names, boolean isMatrix, FieldWriter fields, TextBuffer text) {
        boolean wouldBeBlank = names.stream().allMatch(String::isEmpty);
        boolean marksMatrix = isMatrix && !names.get(0).isEmpty() && !Label.areAlike(names);
        boolean startsRow = true;
        for (Flat column : columns) {
            for (String name : column.names()) {
                boolean misleads = wouldBeBlank
                        || (startsRow && marksMatrix)
                        || (column.type() == ValueType.DOUBLE && Label.NAME.fits(name));
                fields.separate(startsRow, text);
                if (misleads || !isWord(name)) {
                    fields.text(name, startsRow, text);
                } else {
                    fields.bare(name, startsRow, text);
                }
                startsRow = false;
            }
        }
        text.put('\n');
    }
}
