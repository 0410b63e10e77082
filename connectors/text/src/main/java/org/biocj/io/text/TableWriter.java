package org.biocj.io.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.biocj.io.text.Flattening.Flat;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;
import org.biocj.utils.textfile.TextFile;

/** Writes a table. Text is always in quotes and nothing else is, so that "NA", "" and "7" read back as text. */
final class TableWriter implements QuoteStrategy {
    private static final Pattern PLAIN_NAME = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_.]*)?");

    private final BitSet quoted = new BitSet();
    private final boolean guards;
    private long guardedCount;

    private TableWriter(boolean guards) {
        this.guards = guards;
    }

    static void write(Object value, Path target, char usualDelimiter, FormatOptions options) throws IOException {
        if (!(value instanceof Column table) || value instanceof NamedList) {
            throw new IllegalArgumentException("a table holds a frame, a matrix or a vector, not "
                    + value.getClass().getSimpleName());
        }
        for (String name : List.of("encoding", "skip", "types", "as", "row-names", "quotes")) {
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
        boolean header = Settings.header(options).orElse(true);
        List<Flat> columns = Flattening.of(table, options);
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("a table needs a column or row names, but there are none");
        }
        TableWriter writer = new TableWriter(Settings.guardsFormulas(options));
        TextFile.write(target, options, text -> {
            try (CsvWriter csv = CsvWriter.builder()
                    .fieldSeparator(delimiter)
                    .lineDelimiter(LineDelimiter.LF)
                    .quoteStrategy(writer)
                    .build(text)) {
                if (header) {
                    csv.writeRecord(writer.header(columns));
                }
                for (int row = 0; row < table.length(); row++) {
                    csv.writeRecord(writer.row(columns, row, missing, decimal));
                }
            }
        });
        if (writer.guardedCount > 0) {
            options.warn("put an apostrophe before " + Text.count(writer.guardedCount, "value")
                    + " that a spreadsheet would run as a formula; the setting formulas=keep turns this off");
        }
    }

    private String[] header(List<Flat> columns) {
        String[] fields = new String[columns.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = guard(columns.get(i).name());
            quoted.set(i, !PLAIN_NAME.matcher(fields[i]).matches() || (fields.length == 1 && fields[i].isEmpty()));
        }
        return fields;
    }

    private String[] row(List<Flat> columns, int row, String missing, char decimal) {
        String[] fields = new String[columns.size()];
        for (int i = 0; i < fields.length; i++) {
            Flat column = columns.get(i);
            String cell = column.cells().apply(row);
            quoted.set(i, cell != null && column.isText());
            fields[i] = cell == null ? missing : column.isText() ? guard(cell) : cell.replace('.', decimal);
        }
        return fields;
    }

    private String guard(String text) {
        String field = guards ? Spelling.guard(text) : text;
        guardedCount += field.length() - text.length();
        return field;
    }

    @Override
    public boolean quoteEmpty(int line, int field) {
        return quoted.get(field);
    }

    @Override
    public boolean quoteValue(int line, int field, String value) {
        return quoted.get(field);
    }
}
