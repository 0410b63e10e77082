package org.biocj.sequences;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.biocj.lists.Partitioning;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.text.Stretches;
import org.biocj.utils.text.Utf8Strings;

/**
 * Puts pieces end to end. A row is missing if one of its pieces is.
 *
 * @param count the number of a row's pieces; negative if the row is missing
 * @param source the texts that have a piece, by the piece's number within its row
 * @param place where those texts have a piece, by the row and that number
 */
record Joins(IntUnaryOperator count, IntFunction<Utf8Strings> source, IntBinaryOperator place) {
    /** A piece of each part in every row. A part of one row serves all. */
    static Utf8Strings across(List<Utf8Strings> parts) {
        int length = parts.stream()
                .mapToInt(Utf8Strings::length)
                .filter(rows -> rows != 1)
                .findFirst()
                .orElse(1);
        int[] steps = parts.stream()
                .mapToInt(part -> step("xscat", "a set", part.length(), length))
                .toArray();
        return new Joins(row -> steps.length, parts::get, (row, piece) -> row * steps[piece]).rows("xscat", length);
    }

    /** The rows of each element as one. */
    static Utf8Strings within(Utf8Strings text, Partitioning elements) {
        return new Joins(
                        row -> elements.isMissing(row) ? -1 : elements.end(row) - elements.start(row),
                        piece -> text,
                        (row, piece) -> elements.start(row) + piece)
                .rows("join", elements.length());
    }

    /** 0 if one value serves all rows, and otherwise 1. */
    static int step(String operation, String part, int length, int rows) {
        if (length == 1) {
            return 0;
        }
        Sizes.require(operation, part, length, "value", rows);
        return 1;
    }

    private Utf8Strings rows(String operation, int length) {
        int[] widths = new int[length];
        for (int row = 0; row < length; row++) {
            int pieces = count.applyAsInt(row);
            long width = pieces < 0 ? -1 : 0;
            for (int piece = 0; piece < pieces && width >= 0; piece++) {
                int more = source.apply(piece).byteCount(place.applyAsInt(row, piece));
                width = more < 0 ? -1 : width + more;
            }
            widths[row] = width < 0 ? -1 : Sizes.checked(operation, width);
        }
        return Stretches.generate(widths, this::fill);
    }

    private void fill(int row, int from, int to, byte[] target, int at) {
        for (int piece = 0, passed = 0; passed < to; piece++) {
            Utf8Strings text = source.apply(piece);
            int entry = text.entry(place.applyAsInt(row, piece));
            int first = Math.max(from, passed);
            int end = passed + (text.end(entry) - text.start(entry));
            if (first < end) {
                System.arraycopy(
                        text.page(entry),
                        text.start(entry) + first - passed,
                        target,
                        at + first - from,
                        Math.min(to, end) - first);
            }
            passed = end;
        }
    }
}
