package org.biocj.utils.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Prints a few parallel lines of items, aligned, and leaves out the middle of what is too long for the width. */
public final class AlignedLines {
    private static final String GAP = " ...";

    private final int count;
    private final List<String> labels = new ArrayList<>();
    private final List<IntFunction<@Nullable String>> lines = new ArrayList<>();

    /** Starts a strip whose lines each have this many items. */
    public AlignedLines(int count) {
        this.count = count;
    }

    /** Adds a line. Labels are expected to have one width. */
    public AlignedLines line(String label, IntFunction<@Nullable String> item) {
        labels.add(label);
        lines.add(item);
        return this;
    }

    /** The lines, each after a line break. */
    @Override
    public String toString() {
        int room = Text.LINE_WIDTH - labels.get(0).length();
        int head = 0;
        int tail = 0;
        while (head + tail < count) {
            boolean front = head <= tail;
            room -= 1 + width(front ? head : count - 1 - tail);
            if (room < (head + tail + 1 == count ? 0 : GAP.length())) {
                break;
            }
            head += front ? 1 : 0;
            tail += front ? 0 : 1;
        }
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < lines.size(); line++) {
            text.append('\n').append(labels.get(line));
            append(text, line, 0, head);
            text.append(head + tail < count ? GAP : "");
            append(text, line, count - tail, count);
        }
        return text.toString();
    }

    private void append(StringBuilder text, int line, int from, int to) {
        for (int i = from; i < to; i++) {
            text.append(' ').append(Text.padLeft(item(line, i), width(i)));
        }
    }

    private int width(int position) {
        return IntStream.range(0, lines.size())
                .map(line -> Text.width(item(line, position)))
                .max()
                .orElse(0);
    }

    private String item(int line, int position) {
        return Text.fit(lines.get(line).apply(position), 30);
    }
}
