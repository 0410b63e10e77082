package org.biocj.utils.sort;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.parallel.Parallel;

/** Sorts all rows by a small code each, stably, in two passes that are both shared among the processors. */
public final class CountingSort {
    /** A stretch of rows, with first the count and then the next place of each code. */
    @SuppressWarnings("ArrayRecordComponent") // It is scratch space, and never compared.
    private record Stripe(int from, int to, int[] next) {}

    /** Puts a row in its place, on any thread. */
    public interface Mover {
        /** Notes that a row comes at this place of the order. */
        void move(int row, int place);
    }

    private CountingSort() {}

    /** Gives each row its place, and returns where the rows of each code end. Codes lie below the limit. */
    public static int[] sort(int length, IntUnaryOperator code, int limit, Mover mover) {
        List<Stripe> stripes = Parallel.stripes(0, length, (from, to) -> {
            int[] counts = new int[limit];
            for (int row = from; row < to; row++) {
                counts[code.applyAsInt(row)]++;
            }
            return new Stripe(from, to, counts);
        });
        int[] ends = new int[limit];
        for (int each = 0, filled = 0; each < limit; each++) {
            for (Stripe stripe : stripes) {
                int count = stripe.next[each];
                stripe.next[each] = filled;
                filled += count;
            }
            ends[each] = filled;
        }
        Parallel.forEach(stripes.size(), i -> {
            Stripe stripe = stripes.get(i);
            int[] next = stripe.next;
            for (int row = stripe.from; row < stripe.to; row++) {
                mover.move(row, next[code.applyAsInt(row)]++);
            }
        });
        return ends;
    }
}
