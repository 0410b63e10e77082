package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biocj.io.text.FieldScanner.Quotes;
import org.biocj.io.text.Records.Fields;
import org.biocj.io.text.Records.Syntax;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.counts.KnownLayout;
import org.biocj.utils.format.counts.KnownLayout.Trait;
import org.biocj.utils.format.counts.Label;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/**
 * Where a table starts in its file and what separates its fields, judged by the first records.
 *
 * @param syntax skips the lines before the first row, which may be the header
 * @param titles the records above the first row
 * @param unitsLine the line of units below the header, or 0
 * @param below the next few records
 * @param width the number of fields in a row
 */
record Layout(
        Syntax syntax,
        Preamble preamble,
        List<Fields> titles,
        Fields first,
        boolean hasHeader,
        long unitsLine,
        List<Fields> below,
        int width,
        Optional<KnownLayout> known) {
    /** The number of records by which the layout is judged. */
    private static final int SAMPLE = 100;

    /** What a delimiter makes of a record. */
    private record Split(int size, long lineCount, boolean isComment, boolean startsInQuotes) {
        Split(FieldScanner row) {
            this(row.size(), row.lineCount(), row.isComment(), row.isQuoted(0));
        }
    }

    static Layout detect(TextFile file, char usual, boolean hasColumnData, FormatOptions options) throws IOException {
        Quotes quotes =
                Settings.choice(options, "quotes", "enclose", "text").orElse("").equals("text")
                        ? Quotes.WITHIN_FIELD
                        : Quotes.ENCLOSE;
        Optional<Long> statedSkip = Settings.skip(options);
        Preamble preamble = statedSkip.isPresent() ? Preamble.NONE : Preamble.read(file, hasColumnData);
        boolean isAnnounced = preamble.lines() > 0;
        // Excel takes a first line such as "sep=;" for the delimiter.
        Optional<Character> declared = file.read(text -> Optional.ofNullable(text.readLine()))
                .filter(line -> line.matches("sep=[^\"]"))
                .map(line -> line.charAt(4));
        long skip = statedSkip.orElse(declared.isPresent() ? 1L : preamble.lines());
        Optional<Character> stated = Settings.delimiter(options).or(() -> declared);
        char delimiter =
                stated.isPresent() ? stated.get() : isAnnounced ? preamble.delimiter() : delimiter(file, skip, usual);
        List<Fields> sample = new ArrayList<>();
        Records.scan(file, new Syntax(delimiter, skip, quotes), SAMPLE, sample::add);
        if (sample.isEmpty()) {
            throw new IOException("it holds no table: it is empty" + (skip > 0 ? " after line " + skip : ""));
        }
        int width = isAnnounced ? sample.get(0).size() : commonWidth(sample, Fields::size, Fields::isComment);
        int start = 0;
        while (!isAnnounced && statedSkip.isEmpty() && start < sample.size() - 1 && isTitle(sample, start, width)) {
            start++;
        }
        FirstRow top = rowAt(sample, start);
        Fields first = top.row();
        boolean oneShort = width == first.size() + 1
                && (top.below().isEmpty() || top.below().get(0).size() == width);
        Optional<Boolean> isHeader =
                Settings.flag(options, "header").or(() -> isAnnounced || oneShort ? Optional.of(true) : top.isHeader());
        if (isHeader.isEmpty() && !isHtseq(file, first)) {
            throw Problem.doubt("the row that starts with " + Text.quote(first.get(0))
                            + " may hold the names of the columns, or be a record like those below it")
                    .at("line " + first.line())
                    .withRemedy("use %s or %s", Setting.reading("header", "true"), Setting.reading("header", "false"))
                    .exception();
        }
        boolean hasHeader = isHeader.orElse(false);
        boolean hasUnits = hasHeader && start + 1 < sample.size() && hasUnits(first, rowAt(sample, start + 1), options);
        return new Layout(
                new Syntax(delimiter, first.line() - 1, quotes),
                preamble,
                sample.subList(0, start),
                first,
                hasHeader,
                hasUnits ? sample.get(start + 1).line() : 0,
                sample.subList(start + 1, sample.size()),
                hasHeader && oneShort ? width : first.size(),
                KnownLayout.of(first.values()));
    }

    /** Judges the row below the header, which in a spreadsheet may hold units or more names. */
    private static boolean hasUnits(Fields header, FirstRow second, FormatOptions options) {
        Optional<Boolean> stated = Settings.flag(options, "units");
        if (stated.isPresent()) {
            return stated.get();
        }
        boolean hasGaps =
                header.values().lastIndexOf("") > 0 && !second.row().values().contains("");
        if (!hasGaps && !second.mayHoldUnits()) {
            return false;
        } else if (second.hasWordsAboveNumbers()
                && !second.hasNumbersAboveNumbers()
                && second.row().quoted().isEmpty()) {
            throw Problem.doubt("a second row of words stands above the numbers")
                    .at("line " + second.row().line())
                    .withRemedy(
                            "use %s if it holds the names, %s to leave it out, or %s to read it as a record",
                            Setting.reading("skip", String.valueOf(second.row().line() - 1)),
                            Setting.reading("units", "true"),
                            Setting.reading("units", "false"))
                    .exception();
        }
        return !hasGaps;
    }

    /** htseq-count writes no header, and signs its table in the last rows. */
    private static boolean isHtseq(TextFile file, Fields first) throws IOException {
        return first.size() <= 3
                && file.read(text -> text.lines().anyMatch(line -> line.matches("(__)?no_feature\\W+[0-9]+")));
    }

    /** The delimiter that splits the most lines alike. Records would undercount one whose quotes hold line breaks. */
    private static char delimiter(TextFile file, long skip, char usual) throws IOException {
        char best = usual;
        long bestScore = 0;
        for (char candidate : (usual == ',' ? "\t,;|" : "\t,;| ").toCharArray()) {
            List<Split> sample = new ArrayList<>();
            try {
                Records.visit(
                        file, new Syntax(candidate, skip, Quotes.ENCLOSE), SAMPLE, row -> sample.add(new Split(row)));
            } catch (FieldScanner.StrayQuote misplaced) {
                // The records before it still count, and the fault is reported if this delimiter wins.
            }
            int width = commonWidth(sample, Split::size, Split::isComment);
            long score = sample.stream()
                    .filter(row -> row.size() == width)
                    .mapToLong(Split::lineCount)
                    .sum();
            // These two are common inside values, so they must also split the header.
            boolean doubtful = (candidate == '|' || candidate == ' ')
                    && score > 0
                    && (bestScore > 0
                            || (sample.get(0).size() == 1 && !sample.get(0).startsInQuotes()));
            if (width > 1 && score > bestScore && !doubtful) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static <T> int commonWidth(List<T> sample, Function<T, Integer> size, Predicate<T> isComment) {
        Map<Integer, Long> counts =
                sample.stream().filter(isComment.negate()).collect(Collectors.groupingBy(size, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(sample.isEmpty() ? 1 : size.apply(sample.get(sample.size() - 1)));
    }

    private static FirstRow rowAt(List<Fields> sample, int at) {
        List<Fields> below = sample.subList(at + 1, sample.size());
        return new FirstRow(
                sample.get(at), below.stream().filter(row -> !row.isComment()).toList());
    }

    private static boolean isTitle(List<Fields> sample, int at, int width) {
        Fields row = sample.get(at);
        FirstRow next = rowAt(sample, at + 1);
        if (row.size() < width - 1 || (width > 2 && row.isEmptyFrom(1)) || (row.isComment() && row.size() != width)) {
            return true;
        } else if (row.isComment()) {
            return KnownLayout.of(row.values()).isEmpty() && isAboveHeader(sample, at);
        }
        // What is left could also be R's header, which is one field short.
        boolean isShort = row.size() < width || (width == 2 && row.isEmptyFrom(1));
        return isShort
                && !row.isQuoted(0)
                && (next.row().line() > row.line() + 1
                        || next.row().size() < width
                        || (next.hasWordsAboveNumbers() && !next.hasNumbersAboveNumbers()));
    }

    /** Tells a comment that is as wide as the table from a header such as "#chrom". */
    private static boolean isAboveHeader(List<Fields> sample, int at) {
        FirstRow next = rowAt(sample, at + 1);
        if (next.row().isComment()) {
            return !next.below().isEmpty() && !next.row().get(0).startsWith("#q2:");
        }
        boolean isProse = sample.get(at).get(0).matches("(?s)#[# ].*")
                || (at > 0 && sample.get(at - 1).size() == sample.get(at).size());
        return next.hasWordsAboveNumbers()
                || Label.headsLabels(next.row().get(0))
                || (isProse && next.isHeader().orElse(false));
    }

    char delimiter() {
        return syntax.delimiter();
    }

    Optional<Fields> header() {
        return hasHeader ? Optional.of(first) : Optional.empty();
    }

    boolean has(Trait trait) {
        return known.filter(layout -> layout.traits().contains(trait)).isPresent();
    }

    /** The line on which QIIME 2 states the types of the columns. */
    Optional<Fields> qiimeTypes() {
        return below.stream().filter(row -> row.get(0).equals("#q2:types")).findFirst();
    }

    /** Enough bytes for some dozens of rows, since each column costs something in each block. */
    int blockSize() {
        return (int) Math.max(1 << 18, Math.min(1 << 23, 128L * width));
    }
}
