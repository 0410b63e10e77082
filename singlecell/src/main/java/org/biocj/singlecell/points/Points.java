package org.biocj.singlecell.points;

import java.util.Arrays;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ReadPlan;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;

/**
 * The rows of a matrix, all finite. Bulk work uses a copy in floats, which is centred and scaled so that neither an offset
 * nor the unit costs it digits.
 */
public final class Points {
    private static final int CENTRE_SAMPLE = 1001;
    private static final double LARGEST_VALUE = 1e150;
    private static final double FARTHEST_QUERY = 1e15;

    private final double[][] rows;
    private final Names names;
    private final double[] centre;
    private final double scale;

    private Points(double[][] rows, Names names, double[] centre, double scale) {
        this.rows = rows;
        this.names = names;
        this.centre = centre;
        this.scale = scale;
    }

    /** Copies the rows. The operation is named in errors. */
    public static Points of(String operation, Matrix matrix) {
        if (matrix.rowCount() == 0 || matrix.columnCount() == 0) {
            throw new IllegalArgumentException(operation + " needs a cell and a dimension, but the matrix is "
                    + matrix.rowCount() + " by " + matrix.columnCount());
        }
        double[][] rows = read(operation, matrix);
        double[] centre = new double[matrix.columnCount()];
        Arrays.setAll(centre, dimension -> roughMedian(rows, dimension));
        double extent = extent(rows, centre);
        // A power of two rounds nothing, so that ties stay ties.
        return new Points(
                rows, matrix.rowNames(), centre, extent == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(extent)));
    }

    /** Other points, whose floats can be compared with these. */
    public Points alongside(String operation, Matrix matrix) {
        if (matrix.columnCount() != dimensions()) {
            throw new IllegalArgumentException(operation + ": the matrix has " + matrix.columnCount()
                    + " columns, but the indexed cells have " + dimensions());
        }
        double[][] others = read(operation, matrix);
        if (extent(others, centre) * scale > FARTHEST_QUERY) {
            throw new IllegalArgumentException(
                    operation + ": a point lies too far from the indexed cells to tell their distances apart");
        }
        return new Points(others, matrix.rowNames(), centre, scale);
    }

    /** These of the points, without names. */
    Points take(int[] points) {
        return new Points(
                Arrays.stream(points).mapToObj(i -> rows[i]).toArray(double[][]::new), Names.NONE, centre, scale);
    }

    private static double[][] read(String operation, Matrix matrix) {
        double[][] rows = new double[matrix.rowCount()][matrix.columnCount()];
        MatrixReader reader = matrix.reader(ReadPlan.all(matrix, Axis.ROWS));
        for (int row = 0; row < rows.length; row++) {
            reader.read(row, rows[row]);
            for (int column = 0; column < rows[row].length; column++) {
                if (!(Math.abs(rows[row][column]) <= LARGEST_VALUE)) {
                    throw new IllegalArgumentException(operation + ": the value at row " + row + ", column " + column
                            + " is " + DoubleList.of(rows[row][column]).cell(0)
                            + ", but coordinates must be known and within 1e150 of zero");
                }
            }
        }
        return rows;
    }

    private static double roughMedian(double[][] rows, int dimension) {
        double[] sample = new double[Math.min(rows.length, CENTRE_SAMPLE)];
        Arrays.setAll(sample, i -> rows[(int) ((long) i * rows.length / sample.length)][dimension]);
        Arrays.sort(sample);
        return sample[sample.length / 2];
    }

    private static double extent(double[][] rows, double[] centre) {
        double extent = 0;
        for (double[] row : rows) {
            for (int d = 0; d < centre.length; d++) {
                extent = Math.max(extent, Math.abs(row[d] - centre[d]));
            }
        }
        return extent;
    }

    /** How many points there are. */
    public int count() {
        return rows.length;
    }

    /** How many coordinates each has. */
    public int dimensions() {
        return centre.length;
    }

    /** The names of the rows. */
    public Names names() {
        return names;
    }

    /** The Euclidean distance from one of these points to one of the others, in full precision. */
    public double distance(int point, Points others, int other) {
        double[] a = rows[point];
        double[] b = others.rows[other];
        double sum = 0;
        for (int d = 0; d < a.length; d++) {
            sum += (a[d] - b[d]) * (a[d] - b[d]);
        }
        return Math.sqrt(sum);
    }

    /** A new copy of a point, centred and scaled. */
    public float[] floats(int point) {
        double[] row = rows[point];
        float[] floats = new float[row.length];
        for (int d = 0; d < row.length; d++) {
            floats[d] = (float) ((row[d] - centre[d]) * scale);
        }
        return floats;
    }

    /** As {@link #floats}, of this many evenly spaced points, or of all if there are no more. */
    public float[][] sample(int most) {
        float[][] sample = new float[Math.min(most, count())][];
        Arrays.setAll(sample, i -> floats((int) ((long) i * count() / sample.length)));
        return sample;
    }
}
