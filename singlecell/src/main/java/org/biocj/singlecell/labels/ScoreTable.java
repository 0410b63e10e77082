package org.biocj.singlecell.labels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** Collects each cell's scores and its choice among labels, or among references. Threads fill in different cells. */
final class ScoreTable {
    private static final double DEVIATIONS = 3 * 1.4826;

    private final StringList choices;
    private final int[] best;
    private final double[] leads;
    /** How far the chosen score lies above the cell's median score. */
    private final double[] margins;

    private final double[] scores;

    ScoreTable(StringList choices, int cellCount) {
        this.choices = choices;
        best = new int[cellCount];
        leads = new double[cellCount];
        margins = new double[cellCount];
        scores = new double[Math.multiplyExact(cellCount, choices.length())];
    }

    void set(int cell, double[] own, BestScore verdict) {
        best[cell] = verdict.best();
        leads[cell] = orMissing(verdict.lead());
        margins[cell] = verdict.best() < 0 ? Double.NaN : own[verdict.best()] - median(own.clone());
        for (int choice = 0; choice < own.length; choice++) {
            scores[choice * best.length + cell] = orMissing(own[choice]);
        }
    }

    private static double orMissing(double value) {
        return Double.isNaN(value) ? DoubleList.MISSING : value;
    }

    private static double median(double[] values) {
        return values.length == 0 ? Double.NaN : Panel.quantile(values, 0, values.length, 0.5);
    }

    int best(int cell) {
        return best[cell];
    }

    /** The choices as a column of this name, then "delta" and "scores". */
    BiocFrame frame(String name) {
        return BiocFrame.builder()
                .column(name, factor(best.clone()))
                .column("delta", DoubleList.adopt(leads))
                .column(
                        "scores",
                        DenseMatrix.of(best.length, choices.length(), DoubleList.adopt(scores))
                                .withColumnNames(Names.from(choices)))
                .build();
    }

    /** The choices, without those whose margin is an outlier among the cells of the same choice. */
    Factor pruned() {
        double[] limits = IntStream.range(0, choices.length())
                .mapToDouble(choice -> {
                    double[] own = IntStream.range(0, best.length)
                            .filter(cell -> best[cell] == choice)
                            .mapToDouble(cell -> margins[cell])
                            .toArray();
                    double centre = median(own);
                    Arrays.setAll(own, i -> Math.abs(own[i] - centre));
                    return centre - DEVIATIONS * median(own);
                })
                .toArray();
        return factor(IntStream.range(0, best.length)
                .map(cell -> best[cell] >= 0 && margins[cell] >= limits[best[cell]] ? best[cell] : Positions.MISSING)
                .toArray());
    }

    private Factor factor(int[] codes) {
        int count = choices.length();
        return Factor.fromCodes(IntegerList.range(0, count).take(Positions.adopt(count, codes)), choices);
    }
}
