package org.biocj.matrix;

/**
 * A matrix whose readers make use of a {@link ReadPlan}, as one in a file does, or one that passes the plan on to another.
 * It needs its two sizes and {@link #reader(ReadPlan)}. Asked without a plan, it gets one that names no lines.
 */
public interface PlannedMatrix extends Matrix {
    @Override
    MatrixReader reader(ReadPlan plan);

    @Override
    default SparseReader sparseReader(ReadPlan plan) {
        return reader(plan).sparse(plan.blockLength());
    }

    @Override
    default MatrixReader reader(Axis axis) {
        return reader(ReadPlan.range(this, axis, 0, 0));
    }

    @Override
    default SparseReader sparseReader(Axis axis) {
        return sparseReader(ReadPlan.range(this, axis, 0, 0));
    }
}
