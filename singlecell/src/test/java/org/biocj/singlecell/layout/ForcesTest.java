package org.biocj.singlecell.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForcesTest {
    /** The expected values are those of SciPy's curve_fit, as umap-learn calls it. */
    @Test
    void theCurveIsFittedAsInUmapLearn() {
        for (double[] row :
                new double[][] {{0, 1.932808, 0.790495}, {0.1, 1.576943, 0.895061}, {1, 0.114976, 1.929237}}) {
            Curve curve = Curve.fit(row[0]);
            assertThat(new double[] {row[0], curve.a(), curve.b()}).containsExactly(row, within(1e-4));
        }
    }

    @Test
    void theGridPushesAsAllPairsDoWhileThePointsSpread() {
        Repulsion grid = new GridRepulsion();
        Random random = new Random(1);
        for (double deviation : new double[] {0.01, 1, 5, 12}) {
            float[] positions = new float[4000];
            for (int i = 0; i < positions.length; i++) {
                positions[i] = (float) (deviation * random.nextGaussian());
            }
            grid.prepare(positions);
            float[] found = new float[positions.length];
            float[] expected = new float[positions.length];
            double foundSum = 0;
            double expectedSum = 0;
            for (int point = 0; point < positions.length / 2; point++) {
                foundSum += grid.push(positions, point, found);
                expectedSum += new Repulsion.Exact().push(positions, point, expected);
            }
            double error = IntStream.range(0, found.length)
                    .mapToDouble(i -> Math.abs(found[i] - expected[i]))
                    .sum();
            double size = IntStream.range(0, found.length)
                    .mapToDouble(i -> Math.abs(expected[i]))
                    .sum();
            assertThat(foundSum / expectedSum).isCloseTo(1, within(0.005));
            assertThat(error / size).isLessThan(0.05);
        }
    }
}
