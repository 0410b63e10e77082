package org.biocj.singlecell.layout;

import java.util.Arrays;

/**
 * Repulsion through a grid, in time that is linear in the points (Linderman and others, 2019). The push is the slope of the
 * summed similarities, so one convolution gives both. Points are spread on the grid, and read from it, by cubic B-splines,
 * whose blur is divided out of the kernel, as in the smooth particle mesh method of Essmann and others (1995).
 */
final class GridRepulsion implements Repulsion {
    private static final float FINEST = 0.04f;
    private static final float COARSEST = 0.7f;
    private static final float GROWTH = 1.1f;
    private static final int FEWEST_NODES = 32;
    private static final int MOST_NODES = 1024;
    private static final int MARGIN = 4;

    private int nodes;
    private float spacing;
    private float left;
    private float bottom;
    private Hartley hartley = new Hartley(2 * FEWEST_NODES);

    /** Has twice the rows that points lie in, so that the convolution does not wrap around. */
    private float[][] field = {};

    private float[][] spectrum = {};
    private float[][] kernel = {};

    @Override
    public void prepare(float[] positions) {
        cover(positions);
        for (float[] row : field) {
            Arrays.fill(row, 0);
        }
        for (int i = 0; i < positions.length; i += 2) {
            spread((positions[i] - left) / spacing, (positions[i + 1] - bottom) / spacing);
        }
        hartley.columns(field);
        Hartley.transpose(field, 2 * nodes, nodes, spectrum);
        for (int row = nodes; row < 2 * nodes; row++) {
            Arrays.fill(spectrum[row], 0);
        }
        hartley.columns(spectrum);
        for (int row = 0; row < 2 * nodes; row++) {
            multiply(spectrum[row], kernel[row]);
        }
        hartley.columns(spectrum);
        Hartley.transpose(spectrum, nodes, 2 * nodes, field);
        hartley.columns(field);
    }

    @Override
    public float push(float[] positions, int point, float[] pushes) {
        float x = (positions[2 * point] - left) / spacing;
        float y = (positions[2 * point + 1] - bottom) / spacing;
        int column = (int) x;
        float u = x - column;
        float v = y - (int) y;
        float sum = 0;
        float slopeX = 0;
        float slopeY = 0;
        for (int i = 0; i < 4; i++) {
            float[] row = field[(int) y - 1 + i];
            float a = row[column - 1];
            float b = row[column];
            float c = row[column + 1];
            float d = row[column + 2];
            float value = a * spline(0, u) + b * spline(1, u) + c * spline(2, u) + d * spline(3, u);
            sum += value * spline(i, v);
            slopeX += (a * slope(0, u) + b * slope(1, u) + c * slope(2, u) + d * slope(3, u)) * spline(i, v);
            slopeY += value * slope(i, v);
        }
        pushes[2 * point] = slopeX / (-2 * spacing);
        pushes[2 * point + 1] = slopeY / (-2 * spacing);
        return sum - 1;
    }

    private void spread(float x, float y) {
        int column = (int) x;
        float u = x - column;
        for (int i = 0; i < 4; i++) {
            float[] row = field[(int) y - 1 + i];
            float share = spline(i, y - (int) y);
            row[column - 1] += share * spline(0, u);
            row[column] += share * spline(1, u);
            row[column + 1] += share * spline(2, u);
            row[column + 2] += share * spline(3, u);
        }
    }

    /** The weight of one of the four nodes around a point that lies this far from the second to the third. */
    private static float spline(int node, float fraction) {
        float t = node < 2 ? 1 - fraction : fraction;
        return node == 0 || node == 3 ? t * t * t * (1f / 6) : 1f / 6 + 0.5f * t * (1 + t * (1 - t));
    }

    private static float slope(int node, float fraction) {
        float t = node < 2 ? 1 - fraction : fraction;
        float slope = node == 0 || node == 3 ? 0.5f * t * t : 0.5f + t * (1 - 1.5f * t);
        return node < 2 ? -slope : slope;
    }

    /** Fits the grid to the points. Its spacing goes in steps, so that a kernel serves many iterations. */
    private void cover(float[] positions) {
        float[] least = {positions[0], positions[1]};
        float[] most = least.clone();
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] < least[i & 1]) {
                least[i & 1] = positions[i];
            } else if (positions[i] > most[i & 1]) {
                most[i & 1] = positions[i];
            }
        }
        float span = Math.max(most[0] - least[0], most[1] - least[1]);
        int needed = Math.max(nodes, FEWEST_NODES);
        while (needed < MOST_NODES && span > COARSEST * (needed - 2 * MARGIN)) {
            needed *= 2;
        }
        float fitting = FINEST;
        while (span > fitting * (needed - 2 * MARGIN)) {
            fitting *= GROWTH;
        }
        if (needed != nodes || fitting > spacing) {
            resize(needed, fitting);
        }
        left = least[0] - MARGIN * spacing;
        bottom = least[1] - MARGIN * spacing;
    }

    private void resize(int newNodes, float newSpacing) {
        int size = 2 * newNodes;
        if (newNodes != nodes) {
            hartley = new Hartley(size);
            field = new float[size][newNodes];
            spectrum = new float[size][size];
            kernel = new float[size][size];
        }
        nodes = newNodes;
        spacing = newSpacing;
        float[] sharpening = new float[size];
        for (int row = 0; row < size; row++) {
            double blur = (2 + StrictMath.cos(2 * Math.PI * row / size)) / 3;
            sharpening[row] = (float) (1 / (blur * blur * size));
            float dy = spacing * Math.min(row, size - row);
            for (int column = 0; column < size; column++) {
                float dx = spacing * Math.min(column, size - column);
                spectrum[row][column] = 1 / (1 + dx * dx + dy * dy);
            }
        }
        sharpenedColumns(spectrum, sharpening);
        Hartley.transpose(spectrum, size, size, kernel);
        sharpenedColumns(kernel, sharpening);
    }

    private void sharpenedColumns(float[][] rows, float[] sharpening) {
        hartley.columns(rows);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows.length; column++) {
                rows[row][column] *= sharpening[row];
            }
        }
    }

    private static void multiply(float[] values, float[] factors) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factors[i];
        }
    }
}
