package org.biocj.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.Statistic;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.sort.CountingSort;
import org.biocj.utils.spi.Text;

/** Statistics of coverage, whole or over ranges, and the ranges in which it lies within bounds. */
final class CoverageViews {
    private CoverageViews() {}

    static OptionalDouble ofAll(Coverage<?> coverage, Statistic statistic) {
        return statistic.ofAll(IntStream.range(0, coverage.length())
                .mapToObj(sequence -> numbers("summarize", coverage.get(sequence)))
                .toList());
    }

    static DoubleList over(String operation, Coverage<?> coverage, Statistic statistic, GRanges ranges) {
        FlatRanges flat = ranges.flatRanges();
        Seqinfo genome = flat.seqinfo;
        Positions own = Bioc.match(genome.sequenceNames(), coverage.seqinfo().sequenceNames());
        flat.usedSequences().stream()
                .filter(sequence -> own.get(sequence) == Positions.MISSING)
                .findFirst()
                .ifPresent(sequence -> {
                    throw new IllegalArgumentException(operation + ": a range lies on "
                            + Text.quote(genome.sequenceNames().get(sequence)) + ", but the coverage has only ["
                            + Text.abridge(coverage.length(), coverage.names()::getOrNull, ", ") + "]");
                });
        return over(flat, statistic, sequence -> numbers(operation, coverage.get(own.get(sequence))))
                .withNames(ranges.names());
    }

    static DoubleList over(Rle<? extends NumberList> runs, Statistic statistic, IRanges ranges) {
        return over(ranges.flatRanges(), statistic, sequence -> runs).withNames(ranges.names());
    }

    private static DoubleList over(
            FlatRanges ranges, Statistic statistic, IntFunction<Rle<? extends NumberList>> runsOf) {
        int sequences = ranges.seqinfo.length();
        int[] rows = new int[ranges.size()];
        int[] groupEnds = CountingSort.sort(
                rows.length, ranges::sequenceOrLast, sequences + 1, (row, place) -> rows[place] = row);
        double[] results = new double[rows.length];
        Arrays.fill(results, DoubleList.MISSING);
        Parallel.forEach(sequences, sequence -> {
            int first = sequence == 0 ? 0 : groupEnds[sequence - 1];
            int[] from = new int[groupEnds[sequence] - first];
            int[] to = new int[from.length];
            if (from.length > 0) {
                Rle<? extends NumberList> runs = runsOf.apply(sequence);
                for (int i = 0; i < from.length; i++) {
                    int row = rows[first + i];
                    from[i] = Math.min(runs.length(), Math.max(1, ranges.starts[row]) - 1);
                    to[i] = Math.max(from[i], Math.min(runs.length(), ranges.ends[row]));
                }
                DoubleList found = statistic.ofWindows(runs, IntegerList.adopt(from), IntegerList.adopt(to));
                for (int i = 0; i < from.length; i++) {
                    results[rows[first + i]] = found.getOrElse(i, DoubleList.MISSING);
                }
            }
        });
        return DoubleList.adopt(results);
    }

    static GRanges slice(Coverage<?> coverage, double lower, double upper) {
        Seqinfo genome = coverage.seqinfo();
        List<IRanges> found = Parallel.map(
                coverage.length(),
                sequence -> slice(
                        " of " + Text.quote(genome.sequenceNames().get(sequence)),
                        numbers("slice", coverage.get(sequence)),
                        lower,
                        upper));
        return ScoredRanges.onSequences(genome, found);
    }

    /** The place follows a position in an error, as in {@code of "chr1"}. */
    static IRanges slice(String place, Rle<? extends NumberList> runs, double lower, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new IllegalArgumentException("slice: a bound is NaN, but a number is expected");
        }
        boolean bounded = lower > Double.NEGATIVE_INFINITY || upper < Double.POSITIVE_INFINITY;
        DoubleList values = Bioc.cast(runs.runValues(), DoubleList.class);
        GrowingInts starts = new GrowingInts("slice");
        GrowingInts widths = new GrowingInts("slice");
        for (int run = 0, done = 0, lastEnd = -1; run < values.length(); done = runs.runEnd(run++)) {
            double value = values.getOrElse(run, Double.NaN);
            if (bounded && Double.isNaN(value)) {
                throw new IllegalArgumentException("slice: the value at position " + (done + 1) + place + " is "
                        + values.cell(run) + ", but a number is expected; replace it first, with map");
            } else if (!(value < lower || value > upper)) {
                if (lastEnd != done) {
                    starts.add(done + 1);
                    widths.add(0);
                }
                lastEnd = runs.runEnd(run);
                widths.values[widths.size - 1] += lastEnd - done;
            }
        }
        return IRanges.adopt(starts.toArray(), widths.toArray());
    }

    @SuppressWarnings("unchecked") // The values were just checked.
    private static Rle<NumberList> numbers(String operation, Rle<?> runs) {
        if (!(runs.runValues() instanceof NumberList)) {
            throw new IllegalArgumentException(operation + ": the coverage's values are "
                    + runs.runValues().typeName() + ", but numbers or booleans are expected");
        }
        return (Rle<NumberList>) runs;
    }
}
