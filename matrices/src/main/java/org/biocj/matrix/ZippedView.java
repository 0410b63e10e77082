package org.biocj.matrix;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.spi.Sizes;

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
    public MatrixReader reader(ReadPlan plan) {
        if (sparse) {
            return sparseReader(plan).dense(plan.blockLength());
        }
        MatrixReader leftReader = left.reader(plan);
        MatrixReader rightReader = right.reader(plan);
        double[] others = new double[plan.blockLength()];
        return (index, buffer) -> {
            leftReader.read(index, buffer);
            rightReader.read(index, others);
            for (int i = 0; i < others.length; i++) {
                buffer[i] = MappedView.apply(function, buffer[i], others[i]);
            }
        };
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        if (!sparse) {
            return super.sparseReader(plan);
        }
        Cursor one = new Cursor(left, plan);
        Cursor other = new Cursor(right, plan);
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

        Cursor(Matrix matrix, ReadPlan plan) {
            reader = matrix.sparseReader(plan);
            indices = new int[plan.blockLength()];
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
