package org.biocj.rds.matrix;

import java.util.Arrays;
import java.util.List;
import org.biocj.matrix.Axis;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.ValueType;

/** Runs of equal cells, column after column. There may be more cells than a list holds. */
final class RunMatrix extends PlannedMatrix {
    private final ValueType type;
    private final double[] values;

    /** The position after each run, strictly ascending. */
    private final long[] ends;

    private RunMatrix(List<Integer> sizes, ValueType type, double[] values, long[] ends) {
        super(sizes.get(0), sizes.get(1));
        this.type = type;
        this.values = values;
        this.ends = ends;
    }

    /** The cells of an array of any number of dimensions. */
    static LazyArray.Cells cells(List<Integer> sizes, ValueType type, double[] values, long[] ends) {
        if (sizes.size() == 2) {
            return new LazyArray.Flat(new RunMatrix(sizes, type, values, ends));
        }
        return new LazyArray.Deep(type, at -> {
            long position = 0;
            for (int d = at.length - 1; d >= 0; d--) {
                position = position * sizes.get(d) + at[d];
            }
            return values[runOf(ends, position)];
        });
    }

    private static int runOf(long[] ends, long position) {
        return Math.abs(Arrays.binarySearch(ends, position) + 1);
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        long lineStep = plan.checkedFor(this).axis() == Axis.ROWS ? 1 : rowCount();
        long cellStep = plan.axis() == Axis.ROWS ? rowCount() : 1;
        return (line, buffer) -> {
            long position = line * lineStep + plan.blockStart() * cellStep;
            int run = 0;
            for (int i = 0; i < plan.blockLength(); i++, position += cellStep) {
                if (position >= ends[run]) {
                    run = position < ends[run + 1] ? run + 1 : runOf(ends, position);
                }
                buffer[i] = values[run];
            }
        };
    }

    @Override
    public ValueType valueType() {
        return type;
    }

    @Override
    public boolean isSparse() {
        return values.length == 1 && values[0] == 0;
    }
}
