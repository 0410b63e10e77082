package org.biocj.matrix;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.internal.Sizes;

/** A function of the corresponding cells of two matrices. */
final class ZippedView extends LazyView {
    private final Matrix left;
    private final Matrix right;
    private final DoubleBinaryOperator function;
    private final boolean sparse;

    ZippedView(Matrix left, Matrix right, DoubleBinaryOperator function) {
        super(
                left.rowCount(),
                left.columnCount(),
                new Dimnames(
                        names(Axis.ROWS, left, right),
                        names(Axis.COLUMNS, left, right),
                        Extras.on(left)
                                .afterConversion("a computed matrix")
                                .withLossesOf(Extras.on(right).afterConversion("a computed matrix"))));
        this.left = left;
        this.right = right;
        this.function = function;
        this.sparse = left.isSparse() && right.isSparse() && function.applyAsDouble(0, 0) == 0;
    }

    private static Names names(Axis axis, Matrix left, Matrix right) {
        Sizes.require("zip", "the other matrix", axis.lineCount(right), axis.unit(), axis.lineCount(left));
        return axis.names(axis.names(left).isPresent() ? left : right);
    }

    @Override
    public MatrixReader reader(Axis axis) {
        if (sparse) {
            return sparseReader(axis).dense(axis.lineLength(this));
        }
        MatrixReader leftReader = left.reader(axis);
        MatrixReader rightReader = right.reader(axis);
        double[] others = new double[axis.lineLength(this)];
        return (index, buffer) -> {
            leftReader.read(index, buffer);
            rightReader.read(index, others);
            for (int i = 0; i < others.length; i++) {
                buffer[i] = MappedView.apply(function, buffer[i], others[i]);
            }
        };
    }

    @Override
    public SparseReader sparseReader(Axis axis) {
        if (!sparse) {
            return super.sparseReader(axis);
        }
        Cursor one = new Cursor(left, axis);
        Cursor other = new Cursor(right, axis);
        return (index, indices, values) -> {
            one.load(index);
            other.load(index);
            for (int count = 0; ; count++) {
                int place = Math.min(one.place(), other.place());
                if (place == Cursor.END) {
                    return count;
                }
                indices[count] = place;
                values[count] = MappedView.apply(function, one.pop(place), other.pop(place));
            }
        };
    }

    @Override
    public boolean isSparse() {
        return sparse;
    }

    @Override
    public Axis fastAxis() {
        return left.fastAxis();
    }

    @Override
    List<?> recipe() {
        return List.of(left, right, function);
    }

    /** Walks the entries of one line. */
    private static final class Cursor {
        static final int END = Integer.MAX_VALUE;

        private final SparseReader reader;
        private final int[] indices;
        private final double[] values;
        private int count;
        private int next;

        Cursor(Matrix matrix, Axis axis) {
            reader = matrix.sparseReader(axis);
            indices = new int[axis.lineLength(matrix)];
            values = new double[indices.length];
        }

        void load(int line) {
            count = reader.read(line, indices, values);
            next = 0;
        }

        int place() {
            return next < count ? indices[next] : END;
        }

        double pop(int place) {
            return place() == place ? values[next++] : 0;
        }
    }
}
