package org.biocj.matrix;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.spi.Numbers;
import org.biocj.utils.spi.Sizes;

/** Copies between matrices and Java's arrays of rows. */
final class RowArrays {
    private interface Target {
        void set(int row, int column, double value);
    }

    private RowArrays() {}

    static DenseMatrix matrix(double[][] rows) {
        int width = width(rows.length, row -> rows[row].length);
        double[] cells = new double[rows.length * width];
        Arrays.setAll(cells, i -> rows[i % rows.length][i / rows.length]);
        return DenseMatrix.of(rows.length, width, DoubleList.adopt(cells));
    }

    static DenseMatrix matrix(int[][] rows) {
        int width = width(rows.length, row -> rows[row].length);
        int[] cells = new int[rows.length * width];
        Arrays.setAll(cells, i -> rows[i % rows.length][i / rows.length]);
        return DenseMatrix.of(rows.length, width, IntegerList.adopt(cells));
    }

    private static int width(int rowCount, IntUnaryOperator lengthOf) {
        int width = rowCount == 0 ? 0 : lengthOf.applyAsInt(0);
        for (int row = 1; row < rowCount; row++) {
            if (lengthOf.applyAsInt(row) != width) {
                Sizes.require("fromRows", "row " + row, lengthOf.applyAsInt(row), "value", width);
            }
        }
        Sizes.checked("fromRows", (long) rowCount * width);
        return width;
    }

    static double[][] doubles(Matrix matrix, OptionalDouble fallback) {
        double[][] rows = new double[matrix.rowCount()][matrix.columnCount()];
        copy(
                matrix,
                (row, column, value) -> rows[row][column] = DoubleList.isMissingValue(value)
                        ? fallback.orElseThrow(
                                () -> new NoSuchElementException(cell("toDoubleRows", row, column) + "missing"))
                        : value);
        return rows;
    }

    static int[][] integers(Matrix matrix) {
        int[][] rows = new int[matrix.rowCount()][matrix.columnCount()];
        copy(matrix, (row, column, value) -> {
            int whole = (int) value;
            if (whole != value || whole == IntegerList.MISSING) {
                String cell = cell("toIntRows", row, column);
                throw DoubleList.isMissingValue(value)
                        ? new NoSuchElementException(cell + "missing")
                        : new IllegalArgumentException(
                                cell + Numbers.format(value, 15) + ", but an integer is expected");
            }
            rows[row][column] = whole;
        });
        return rows;
    }

    private static String cell(String operation, int row, int column) {
        return operation + ": the cell at row " + row + ", column " + column + " is ";
    }

    private static void copy(Matrix matrix, Target target) {
        Axis axis = matrix.fastAxis();
        MatrixReader reader = matrix.reader(ReadPlan.all(matrix, axis));
        double[] buffer = new double[axis.lineLength(matrix)];
        for (int line = 0; line < axis.lineCount(matrix); line++) {
            reader.read(line, buffer);
            for (int i = 0; i < buffer.length; i++) {
                target.set(axis == Axis.ROWS ? line : i, axis == Axis.ROWS ? i : line, buffer[i]);
            }
        }
    }
}
