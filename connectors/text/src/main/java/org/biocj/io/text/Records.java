package org.biocj.io.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.biocj.utils.textfile.TextFile;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into records, leaving out blank ones. */
final class Records {
    /** Follows the text as a last record. FastCSV accepts a quote that is never closed, which then swallows this. */
    private static final String END = "\0";

    /** The fields of a record, those without quotes trimmed, and the line on which it starts. */
    record Fields(long line, List<String> values, BitSet quoted) {
        int size() {
            return values.size();
        }

        String get(int field) {
            return values.get(field);
        }

        boolean isQuoted(int field) {
            return quoted.get(field);
        }

        boolean isEmptyFrom(int field) {
            for (int i = field; i < size(); i++) {
                if (!get(i).isEmpty()) {
                    return false;
                }
            }
            return true;
        }

        private boolean isBlank() {
            return isEmptyFrom(0) && quoted.isEmpty();
        }
    }

    /** A quote that does not enclose a field. */
    static final class StrayQuote extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        final char delimiter;
        final long line;

        StrayQuote(char delimiter, long line, String problem, @Nullable Throwable cause) {
            super("line " + line + ": " + problem, cause);
            this.delimiter = delimiter;
            this.line = line;
        }
    }

    private Records() {}

    /** As {@link #scan}, but each line is a record and each delimiter splits, whatever quotes there are. */
    static void scanLines(TextFile file, char delimiter, long skip, long limit, Consumer<Fields> action)
            throws IOException {
        file.read(text -> {
            long number = 0;
            long count = 0;
            for (String line = text.readLine(); line != null && count < limit; line = text.readLine()) {
                Fields fields = split(line, delimiter, ++number);
                if (number > skip && !fields.isBlank()) {
                    action.accept(fields);
                    count++;
                }
            }
            return count;
        });
    }

    /** The fields of one line. Quotes are text, unless they enclose a whole field and are doubled within it. */
    static Fields split(String line, char delimiter, long number) {
        List<String> values = new ArrayList<>();
        BitSet quoted = new BitSet();
        for (int from = 0; from <= line.length(); ) {
            int next = line.indexOf(delimiter, from);
            int to = next < 0 ? line.length() : next;
            String field = line.substring(from, to).strip();
            if (field.length() > 1 && field.startsWith("\"") && field.endsWith("\"")) {
                String inner = field.substring(1, field.length() - 1);
                if (!inner.replace("\"\"", "").contains("\"")) {
                    quoted.set(values.size());
                    field = inner.replace("\"\"", "\"");
                }
            }
            values.add(field);
            from = to + 1;
        }
        return new Fields(number, values, quoted);
    }

    /** Hands over the records after some lines, up to a limit. */
    static void scan(TextFile file, char delimiter, long skip, long limit, Consumer<Fields> action) throws IOException {
        file.read(text -> {
            long skipped = 0;
            while (skipped < skip && text.readLine() != null) {
                skipped++;
            }
            Handler handler = new Handler(skipped);
            try (CsvReader<Fields> reader = CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(false)
                    .build(handler, withEnd(text))) {
                long count = 0;
                for (Fields fields : reader) {
                    String last = fields.get(fields.size() - 1);
                    if (last.endsWith("\n" + END)) {
                        throw new StrayQuote(delimiter, fields.line(), "a quote is never closed", null);
                    }
                    if (!fields.isBlank() && !(fields.size() == 1 && last.equals(END))) {
                        action.accept(fields);
                        if (++count == limit) {
                            break;
                        }
                    }
                }
                return count;
            } catch (CsvParseException e) {
                throw new StrayQuote(
                        delimiter,
                        handler.line,
                        "a quote is misplaced or never closed, or the setting delimiter or quotes=text is needed",
                        e);
            }
        });
    }

    private static Reader withEnd(BufferedReader text) {
        Reader end = new StringReader("\n" + END);
        return new Reader() {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = text.read(buffer, offset, length);
                return count < 0 ? end.read(buffer, offset, length) : count;
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        };
    }

    private static final class Handler extends AbstractBaseCsvCallbackHandler<Fields> {
        private final long skipped;
        private long line;
        private List<String> values = new ArrayList<>();
        private BitSet quoted = new BitSet();

        Handler(long skipped) {
            this.skipped = skipped;
        }

        @Override
        protected void handleBegin(long startingLine) {
            line = skipped + startingLine;
            values = new ArrayList<>(values.size());
            quoted = new BitSet();
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean isQuoted) {
            int from = offset;
            int to = offset + length;
            while (!isQuoted && from < to && isPadding(buffer[from])) {
                from++;
            }
            while (!isQuoted && from < to && isPadding(buffer[to - 1])) {
                to--;
            }
            values.add(new String(buffer, from, to - from));
            quoted.set(index, isQuoted);
        }

        /** Spaces, and the end-of-file mark of DOS. */
        private static boolean isPadding(char c) {
            return c == ' ' || c == '\t' || c == '\u00A0' || c == 0x1A;
        }

        @Override
        protected Fields buildRecord() {
            return new Fields(line, values.isEmpty() ? List.of("") : values, quoted);
        }
    }
}
