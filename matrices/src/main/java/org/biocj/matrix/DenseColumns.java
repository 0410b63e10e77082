package org.biocj.matrix;

import java.util.Objects;
import org.biocj.matrix.store.NumberStore;

/** A dense matrix whose cells lie in a store, column after column. Its subsets are lazy. */
public final class DenseColumns extends PlannedMatrix {
    private final NumberStore cells;
    private final ValueType type;
    private final SpareCopy byRow = new SpareCopy(this, Axis.ROWS);

    /** A matrix over a store of as many numbers as it has cells, without a copy. Nothing is checked. */
    public DenseColumns(int rowCount, int columnCount, NumberStore cells, ValueType type) {
        super(rowCount, columnCount);
        this.cells = cells;
        this.type = type;
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        if (plan.checkedFor(this).axis() == Axis.ROWS) {
            return byRow.gatheringReader(plan).dense(plan.blockLength());
        }
        return (column, buffer) -> cells.copyTo(
                (long) Objects.checkIndex(column, columnCount()) * rowCount() + plan.blockStart(),
                buffer,
                0,
                plan.blockLength());
    }

    @Override
    public ValueType valueType() {
        return type;
    }
}
