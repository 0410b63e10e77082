package org.biocj.rds.matrix;

import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.DoubleList;

/**
 * Which cells one of Matrix's classes stores, and what the others then are.
 *
 * @param upper whether the stored triangle is the upper one
 * @param unit whether the diagonal is all ones, and is not stored
 */
record Symmetry(Kind kind, boolean upper, boolean unit) {
    static final Symmetry GENERAL = new Symmetry(Kind.GENERAL, true, false);

    enum Kind {
        GENERAL,
        SYMMETRIC,
        TRIANGULAR,
        DIAGONAL
    }

    static Symmetry claim(NodeReader in) {
        boolean half = in.has("uplo");
        boolean diag = in.has("diag");
        return new Symmetry(
                half ? (diag ? Kind.TRIANGULAR : Kind.SYMMETRIC) : (diag ? Kind.DIAGONAL : Kind.GENERAL),
                !half || MatrixSlots.word(in, "uplo", "U", "L").equals("U"),
                diag && MatrixSlots.word(in, "diag", "N", "U").equals("U"));
    }

    boolean isGeneral() {
        return kind == Kind.GENERAL;
    }

    boolean isSymmetric() {
        return kind == Kind.SYMMETRIC;
    }

    /** Whether a cell lies in the stored part or on the diagonal. */
    boolean covers(int row, int column) {
        return isGeneral() || row == column || (kind != Kind.DIAGONAL && upper == (row < column));
    }

    boolean stores(int row, int column) {
        return covers(row, column) && !(unit && row == column);
    }

    /** As much of this symmetry as is true of a matrix. */
    Symmetry fittedTo(Matrix matrix) {
        int size = matrix.rowCount();
        if (isGeneral()
                || size != matrix.columnCount()
                || (isSymmetric() && !matrix.rowNames().equals(matrix.columnNames()))) {
            return GENERAL;
        }
        SparseReader reader = matrix.sparseReader(Axis.COLUMNS);
        int[] rows = new int[size];
        double[] values = new double[size];
        for (int line = 0; line < size; line++) {
            for (int i = reader.read(line, rows, values) - 1; i >= 0; i--) {
                boolean fits = isSymmetric()
                        ? same(values[i], MatrixSlots.cell(matrix, line, rows[i]))
                        : values[i] == 0 || covers(rows[i], line);
                if (!fits) {
                    return GENERAL;
                }
            }
        }
        return new Symmetry(
                kind, upper, unit && IntStream.range(0, size).allMatch(i -> MatrixSlots.cell(matrix, i, i) == 1));
    }

    private static boolean same(double one, double other) {
        return one == other
                || (Double.isNaN(one)
                        && Double.isNaN(other)
                        && DoubleList.isMissingValue(one) == DoubleList.isMissingValue(other));
    }

    void write(S4Builder object) {
        if (kind == Kind.SYMMETRIC || kind == Kind.TRIANGULAR) {
            object.slot("uplo", RString.of(upper ? "U" : "L"));
        }
        if (kind == Kind.TRIANGULAR || kind == Kind.DIAGONAL) {
            object.slot("diag", RString.of(unit ? "U" : "N"));
        }
    }
}
