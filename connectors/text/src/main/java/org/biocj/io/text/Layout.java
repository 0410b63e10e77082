package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.biocj.io.text.Records.Fields;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;
import org.biocj.utils.textfile.TextFile;

/**
 * Where a table starts in its file and what separates its fields, judged by the first records.
 *
 * @param skip the lines before the header, or before the first row if there is no header
 * @param width the number of fields in a row
 */
record Layout(char delimiter, long skip, Optional<Fields> header, int width) {
    private static final int SAMPLE = 100;

    static Layout detect(TextFile file, char usual, FormatOptions options) throws IOException {
        Optional<Long> statedSkip = Settings.skip(options);
        // Excel takes a first line such as "sep=;" for the delimiter.
        Optional<Character> declared = file.read(text -> Optional.ofNullable(text.readLine()))
                .filter(line -> line.matches("sep=[^\"]"))
                .map(line -> line.charAt(4));
        long skip = statedSkip.orElse(declared.isPresent() ? 1L : 0L);
        Optional<Character> stated = Settings.delimiter(options).or(() -> declared);
        char delimiter = stated.isPresent() ? stated.get() : delimiter(file, skip, usual);
        List<Fields> sample = new ArrayList<>();
        Records.scan(file, delimiter, skip, SAMPLE, sample::add);
        if (sample.isEmpty()) {
            throw new IOException("it holds no table: it is empty" + (skip > 0 ? " after line " + skip : ""));
        }
        int width = commonWidth(sample);
        int start = 0;
        while (statedSkip.isEmpty() && start < sample.size() - 1 && isTitle(sample, start, width)) {
            start++;
        }
        Fields first = sample.get(start);
        if (start > 0) {
            options.warn("skipped " + Text.count(first.line() - 1, "line") + " above the table, starting with "
                    + Text.quote(sample.get(0).get(0)) + "; the setting skip overrides this");
        }
        if (!Settings.header(options).orElseGet(() -> requireNames(first))) {
            return new Layout(delimiter, first.line() - 1, Optional.empty(), first.size());
        }
        boolean oneShort = width == first.size() + 1
                && sample.get(start + 1 < sample.size() ? start + 1 : start).size() == width;
        return new Layout(delimiter, first.line() - 1, Optional.of(first), oneShort ? width : first.size());
    }

    /** Hands over each row, which has at least {@code width} fields. */
    void forEachRow(TextFile file, Consumer<Fields> action) throws IOException {
        long headerLine = header.map(Fields::line).orElse(0L);
        Records.scan(file, delimiter, skip, Long.MAX_VALUE, row -> {
            if (row.line() == headerLine) {
                return;
            }
            if (row.size() < width || !row.isEmptyFrom(width)) {
                throw new IllegalArgumentException(
                        "line " + row.line() + ", which starts with " + Text.quote(row.get(0))
                                + ", has " + Text.count(row.size(), "field") + ", but the table from line " + (skip + 1)
                                + " has " + width + "; mend the line, or use the setting skip or delimiter");
            }
            action.accept(row);
        });
    }

    /** The delimiter that splits the most records alike. */
    private static char delimiter(TextFile file, long skip, char usual) throws IOException {
        char best = usual;
        long bestScore = 0;
        for (char candidate : (usual == ',' ? "\t,;|" : "\t,;| ").toCharArray()) {
            List<Fields> sample = new ArrayList<>();
            try {
                Records.scan(file, candidate, skip, SAMPLE, sample::add);
            } catch (IllegalArgumentException misplacedQuote) {
                // The records before it still count, and the fault is reported if this delimiter wins.
            }
            int width = commonWidth(sample);
            long score = sample.stream().filter(row -> row.size() == width).count();
            // These two are common inside values, so they must also split the header.
            boolean doubtful = (candidate == '|' || candidate == ' ')
                    && score > 0
                    && (bestScore > 0
                            || (sample.get(0).size() == 1 && !sample.get(0).isQuoted(0)));
            if (width > 1 && score > bestScore && !doubtful) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static int commonWidth(List<Fields> sample) {
        Map<Integer, Long> counts = sample.stream()
                .filter(row -> !isComment(row))
                .collect(Collectors.groupingBy(Fields::size, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    private static boolean isComment(Fields row) {
        return row.get(0).startsWith("#") && !row.isQuoted(0);
    }

    private static boolean isTitle(List<Fields> sample, int at, int width) {
        Fields row = sample.get(at);
        Fields next = sample.get(at + 1);
        if (row.size() < width - 1 || (isComment(row) && row.size() != width)) {
            return true;
        }
        if (width > 2 && row.isEmptyFrom(1)) {
            return true;
        }
        // What is left could also be R's header, which is one field short.
        boolean isShort = row.size() < width || (width == 2 && row.isEmptyFrom(1));
        return isShort
                && !row.isQuoted(0)
                && (next.line() > row.line() + 1
                        || next.size() < width
                        || (at + 2 < sample.size()
                                && numbers(next) == 0
                                && numbers(sample.get(at + 2)) > 0
                                && !next.values().contains("NA")));
    }

    private static long numbers(Fields row) {
        return row.values().stream()
                .filter(value -> Spelling.of(value).isNumber())
                .count();
    }

    private static boolean requireNames(Fields first) {
        boolean allNumbers = first.quoted().isEmpty() && numbers(first) == first.size();
        if (allNumbers) {
            throw new IllegalArgumentException(
                    "line " + first.line() + " holds only numbers, such as " + Text.quote(first.get(0))
                            + "; say whether they are names with the setting header=true or header=false");
        }
        return true;
    }
}
