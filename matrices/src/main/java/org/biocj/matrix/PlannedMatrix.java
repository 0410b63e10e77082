package org.biocj.matrix;

/**
 * The base of a matrix whose readers make use of a {@link ReadPlan}, as one in a file does, or pass it on to another. A
 * subclass needs only {@link #reader(ReadPlan)}. Asked without a plan, it gets one that names no lines.
 */
public abstract class PlannedMatrix implements Matrix {
    private final int rowCount;
    private final int columnCount;

    /** A matrix of this size. */
    protected PlannedMatrix(int rowCount, int columnCount) {
        this.rowCount = rowCount;
        this.columnCount = columnCount;
    }

    @Override
    public abstract MatrixReader reader(ReadPlan plan);

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        return reader(plan).sparse(plan.blockLength());
    }

    @Override
    public final MatrixReader reader(Axis axis) {
        return reader(ReadPlan.range(this, axis, 0, 0));
    }

    @Override
    public final SparseReader sparseReader(Axis axis) {
        return sparseReader(ReadPlan.range(this, axis, 0, 0));
    }

    @Override
    public final int rowCount() {
        return rowCount;
    }

    @Override
    public final int columnCount() {
        return columnCount;
    }

    /** The cells at the corners, for which their lines are read. */
    @Override
    public String toString() {
        return MatrixPrinter.print(isSparse() ? "lazy sparse Matrix" : "lazy Matrix", this);
    }
}
