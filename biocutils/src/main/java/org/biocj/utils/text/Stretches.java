package org.biocj.utils.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/** Shares the bytes of strings among threads, whether those are millions of short reads or one chromosome. */
public final class Stretches {
    /** About a quarter of a millisecond's work, and a page that the garbage collector takes for a small object. */
    private static final int BYTES = (1 << 18) - 64;

    /** What a row costs besides its bytes. */
    private static final int ROW_COST = 8;

    /**
     * One task: several whole rows, or some bytes of one long row. Ends are excluded.
     *
     * @param fromRow the first row
     * @param toRow the row after the last
     * @param from the first byte within each row
     * @param limit where to stop within a row that is longer than this
     */
    public record Stretch(int fromRow, int toRow, int from, int limit) {
        /** Where to stop within a row of this many bytes. */
        public int to(int length) {
            return Math.min(limit, length);
        }
    }

    /** Writes bytes of new strings. It is called on many threads, for different bytes. */
    @FunctionalInterface
    public interface Filler {
        /** Puts a row's bytes from one place up to another into the target, where the first of them goes to {@code at}. */
        void fill(int row, int from, int to, byte[] target, int at);
    }

    private Stretches() {}

    /** The result for each stretch of the strings, in order. Every row is in one at least, a missing row too. */
    public static <R> List<R> map(Utf8Strings strings, Function<Stretch, R> task) {
        return Parallel.map(cut(strings.length(), strings::byteCount), task);
    }

    /** New strings of these lengths, where a negative one is a missing string. The filler must write UTF-8. */
    public static Utf8Strings generate(int[] lengths, Filler filler) {
        List<Stretch> all = cut(lengths.length, row -> lengths[row]);
        List<Stretch> firsts = all.stream().filter(each -> each.from == 0).toList();
        long[] ends = new long[lengths.length + 1];
        byte[][] pages = Parallel.map(firsts.size(), page -> newPage(page, firsts.get(page), lengths, ends))
                .toArray(byte[][]::new);
        TextPool pool = new TextPool(pages, ends, lengths.length);
        Parallel.forEach(all.size(), task -> {
            Stretch each = all.get(task);
            for (int row = each.fromRow; row < each.toRow; row++) {
                if (lengths[row] > 0) {
                    filler.fill(row, each.from, each.to(lengths[row]), pool.page(row), pool.start(row) + each.from);
                }
            }
        });
        return new Utf8Strings(pool, codes(lengths), 0, lengths.length);
    }

    private static byte[] newPage(int number, Stretch rows, int[] lengths, long[] ends) {
        int size = 0;
        for (int row = rows.fromRow; row < rows.toRow; row++) {
            size += Math.max(0, lengths[row]);
            ends[row + 1] = ((long) number << Integer.SIZE) + size;
        }
        return new byte[size];
    }

    private static int @Nullable [] codes(int[] lengths) {
        if (Arrays.stream(lengths).allMatch(length -> length >= 0)) {
            return null;
        }
        int[] codes = new int[lengths.length];
        Arrays.setAll(codes, row -> lengths[row] < 0 ? Utf8Strings.MISSING : row);
        return codes;
    }

    /** There is always one stretch at least. */
    private static List<Stretch> cut(int rows, IntUnaryOperator lengthOf) {
        List<Stretch> all = new ArrayList<>();
        int first = 0;
        long cost = 0;
        for (int row = 0; row < rows; row++) {
            int length = Math.max(0, lengthOf.applyAsInt(row));
            if (cost + length > BYTES && row > first) {
                all.add(new Stretch(first, row, 0, Integer.MAX_VALUE));
                first = row;
                cost = 0;
            }
            if (length > BYTES) {
                for (long from = 0; from < length; from += BYTES) {
                    all.add(new Stretch(row, row + 1, (int) from, (int) Math.min(length, from + BYTES)));
                }
                first = row + 1;
            } else {
                cost += length + ROW_COST;
            }
        }
        if (first < rows || all.isEmpty()) {
            all.add(new Stretch(first, rows, 0, Integer.MAX_VALUE));
        }
        return all;
    }
}
