package org.biocj.singlecell;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;

/** Scores cells for sets of features, and finds the sets that the top features are enriched in, as scran.js does. */
public final class FeatureSets {
    private FeatureSets() {}

    /**
     * The activity of a set.
     *
     * @param scores for each cell, on the scale of the mean log-expression of the set
     * @param weights for each feature of the set, in the matrix's order, its loading; their sum is not negative
     */
    public record Activity(DoubleList scores, DoubleList weights) {}

    /**
     * Sets in terms of the features that a collection shares with a data set.
     *
     * @param universe the shared features, each once, in the collection's order
     * @param sets the members among them
     */
    public record Remapped(StringList universe, CompressedList<StringList> sets) {}

    /** As {@link #score(Matrix, Subscript, Column, boolean, Progress)}, unscaled and with all cells in one block. */
    public static Activity score(Matrix logValues, Subscript features) {
        return score(logValues, features, CellChecks.oneBlock(logValues.columnCount()), false, Progress.NONE);
    }

    /**
     * Scores each cell by the mean of the set's features as their first principal component predicts them, which is GSDecon's
     * method. Features that follow the rest count the most.
     *
     * @param block each cell's block; differences between blocks do not sway the weights, but stay in the scores
     * @param scaled whether each feature first gets the same variance
     * @throws IllegalArgumentException if the set is empty, or one of its values is missing or not finite
     */
    public static Activity score(
            Matrix logValues, Subscript features, Column block, boolean scaled, Progress progress) {
        int[] rows = features.resolve("score", logValues.rowCount(), logValues.rowNames()).stream()
                .distinct()
                .sorted()
                .toArray();
        if (rows.length == 0) {
            throw new IllegalArgumentException("score: the set has no features");
        }
        Matrix set = logValues.lazy().take(Positions.adopt(logValues.rowCount(), rows));
        SetActivity activity = new SetActivity(set, CellChecks.groups("score", block, set.columnCount()), scaled);
        double[] weights = activity.weights(progress);
        return new Activity(
                DoubleList.adopt(activity.scores(weights)).withNames(set.columnNames()),
                DoubleList.adopt(weights).withNames(set.rowNames()));
    }

    /**
     * Puts the sets of a collection, which lists its features once and its sets as positions among them, in terms of a data
     * set's features. Missing names match nothing.
     *
     * @param features the data set's features
     * @param collection the collection's features, named in the same way
     * @param sets for each set, positions in the collection, from 0
     */
    public static Remapped remap(StringList features, StringList collection, CompressedList<IntegerList> sets) {
        StringList universe = Bioc.intersect(Bioc.dropMissing(collection), features);
        Positions members = Subscript.positions(sets.unlist()).resolve("remap", collection.length(), Names.NONE);
        return new Remapped(
                universe,
                sets.relist(collection.take(members))
                        .filterWithin(names -> Bioc.isIn(names, universe))
                        .uniqueWithin());
    }

    /**
     * Tests each set for enrichment among the features with the largest statistics, such as the mean effect sizes of a
     * cluster's {@link Markers}. The result is that of {@link GeneSets#test}. Features that tie with the last of the top are
     * in it too. A feature without a statistic is not in the universe, and one named twice counts with its largest.
     *
     * @param statistics a number for each feature; negate those, such as ranks, of which the smallest are best
     * @param universe the features that the sets could have held, such as {@link Remapped#universe()}, or all
     */
    public static BiocFrame testTop(
            StringList features, DoubleList statistics, int top, CompressedList<StringList> sets, StringList universe) {
        if (features.length() != statistics.length() || top < 1) {
            throw new IllegalArgumentException("testTop: got " + features.length() + " features, " + statistics.length()
                    + " statistics and a top of " + top
                    + ", but a statistic for each and a top of 1 or more are expected");
        }
        StringList candidates = Bioc.intersect(Bioc.dropMissing(features), universe);
        Positions places = Bioc.match(features, candidates);
        double[] best = new double[candidates.length()];
        Arrays.fill(best, Double.NaN);
        for (int i = 0; i < places.length(); i++) {
            int at = places.get(i);
            double statistic = statistics.getOrElse(i, Double.NaN);
            if (at != Positions.MISSING && (Double.isNaN(best[at]) || statistic > best[at])) {
                best[at] = statistic;
            }
        }
        double[] sorted = Arrays.stream(best)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            throw new IllegalArgumentException("testTop: no feature with a statistic is in the universe");
        }
        return GeneSets.test(
                atLeast(candidates, best, sorted[Math.max(0, sorted.length - top)]),
                sets,
                atLeast(candidates, best, sorted[0]));
    }

    private static StringList atLeast(StringList features, double[] statistics, double least) {
        return features.take(Positions.adopt(
                statistics.length,
                IntStream.range(0, statistics.length)
                        .filter(i -> statistics[i] >= least)
                        .toArray()));
    }
}
