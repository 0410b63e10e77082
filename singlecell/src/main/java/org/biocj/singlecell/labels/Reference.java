package org.biocj.singlecell.labels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Positions;
import org.biocj.utils.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Labelled samples.
 *
 * @param values a row for each feature and a column for each sample
 * @param labels a label for each sample, with no level unused
 * @param given for each label and each other, the rows that are higher in the first, best first; null to find them
 */
public record Reference(
        Matrix values, Factor labels, @Nullable List<List<int[]>> given) {
    /** The number of given markers that scran.js uses. */
    private static final int GIVEN_MARKERS = 20;

    int labelCount() {
        return labels.levels().length();
    }

    Positions samplesOf(int label) {
        return Positions.adopt(
                labels.length(),
                IntStream.range(0, labels.length())
                        .filter(sample -> labels.code(sample) == label)
                        .toArray());
    }

    /**
     * For each label and each other, the best markers as rows of the cells' matrix.
     *
     * @param rows for each row of the cells' matrix, the reference's row or a missing position
     * @param count how many for each pair; 0 for the usual number
     */
    List<List<BitSet>> markers(Positions rows, int count) {
        if (given == null) {
            return byMedians(rows, count > 0 ? count : usualCount());
        }
        int[] cellsRow = new int[values.rowCount()];
        Arrays.fill(cellsRow, -1);
        shared(rows).forEach(row -> cellsRow[rows.get(row)] = row);
        return given.stream()
                .map(against -> against.stream()
                        .map(best -> setOf(Arrays.stream(best)
                                .map(row -> cellsRow[row])
                                .filter(row -> row >= 0)
                                .limit(count > 0 ? count : GIVEN_MARKERS)))
                        .toList())
                .toList();
    }

    /** SingleR's rule, which takes fewer from each pair as the pairs grow in number. */
    private int usualCount() {
        return (int) Math.round(500 * Math.pow(2.0 / 3, Math.log(labelCount()) / Math.log(2)));
    }

    private List<List<BitSet>> byMedians(Positions rows, int count) {
        int[] shared = shared(rows).toArray();
        Positions own = Positions.adopt(
                values.rowCount(), Arrays.stream(shared).map(rows::get).toArray());
        List<double[]> medians = Parallel.map(labelCount(), label -> medians(label, own));
        return Parallel.map(
                medians,
                high -> medians.stream()
                        .map(low -> setOf(largestDifferences(high, low, count).map(i -> shared[i])))
                        .toList());
    }

    private double[] medians(int label, Positions rows) {
        DoubleList all =
                Bioc.subset(values.lazy().takeColumns(samplesOf(label)).byRow().medians(), rows);
        double[] medians = new double[rows.length()];
        for (int i = 0; i < medians.length; i++) {
            medians[i] = all.getOrElse(i, Double.NaN);
            if (Double.isNaN(medians[i])) {
                throw Profiles.missingValue("the reference", values, rows.get(i));
            }
        }
        return medians;
    }

    /** Of equal differences, the earlier one wins. */
    private static IntStream largestDifferences(double[] high, double[] low, int count) {
        double[] sorted = IntStream.range(0, high.length)
                .mapToDouble(i -> high[i] - low[i])
                .filter(difference -> difference > 0)
                .sorted()
                .toArray();
        double least = sorted.length > count ? sorted[sorted.length - count] : Double.MIN_VALUE;
        return IntStream.range(0, high.length)
                .filter(i -> high[i] - low[i] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> low[i] - high[i]))
                .limit(count)
                .mapToInt(Integer::intValue);
    }

    static IntStream shared(Positions rows) {
        return IntStream.range(0, rows.length()).filter(row -> rows.get(row) != Positions.MISSING);
    }

    static BitSet setOf(IntStream members) {
        return members.collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
