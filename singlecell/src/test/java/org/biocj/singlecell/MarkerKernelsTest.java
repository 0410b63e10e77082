package org.biocj.singlecell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.utils.IntegerList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The short cuts of marker scoring, against their definitions. */
class MarkerKernelsTest {
    private final Random random = new Random(1);

    /** The groups follow the values in part, so that the lanes fill up. */
    @ParameterizedTest
    @CsvSource({"1, 2, 0", "500, 2, 0", "900, 9, 2", "5000, 5, 0", "5000, 3, -1", "20000, 2, 0"})
    void winsAreThoseOfAllPairs(int count, int groupCount, double threshold) {
        double[] values = random.ints(count, 1, 40).sorted().asDoubleStream().toArray();
        int[] groups = IntStream.range(0, count)
                .map(i -> i % 50 == 0 ? random.nextInt(groupCount) : i * groupCount / count)
                .toArray();
        int[][] tallies = new int[groupCount][40];
        IntStream.range(0, count).forEach(i -> tallies[groups[i]][(int) values[i]]++);
        int largest = Arrays.stream(tallies)
                .mapToInt(own -> Arrays.stream(own).sum())
                .max()
                .orElseThrow();
        Wins wins = new Wins(groupCount, threshold);
        wins.count(values, groups, count, largest);

        for (int other = 0; other < groupCount; other++) {
            long[] expected = new long[groupCount];
            for (int i = 0; i < count; i++) {
                for (int value = 0; value < 40; value++) {
                    expected[groups[i]] +=
                            tallies[other][value] * (1 + (long) Math.signum(values[i] - threshold - value));
                }
            }
            for (int group = 0; group < groupCount; group++) {
                assertThat(wins.halves(group, other)).isEqualTo(expected[group]);
            }
        }
    }

    @Test
    void bestRanksCountTheLargerValues() {
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, -0.0, 0.5, 1e-300, -1e300};
        int[] expected = new int[1500];
        Arrays.fill(expected, Integer.MAX_VALUE);
        BestRanks best = new BestRanks(expected.length, 0.5);
        for (double spread : new double[] {1, 1e-12, 100}) {
            double[] values = random.ints(expected.length, 0, 30)
                    .mapToDouble(kind -> kind < odd.length ? odd[kind] : 0.25 + spread * random.nextGaussian())
                    .toArray();
            values[0] = Double.NaN;
            best.add(values);
            for (int gene = 0; gene < values.length; gene++) {
                double own = values[gene];
                int rank = 1
                        + (int) Arrays.stream(values)
                                .filter(value -> value > own)
                                .count();
                expected[gene] = Double.isNaN(own) ? expected[gene] : Math.min(expected[gene], rank);
            }
        }
        Arrays.setAll(expected, gene -> expected[gene] == Integer.MAX_VALUE ? IntegerList.MISSING : expected[gene]);

        assertThat(best.finish()).isEqualTo(IntegerList.adopt(expected));
    }

    @Test
    void summariesSortAnyNumberOfGroups() {
        for (int count = 1; count < 70; count++) {
            double[] effects = random.doubles(count).toArray();
            double[] sorted = Arrays.stream(effects).sorted().toArray();
            double[][] table = new double[4][1];
            new EffectSummaries(count).write(effects, 0, 1, table, 0);

            assertThat(new double[] {table[1][0], table[2][0], table[3][0]})
                    .containsExactly(sorted[0], (sorted[(count - 1) / 2] + sorted[count / 2]) / 2, sorted[count - 1]);
        }
    }
}
