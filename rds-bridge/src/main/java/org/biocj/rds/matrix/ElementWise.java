package org.biocj.rds.matrix;

import java.util.function.DoubleBinaryOperator;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.DoubleList;

/** Applies a {@link CellFunction} lazily, to arrays that have values. */
final class ElementWise {
    /** A NaN that stands for a missing cell, which {@link Matrix#map} and {@link Matrix#zip} would hand to no function. */
    private static final long DISGUISE = 0x7FF8_4E41_4E41_4E41L;

    private ElementWise() {}

    /** A function of each cell and of a column of values: one for all, or one for each place along a dimension. */
    static LazyArray map(LazyArray array, CellFunction function, Matrix values, int along) {
        boolean single = values.rowCount() == 1;
        if (array.rank() != 2) {
            return zip(
                    array,
                    array.withCells(new LazyArray.Deep(
                            values.valueType(), at -> MatrixSlots.cell(values, single ? 0 : at[along], 0))),
                    function);
        }
        Matrix source = array.matrix().orElseThrow();
        return array.withCells(new LazyArray.Flat(new DeferredMatrix(source, () -> {
            ValueType type = function.typing().of(source.valueType(), values.valueType());
            Matrix cells = input(source, function);
            Matrix operands = input(values, function);
            return typed(
                    type,
                    single
                            ? cells.map(MatrixSlots.cell(operands, 0, 0), formula(function, type))
                            : cells.map(
                                    along == 0 ? Axis.ROWS : Axis.COLUMNS,
                                    operands.column(0),
                                    formula(function, type)));
        })));
    }

    /** A function of the corresponding cells of two arrays of one size. */
    static LazyArray zip(LazyArray left, LazyArray right, CellFunction function) {
        if (left.rank() != 2) {
            LazyArray.Deep one = left.deep();
            LazyArray.Deep other = right.deep();
            ValueType type = function.typing().of(one.type(), other.type());
            return left.withCells(new LazyArray.Deep(
                    type, at -> function.apply(one.at().apply(at), other.at().apply(at), type)));
        }
        Matrix one = left.matrix().orElseThrow();
        Matrix other = right.matrix().orElseThrow();
        return left.withCells(new LazyArray.Flat(new DeferredMatrix(one, () -> {
            ValueType type = function.typing().of(one.valueType(), other.valueType());
            return typed(type, input(one, function).zip(input(other, function), formula(function, type)));
        })));
    }

    private static Matrix input(Matrix matrix, CellFunction function) {
        return function.seesMissing() ? new Recast(matrix, ValueType.DOUBLE, true) : matrix;
    }

    private static DoubleBinaryOperator formula(CellFunction function, ValueType type) {
        return (x, y) -> function.apply(reveal(x), reveal(y), type);
    }

    private static Matrix typed(ValueType type, Matrix doubles) {
        return type == ValueType.DOUBLE ? doubles : new Recast(doubles, type, false);
    }

    private static void disguise(double[] cells, int count) {
        for (int i = 0; i < count; i++) {
            if (DoubleList.isMissingValue(cells[i])) {
                cells[i] = Double.longBitsToDouble(DISGUISE);
            }
        }
    }

    private static double reveal(double cell) {
        return Double.doubleToRawLongBits(cell) == DISGUISE ? DoubleList.MISSING : cell;
    }

    /** The cells of a matrix under another type, with the missing ones in disguise if asked. */
    private static final class Recast extends PlannedMatrix {
        private final Matrix source;
        private final ValueType type;
        private final boolean disguises;

        Recast(Matrix source, ValueType type, boolean disguises) {
            super(source.rowCount(), source.columnCount());
            this.source = source;
            this.type = type;
            this.disguises = disguises;
        }

        @Override
        public MatrixReader reader(ReadPlan plan) {
            MatrixReader reader = source.reader(plan);
            int length = disguises ? plan.blockLength() : 0;
            return (index, buffer) -> {
                reader.read(index, buffer);
                disguise(buffer, length);
            };
        }

        @Override
        public SparseReader sparseReader(ReadPlan plan) {
            SparseReader reader = source.sparseReader(plan);
            return (index, indices, values) -> {
                int count = reader.read(index, indices, values);
                disguise(values, disguises ? count : 0);
                return count;
            };
        }

        @Override
        public ValueType valueType() {
            return type;
        }

        @Override
        public boolean isSparse() {
            return source.isSparse();
        }

        @Override
        public Axis fastAxis() {
            return source.fastAxis();
        }
    }
}
