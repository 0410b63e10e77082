package org.biocj.io.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.biocj.io.text.FieldScanner.Quotes;
import org.biocj.utils.Progress;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;
import org.biocj.utils.format.text.TextFile;

/** Takes a file of delimited text through a {@link FieldScanner}: record by record, or in blocks on many threads. */
final class Records {
    private static final int SMALL_BLOCK = 1 << 14;

    /** How far before the end of a block the quote is looked for that opens its last field. */
    private static final int LOOK_BACK = 1 << 14;

    /**
     * How records are spelled.
     *
     * @param skip the lines before the first record
     */
    record Syntax(char delimiter, long skip, Quotes quotes) {
        FieldScanner scanner() {
            return new FieldScanner(delimiter, quotes);
        }
    }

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

        boolean isComment() {
            return get(0).startsWith("#") && !isQuoted(0);
        }

        boolean isEmptyFrom(int field) {
            for (int i = field; i < size(); i++) {
                if (!get(i).isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    private Records() {}

    /** The fields of one line. Quotes are text, unless they enclose a whole field and are doubled within it. */
    static Fields split(String line, char delimiter, long number) {
        FieldScanner scanner = new FieldScanner(delimiter, Quotes.WITHIN_FIELD);
        scanner.start(TextBlock.of(line, number));
        return scanner.next() ? fields(scanner, new SharedStrings(8)) : new Fields(number, List.of(""), new BitSet());
    }

    private static Fields fields(FieldScanner scanner, SharedStrings strings) {
        String[] values = new String[scanner.size()];
        BitSet quoted = new BitSet();
        for (int i = 0; i < values.length; i++) {
            values[i] = scanner.text(i, strings);
            if (scanner.isQuoted(i)) {
                quoted.set(i);
            }
        }
        return new Fields(scanner.line(), Arrays.asList(values), quoted);
    }

    /** Hands over the records after some lines, up to a limit. Blank ones are left out. */
    static void scan(TextFile file, Syntax syntax, long limit, Consumer<Fields> action) throws IOException {
        SharedStrings strings = new SharedStrings(12);
        visit(file, syntax, limit, scanner -> action.accept(fields(scanner, strings)));
    }

    /** As {@link #scan}, but makes no strings. */
    static void visit(TextFile file, Syntax syntax, long limit, Consumer<FieldScanner> action) throws IOException {
        file.readBytes(in -> {
            TextBlocks blocks = new TextBlocks(in, SMALL_BLOCK);
            FieldScanner scanner = syntax.scanner();
            long count = 0;
            for (TextBlock block = blocks.next(); block != null; block = blocks.next()) {
                scanner.start(block);
                scanner.skipThrough(syntax.skip());
                while (scanner.next()) {
                    action.accept(scanner);
                    if (++count == limit) {
                        return count;
                    }
                }
            }
            return count;
        });
    }

    /** Reads all blocks of a table in parallel, and hands over the results in order. */
    static <T> void map(
            TextFile file,
            Layout layout,
            Progress progress,
            Supplier<TextBlocks.Worker<T>> workers,
            Consumer<T> results)
            throws IOException {
        file.readBytes(in -> {
            new TextBlocks(in, layout.blockSize(), (bytes, end) -> endOfRecord(bytes, end, layout.delimiter()))
                    .map(progress, workers, result -> {
                        results.accept(result);
                        return true;
                    });
            return true;
        });
    }

    /** Goes back by lines while the last quote looks like one that opens a field, so that few blocks are read twice. */
    private static int endOfRecord(byte[] bytes, int end, char delimiter) {
        int cut = end;
        boolean isOdd = false;
        int after = end;
        for (int at = end - 1; at > Math.max(0, end - LOOK_BACK); at--) {
            if (bytes[at] != '"') {
                continue;
            }
            after = bytes[at + 1] == '"' ? after : at + 1;
            isOdd = !isOdd;
            if (bytes[at - 1] == '"' || !isOdd) {
                continue;
            } else if (!separates(bytes[at - 1], delimiter) || separates(bytes[after], delimiter)) {
                break;
            }
            while (at > 0 && !FieldScanner.isBreak(bytes[at - 1])) {
                at--;
            }
            cut = at > 0 ? at : end;
            isOdd = false;
        }
        return cut;
    }

    private static boolean separates(byte b, char delimiter) {
        return b == delimiter || FieldScanner.isBreak(b);
    }
}
