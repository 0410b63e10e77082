package org.biocj.singlecell;

import java.util.Arrays;
import java.util.List;
import org.biocj.utils.DoubleList;

/**
 * Summarises one group's effect sizes over the other groups. A sorting network orders them for many genes at once, without a
 * branch. It serves one thread.
 */
final class EffectSummaries {
    static final List<String> NAMES = List.of("mean", "min", "median", "max");

    private final double[][] sorted;
    private int[] defined = new int[0];

    EffectSummaries(int groupCount) {
        sorted = new double[groupCount][0];
    }

    /** From {@code start} on, the effects hold a row of so many genes for each other group. The table has a row for each name. */
    void write(double[] effects, int start, int width, double[][] table, int firstGene) {
        if (defined.length < width) {
            defined = new int[width];
            Arrays.setAll(sorted, other -> new double[width]);
        }
        Arrays.fill(defined, 0);
        for (int other = 0; other < sorted.length; other++) {
            load(effects, start + other * width, sorted[other], width);
        }
        sort(width);
        for (int place = 0; place < width; place++) {
            summarize(place, table, firstGene + place);
        }
    }

    /** What is undefined sorts last. */
    private void load(double[] effects, int start, double[] row, int width) {
        for (int place = 0; place < width; place++) {
            boolean isDefined = !Double.isNaN(effects[start + place]);
            row[place] = isDefined ? effects[start + place] : Double.POSITIVE_INFINITY;
            defined[place] += isDefined ? 1 : 0;
        }
    }

    /** Batcher's odd-even merge sort. */
    private void sort(int width) {
        for (int run = 1; run < sorted.length; run *= 2) {
            for (int gap = run; gap > 0; gap /= 2) {
                for (int low = gap % run; low + gap < sorted.length; low++) {
                    if (((low - gap % run) & gap) == 0 && (low ^ (low + gap)) < 2 * run) {
                        exchange(sorted[low], sorted[low + gap], width);
                    }
                }
            }
        }
    }

    private static void exchange(double[] low, double[] high, int width) {
        for (int place = 0; place < width; place++) {
            double one = low[place];
            double other = high[place];
            low[place] = Math.min(one, other);
            high[place] = Math.max(one, other);
        }
    }

    private void summarize(int place, double[][] table, int gene) {
        int count = defined[place];
        if (count == 0) {
            Arrays.stream(table).forEach(summary -> summary[gene] = DoubleList.MISSING);
            return;
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += sorted[i][place];
        }
        table[0][gene] = sum / count;
        table[1][gene] = sorted[0][place];
        table[2][gene] = (sorted[(count - 1) / 2][place] + sorted[count / 2][place]) / 2;
        table[3][gene] = sorted[count - 1][place];
    }
}
