package org.biocj.singlecell.points;

import java.util.Arrays;

/**
 * Some points, with an array for each dimension. A loop over such arrays, all at one index, is what the JIT compiler turns
 * into vector instructions; a sum along one point's coordinates is not.
 */
final class PointBlock {
    private final float[][] columns;
    private final int size;

    PointBlock(float[][] points, int dimensions) {
        size = points.length;
        columns = new float[dimensions][size];
        for (int i = 0; i < size; i++) {
            for (int d = 0; d < dimensions; d++) {
                columns[d][i] = points[i][d];
            }
        }
    }

    /** Fills the start of the buffer with the squared distance to each point. */
    void squaredDistances(float[] query, float[] squares) {
        Arrays.fill(squares, 0, size, 0);
        int d = 0;
        for (; d + 3 <= columns.length; d += 3) {
            addThree(query, d, squares);
        }
        for (; d < columns.length; d++) {
            addOne(query[d], columns[d], squares);
        }
    }

    /** The first of the nearest points. The buffer is filled as by {@link #squaredDistances}. */
    int nearest(float[] query, float[] squares) {
        squaredDistances(query, squares);
        int nearest = 0;
        float least = squares[0];
        for (int i = 1; i < size; i++) {
            if (squares[i] < least) {
                least = squares[i];
                nearest = i;
            }
        }
        return nearest;
    }

    /** With more dimensions at once, the loop would be too long for the compiler to unroll. */
    private void addThree(float[] query, int first, float[] squares) {
        float[] xs = columns[first];
        float[] ys = columns[first + 1];
        float[] zs = columns[first + 2];
        float x = query[first];
        float y = query[first + 1];
        float z = query[first + 2];
        for (int i = 0; i < xs.length; i++) {
            float dx = xs[i] - x;
            float dy = ys[i] - y;
            float dz = zs[i] - z;
            squares[i] += dx * dx + dy * dy + dz * dz;
        }
    }

    private static void addOne(float x, float[] xs, float[] squares) {
        for (int i = 0; i < xs.length; i++) {
            float dx = xs[i] - x;
            squares[i] += dx * dx;
        }
    }
}
