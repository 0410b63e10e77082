package org.biocj.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.io.text.Flattening.Flat;
import org.biocj.io.text.Records.Fields;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.counts.Label;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Writes a table. Text is always in quotes and nothing else is, so that "NA", "" and "7" read back as text. */
final class TableWriter implements Flattening.Row {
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
    private static final String IN_NUMBERS = "0123456789-EINanf";
    private static final int FIELDS_PER_REPORT = 1 << 16;

    private final TextOutput out;
    private final char delimiter;
    private final char decimal;
    private final String missing;
    private final boolean guards;
    private final boolean splitsNumbers;
    private boolean startsRow = true;
    private long guardedCount;

    private TableWriter(TextOutput out, char delimiter, char decimal, String missing, boolean guards) {
        this.out = out;
        this.delimiter = delimiter;
        this.decimal = decimal;
        this.missing = missing;
        this.guards = guards;
        splitsNumbers = IN_NUMBERS.indexOf(delimiter) >= 0;
    }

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
        boolean guards = Settings.guardsFormulas(options);
        TextOutput.write(target, options, out -> {
            TableWriter writer = new TableWriter(out, delimiter, decimal, missing, guards);
            if (header) {
                writer.writeHeader(columns, names, table instanceof Matrix);
            }
            int step = Math.max(1, FIELDS_PER_REPORT / names.size());
            for (int row = 0; row < table.length(); row++) {
                if (row % step == 0) {
                    options.progress().update("writing", row, table.length());
                }
                writer.writeRow(columns, row);
            }
            options.progress().update("writing", table.length(), table.length());
            if (writer.guardedCount > 0) {
                options.note("put an apostrophe before " + Text.count(writer.guardedCount, "value")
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
    private void writeHeader(List<Flat> columns, List<String> names, boolean isMatrix) throws IOException {
        boolean wouldBeBlank = names.stream().allMatch(String::isEmpty);
        boolean marksMatrix = isMatrix && !names.get(0).isEmpty() && !Label.areAlike(names);
        for (Flat column : columns) {
            for (String name : column.names()) {
                boolean misleads =
                        wouldBeBlank || (startsRow && marksMatrix) || (column.holdsDoubles() && Label.NAME.fits(name));
                if (misleads || !isWord(name)) {
                    text(name);
                } else {
                    bare(name);
                }
            }
        }
        endRow();
    }

    private void writeRow(List<Flat> columns, int row) throws IOException {
        for (Flat column : columns) {
            column.cells().write(row, this);
        }
        endRow();
    }

    private void startField() throws IOException {
        if (!startsRow) {
            out.put(delimiter);
        }
        startsRow = false;
    }

    private void endRow() throws IOException {
        out.put('\n');
        startsRow = true;
    }

    @Override
    public void text(@Nullable String text) throws IOException {
        if (text == null) {
            bare(null);
            return;
        }
        String field = guards ? Spelling.guard(text) : text;
        guardedCount += field.length() - text.length();
        quoted(field);
    }

    private void quoted(String field) throws IOException {
        startField();
        out.put('"');
        out.put(field.replace("\"", "\"\""));
        out.put('"');
    }

    @Override
    public void bare(@Nullable String word) throws IOException {
        String field = word == null ? missing : word;
        boolean needsQuotes = startsRow && field.startsWith("#");
        for (int i = 0; i < field.length(); i++) {
            char c = field.charAt(i);
            needsQuotes |= c == delimiter || c == '"' || c == '\n' || c == '\r';
        }
        if (needsQuotes) {
            quoted(field);
        } else {
            startField();
            out.put(field);
        }
    }

    @Override
    public void number(double value, ValueType type) throws IOException {
        if (DoubleList.isMissingValue(value)) {
            bare(null);
        } else if (type == ValueType.BOOLEAN) {
            bare(value == 0 ? "FALSE" : "TRUE");
        } else if (splitsNumbers) {
            bare(
                    type == ValueType.INTEGER
                            ? Integer.toString((int) value)
                            : Spelling.spell(value).replace('.', decimal));
        } else {
            startField();
            if (type == ValueType.INTEGER) {
                out.putWhole((int) value);
            } else {
                out.putDouble(value, decimal);
            }
        }
    }
}
