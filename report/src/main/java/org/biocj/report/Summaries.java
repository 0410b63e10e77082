package org.biocj.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Groups;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.SortKey;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** Sums up one column over all its rows. */
final class Summaries {
    private static final int BINS = 24;
    private static final int MOST_COMMON = 6;

    private Summaries() {}

    static Page.Summary of(String name, Column given) {
        Column column = decoded(given);
        String type = Prose.label(given.typeName());
        // To ask a matrix for missing rows would be to read it.
        int missing = column instanceof Matrix
                ? 0
                : (int) IntStream.range(0, column.length())
                        .filter(column::isMissing)
                        .count();
        if (!(column instanceof AtomicList)) {
            return new Page.Summary(name, type, missing, 0, null, null, List.of(), shapeOf(column));
        }
        Groups groups = Groups.of(column);
        int distinct = groups.count() - Math.min(missing, 1);
        if (Measure.fits(column)) {
            double[] finite = Arrays.stream(Measure.numbers(column))
                    .filter(Double::isFinite)
                    .toArray();
            String unit = column instanceof DurationList durations
                    ? "in " + durations.unit().toString().toLowerCase(Locale.ROOT)
                    : null;
            int notFinite = column.length() - missing - finite.length;
            return new Page.Summary(name, type, missing, notFinite, distinct, numbers(finite), List.of(), unit);
        }
        return new Page.Summary(name, type, missing, 0, distinct, null, common(column, groups), periodOf(column));
    }

    static Column decoded(Column column) {
        return column instanceof Rle<?> runs ? runs.decode() : column;
    }

    /** By R's default rule. */
    static double[] quantiles(double[] values, double... probabilities) {
        return Arrays.stream(probabilities)
                .map(DoubleList.adopt(values)::quantile)
                .toArray();
    }

    private static Page.@Nullable Numbers numbers(double[] finite) {
        if (finite.length == 0) {
            return null;
        }
        double[] quartiles = quantiles(finite, 0, 0.25, 0.5, 0.75, 1);
        double span = quartiles[4] - quartiles[0];
        // Few whole numbers get a bin each: more bins would leave gaps that are not in the data.
        boolean isFew = span < BINS && Arrays.stream(finite).allMatch(value -> value == Math.rint(value));
        int[] histogram = new int[isFew || span == 0 ? (int) span + 1 : BINS];
        for (double value : finite) {
            histogram[Math.min(histogram.length - 1, (int) ((value - quartiles[0]) / span * histogram.length))]++;
        }
        return new Page.Numbers(quartiles, DoubleList.adopt(finite).mean(), histogram);
    }

    private static List<Page.Level> common(Column column, Groups groups) {
        int[] counts = new int[groups.count()];
        IntStream.range(0, column.length()).forEach(row -> counts[groups.groupOf(row)]++);
        Positions firsts = groups.firstRows();
        return Bioc.order(SortKey.descending(IntegerList.adopt(counts))).stream()
                .filter(group -> !column.isMissing(firsts.get(group)))
                .limit(MOST_COMMON)
                .mapToObj(group ->
                        new Page.Level(Prose.label(Previews.text(column, firsts.get(group))), counts[group], true))
                .toList();
    }

    private static @Nullable String periodOf(Column column) {
        if (!(column instanceof DateList || column instanceof InstantList)) {
            return null;
        }
        Column sorted = Bioc.sort(Bioc.dropMissing(column));
        return sorted.length() == 0 ? null : "from " + sorted.cell(0) + " to " + sorted.cell(sorted.length() - 1);
    }

    private static @Nullable String shapeOf(Column column) {
        if (column instanceof TwoWay table) {
            return Prose.count(table.columnCount(), "column");
        } else if (column instanceof CompressedList<?> list) {
            IntegerList lengths = Bioc.dropMissing(list.lengths());
            if (lengths.length() == 0) {
                return null;
            }
            return Prose.number((long) lengths.min()) + " to " + Prose.count((long) lengths.max(), "value")
                    + " in a row, " + Prose.number((long) lengths.sum()) + " in all";
        }
        return null;
    }
}
