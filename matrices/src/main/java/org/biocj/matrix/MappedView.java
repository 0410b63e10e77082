package org.biocj.matrix;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.parallel.Parallel;

/** A function of each cell of another matrix and, optionally, of a value for its row or column. */
final class MappedView extends LazyView {
    private static final int FEWEST_REMEMBERED = 32;

    private final Matrix source;
    private final Axis operandAxis;
    /** One value for each line of the operand axis, or a single one for all. */
    private final DoubleList operands;

    private final DoubleBinaryOperator function;
    private final boolean sparse;
    private final Axis fastAxis;

    private MappedView(
            Matrix source, Axis operandAxis, DoubleList operands, DoubleBinaryOperator function, boolean sparse) {
        super(source.rowCount(), source.columnCount(), Dimnames.converted(source, "a computed matrix"));
        this.source = source;
        this.operandAxis = operandAxis;
        this.operands = operands;
        this.function = function;
        this.sparse = sparse;
        this.fastAxis = source.fastAxis();
    }

    static MappedView of(Matrix source, Axis operandAxis, DoubleList operands, DoubleBinaryOperator function) {
        boolean sparse = source.isSparse()
                && IntStream.range(0, operands.length())
                        .allMatch(i -> apply(function, 0, ValueType.widen(operands, i)) == 0);
        return new MappedView(source, operandAxis, operands, function, sparse);
    }

    /** The function's result, or missing if either argument is. */
    static double apply(DoubleBinaryOperator function, double left, double right) {
        return DoubleList.isMissingValue(left) || DoubleList.isMissingValue(right)
                ? DoubleList.MISSING
                : function.applyAsDouble(left, right);
    }

    /** The same arithmetic on a subset of the source. */
    MappedView ofSubset(Positions rows, Positions columns) {
        DoubleList chosen =
                operands.length() == 1 ? operands : operands.take(operandAxis == Axis.ROWS ? rows : columns);
        return new MappedView(
                SubsetView.of(source).with(Dimnames.NONE).take(rows).takeColumns(columns),
                operandAxis,
                chosen,
                function,
                sparse);
    }

    /** A function of a sparse matrix in memory has its entries in the same places, so only the values are new. */
    @Override
    public Matrix realize() {
        if (!sparse || !(source instanceof SparseMatrix stored)) {
            return super.realize();
        }
        double[] values = new double[stored.entries().count()];
        int half = columnCount() / 2;
        DoubleList all = Parallel.both(
                values.length,
                () -> fill(stored, 0, half, values),
                () -> fill(stored, half, columnCount(), values),
                (left, right) -> DoubleList.adopt(values));
        int[] pointers = SparseAssembly.pointers(columnCount(), stored::size);
        return new SparseMatrix(
                rowCount(),
                pointers,
                new SparseEntries(stored.entries().rows(), NumberStore.of(all), ValueType.DOUBLE),
                dimnames());
    }

    private double[] fill(SparseMatrix stored, int from, int to, double[] target) {
        SparseReader reader = sparseReader(ReadPlan.range(this, Axis.COLUMNS, from, to));
        int[] indices = new int[rowCount()];
        double[] values = new double[rowCount()];
        for (int column = from; column < to; column++) {
            System.arraycopy(values, 0, target, stored.start(column), reader.read(column, indices, values));
        }
        return target;
    }

    /** The operands of each line: one for each cell, or one for all. A reader of a single line must not copy those of all. */
    private IntFunction<double[]> operandsOfLine(ReadPlan plan) {
        if (plan.axis() == operandAxis && operands.length() != 1) {
            double[] one = new double[1];
            return line -> {
                operands.copyTo(line, one, 0, 1);
                return one;
            };
        }
        double[] all = new double[operands.length() == 1 ? 1 : plan.blockLength()];
        operands.copyTo(operands.length() == 1 ? 0 : plan.blockStart(), all, 0, all.length);
        return line -> all;
    }

    /** This view and those like it beneath, innermost first. One reader serves them all, so a long chain needs no stack. */
    private List<MappedView> chain() {
        Deque<MappedView> chain = new ArrayDeque<>();
        Matrix next = this;
        while (next instanceof MappedView step && step.sparse == sparse) {
            chain.push(step);
            next = step.source instanceof SubsetView subset ? subset.reordered().orElse(null) : step.source;
        }
        return List.copyOf(chain);
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        int length = plan.blockLength();
        if (sparse) {
            return sparseReader(plan).dense(length);
        }
        List<MappedView> chain = chain();
        MatrixReader reader = chain.get(0).source.reader(plan);
        List<IntFunction<double[]>> operandsOf =
                chain.stream().map(step -> step.operandsOfLine(plan)).toList();
        return (index, buffer) -> {
            reader.read(index, buffer);
            for (int step = 0; step < chain.size(); step++) {
                DoubleBinaryOperator own = chain.get(step).function;
                double[] right = operandsOf.get(step).apply(index);
                for (int i = 0; i < length; i++) {
                    buffer[i] = apply(own, buffer[i], right[right.length == 1 ? 0 : i]);
                }
            }
        };
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        if (!sparse) {
            return super.sparseReader(plan);
        }
        List<MappedView> chain = chain();
        SparseReader reader = chain.get(0).source.sparseReader(plan);
        List<IntFunction<double[]>> operandsOf =
                chain.stream().map(step -> step.operandsOfLine(plan)).toList();
        Memo memo = new Memo();
        return (index, indices, values) -> {
            int count = reader.read(index, indices, values);
            for (int step = 0; step < chain.size(); step++) {
                DoubleBinaryOperator own = chain.get(step).function;
                double[] right = operandsOf.get(step).apply(index);
                if (right.length == 1 && count >= FEWEST_REMEMBERED) {
                    memo.applyToAll(own, values, count, right[0]);
                } else {
                    for (int i = 0; i < count; i++) {
                        values[i] = apply(own, values[i], right[right.length == 1 ? 0 : indices[i]]);
                    }
                }
            }
            return count;
        };
    }

    /** Counts repeat a few small numbers, so the result for each is computed once in a line. */
    private static final class Memo {
        private static final int SLOTS = 256;
        /** The three lowest bits of the exponent and the five highest of the fraction tell 1 to 64 apart. */
        private static final int SHIFT = 47;

        private final long[] keys = new long[SLOTS];
        private final double[] results = new double[SLOTS];

        void applyToAll(DoubleBinaryOperator function, double[] values, int count, double operand) {
            // No slot now holds a key that would be looked up in it.
            Arrays.fill(keys, 0);
            keys[0] = -1;
            for (int i = 0; i < count; i++) {
                long key = Double.doubleToRawLongBits(values[i]);
                int slot = (int) (key >>> SHIFT) & (SLOTS - 1);
                if (keys[slot] != key) {
                    keys[slot] = key;
                    results[slot] = apply(function, values[i], operand);
                }
                values[i] = results[slot];
            }
        }
    }

    @Override
    public OptionalInt entryCount(Axis axis, int line) {
        return sparse && !(source instanceof MappedView) ? source.entryCount(axis, line) : OptionalInt.empty();
    }

    @Override
    public boolean isSparse() {
        return sparse;
    }

    @Override
    public Axis fastAxis() {
        return fastAxis;
    }

    @Override
    List<?> recipe() {
        return List.of(source, operandAxis, operands, function);
    }
}
