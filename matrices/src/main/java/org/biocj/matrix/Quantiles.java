package org.biocj.matrix;

import java.util.Arrays;
import org.biocj.utils.DoubleList;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.internal.OrderStatistics;
import org.biocj.utils.spi.Sizes;

/** The quantiles of each line of a margin. It selects among the entries, and only counts the zeros. */
final class Quantiles {
    private final Matrix matrix;
    private final Axis margin;
    private final boolean skipsMissing;
    private final double[] probabilities;
    private final double[] results;

    private Quantiles(Matrix matrix, Axis margin, boolean skipsMissing, double[] probabilities) {
        this.matrix = matrix;
        this.margin = margin;
        this.skipsMissing = skipsMissing;
        this.probabilities = Arrays.stream(probabilities)
                .map(OrderStatistics::requireProbability)
                .toArray();
        results = new double[Sizes.checked("quantiles", (long) margin.lineCount(matrix) * probabilities.length)];
    }

    /** All lines' quantiles for the first probability, then for the second, and so on. */
    static DoubleList of(Matrix matrix, Axis margin, boolean skipsMissing, double... probabilities) {
        return of(matrix, margin, skipsMissing, probabilities, MemoryBudget.WORKSPACE.count(Double.BYTES, 1 << 30));
    }

    /** Across the fast direction, each pass gathers about so many entries. */
    static DoubleList of(Matrix matrix, Axis margin, boolean skipsMissing, double[] probabilities, long room) {
        Quantiles quantiles = new Quantiles(matrix, margin, skipsMissing, probabilities);
        if (margin == matrix.fastAxis()) {
            Sweep.over(
                    matrix, margin, (line, indices, values, from, to) -> quantiles.summarise(line, values, from, to));
        } else {
            quantiles.across(room);
        }
        return DoubleList.adopt(quantiles.results);
    }

    private void across(long room) {
        int[] sizes = new int[margin.lineCount(matrix)];
        Arrays.setAll(sizes, new Tallies.Counts(matrix, margin)::entryCount);
        int from = 0;
        while (from < sizes.length) {
            int to = from + 1;
            for (long held = sizes[from]; to < sizes.length && held + sizes[to] <= room; to++) {
                held += sizes[to];
            }
            gather(from, Arrays.copyOfRange(sizes, from, to));
            from = to;
        }
    }

    private void gather(int first, int[] sizes) {
        int[] starts = SparseAssembly.pointers(sizes.length, i -> sizes[i]);
        int[] next = starts.clone();
        double[] held = new double[starts[sizes.length]];
        SparseReader reader =
                matrix.sparseReader(ReadPlan.all(matrix, margin.other()).withBlock(first, first + sizes.length));
        int[] indices = new int[sizes.length];
        double[] values = new double[indices.length];
        for (int crossing = 0; crossing < margin.lineLength(matrix); crossing++) {
            int count = reader.read(crossing, indices, values);
            for (int i = 0; i < count; i++) {
                if (values[i] != 0) {
                    held[next[indices[i]]++] = values[i];
                }
            }
        }
        for (int line = 0; line < sizes.length; line++) {
            summarise(first + line, held, starts[line], starts[line + 1]);
        }
    }

    private void summarise(int line, double[] entries, int from, int to) {
        int end = from;
        int negatives = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(entries[i])) {
                negatives += entries[i] < 0 ? 1 : 0;
                entries[end++] = entries[i];
            }
        }
        int zeros = margin.lineLength(matrix) - (to - from);
        int count = end - from + zeros;
        boolean known = count > 0 && (end == to || skipsMissing);
        Ranked ranked = new Ranked(entries, from, end, negatives, zeros);
        for (int i = 0; i < probabilities.length; i++) {
            results[i * margin.lineCount(matrix) + line] =
                    known ? ranked.at((count - 1) * probabilities[i]) : DoubleList.MISSING;
        }
    }

    /** A stretch of entries as if it were sorted, with more zeros after its negative values. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Ranked(double[] entries, int from, int to, int negatives, int zeros) {
        double at(double place) {
            int below = (int) place;
            return place == below ? get(below) : OrderStatistics.between(get(below), get(below + 1), place - below);
        }

        private double get(int rank) {
            if (rank >= negatives && rank - negatives < zeros) {
                return 0;
            }
            return OrderStatistics.select(entries, from, to, from + (rank < negatives ? rank : rank - zeros));
        }
    }
}
