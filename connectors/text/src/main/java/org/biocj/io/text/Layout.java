package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biocj.io.text.Records.Fields;
import org.biocj.io.text.Records.Syntax;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.internal.Text;

/**
 * Where a table starts in its file and what separates its fields, judged by the first records.
 *
 * @param syntax skips the lines before the header, or before the first row if there is no header
 * @param width the number of fields in a row
 */
record Layout(Syntax syntax, Optional<Fields> header, int width, Preamble preamble) {
    static Layout detect(TextFile file, char usual, boolean hasColumnData, FormatOptions options) throws IOException {
        boolean byLine =
                Settings.choice(options, "quotes", "enclose", "text").orElse("").equals("text");
        Optional<Long> statedSkip = Settings.skip(options);
        Preamble preamble = statedSkip.isPresent() ? Preamble.NONE : Preamble.read(file, hasColumnData);
        boolean known = preamble.lines() > 0;
        // Excel takes a first line such as "sep=;" for the delimiter.
        Optional<Character> declared = file.read(text -> Optional.ofNullable(text.readLine()))
                .filter(line -> line.matches("sep=[^\"]"))
                .map(line -> line.charAt(4));
        long skip = statedSkip.orElse(declared.isPresent() ? 1L : preamble.lines());
        Optional<Character> stated = Settings.delimiter(options).or(() -> declared);
        char delimiter = stated.isPresent() ? stated.get() : known ? '\t' : TableGuesses.delimiter(file, skip, usual);
        List<Fields> sample = new ArrayList<>();
        Records.scan(file, new Syntax(delimiter, skip, byLine), TableGuesses.SAMPLE, sample::add);
        if (sample.isEmpty()) {
            throw new IOException("it holds no table: it is empty" + (skip > 0 ? " after line " + skip : ""));
        }
        int width = known ? sample.get(0).size() : TableGuesses.commonWidth(sample);
        int start = 0;
        while (!known
                && statedSkip.isEmpty()
                && start < sample.size() - 1
                && TableGuesses.isTitle(sample, start, width)) {
            start++;
        }
        Fields first = sample.get(start);
        if (start > 0) {
            options.warn("skipped " + Text.count(first.line() - 1, "line") + " above the table, starting with "
                    + Text.quote(sample.get(0).get(0)) + "; the setting skip overrides this");
        }
        List<Fields> below = sample.subList(start + 1, sample.size());
        Syntax syntax = new Syntax(delimiter, first.line() - 1, byLine);
        if (!Settings.header(options).orElseGet(() -> known || TableGuesses.isHeader(first, below, width, options))) {
            return new Layout(syntax, Optional.empty(), first.size(), preamble);
        }
        boolean oneShort = width == first.size() + 1
                && sample.get(start + 1 < sample.size() ? start + 1 : start).size() == width;
        return new Layout(syntax, Optional.of(first), oneShort ? width : first.size(), preamble);
    }

    char delimiter() {
        return syntax.delimiter();
    }

    /** Has a splitter keep all rows of its block, each with {@code width} fields. */
    void keepRows(FieldSplitter row) {
        long headerLine = header.isPresent() ? header.get().line() : 0;
        while (row.next()) {
            if (row.line() == headerLine || preamble.covers(row.line())) {
                continue;
            }
            if (row.size() < width || !row.isEmptyFrom(width)) {
                throw new IllegalArgumentException("line " + row.line() + ", which starts with "
                        + Text.quote(row.text(row.rowCount() * width)) + ", has " + Text.count(row.size(), "field")
                        + ", but the table from line " + (syntax.skip() + 1) + " has " + width
                        + "; mend the line, or use the setting skip or delimiter");
            }
            row.keep(width);
        }
    }

    /** Enough bytes for some dozens of rows, since each column costs something in each block. */
    int blockSize() {
        return (int) Math.max(1 << 18, Math.min(1 << 23, 128L * width));
    }
}
