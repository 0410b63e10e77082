package org.biocj.singlecell.correction;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The paired cells of one side of a merge. They lie on the face of their population that looks toward the other side, so
 * moving pair onto pair would only make the populations touch. Each is replaced by the centre of the cells that it is near to.
 */
final class Anchors {
    private static final double MAD_SCALE = 1.4826;

    private final int[][] nearest;
    /** By cell; only anchors have one. */
    private final double[][] centres;

    Anchors(MovingCells space, int[] cells, int[] anchors, double deviations, TrimmedMean mean) {
        nearest = space.index(anchors).nearest(cells);
        int k = nearest[0].length;
        double[] distances = new double[cells.length * k];
        space.inRounds(cells.length, (from, to) -> {
            for (int i = from * k; i < to * k; i++) {
                distances[i] = space.distance(cells[i / k], nearest[i / k][i % k]);
            }
        });
        double limit = limit(distances.clone(), deviations);
        int[] sizes = new int[space.cellCount()];
        for (int i = 0; i < distances.length; i++) {
            sizes[nearest[i / k][i % k]] += distances[i] <= limit ? 1 : 0;
        }
        int[][] followers = new int[sizes.length][];
        Arrays.stream(anchors).forEach(anchor -> followers[anchor] = new int[sizes[anchor]]);
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] <= limit) {
                int anchor = nearest[i / k][i % k];
                followers[anchor][--sizes[anchor]] = cells[i / k];
            }
        }
        centres = new double[sizes.length][];
        space.inRounds(anchors.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int[] own = followers[anchors[i]];
                centres[anchors[i]] = own.length == 0 ? space.row(anchors[i]).clone() : mean.of(space.rows(own));
            }
        });
    }

    /** Keeps populations without anchors out of the centres. It overwrites the distances. */
    private static double limit(double[] distances, double deviations) {
        double median = new Median().evaluate(distances);
        Arrays.setAll(distances, i -> Math.abs(distances[i] - median));
        return median + deviations * MAD_SCALE * new Median().evaluate(distances);
    }

    /** The anchors nearest to the side's cell at this position. */
    int[] nearest(int position) {
        return nearest[position];
    }

    double[] centre(int anchor) {
        return centres[anchor];
    }
}
