package org.biocj.io.anndata.mapping;

import java.util.OptionalInt;
import org.biocj.matrix.Axis;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SpareCopy;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;

/** Sorted pairs as a matrix with a column for each node. It copies nothing, since graphs may fill most of the heap. */
final class Links extends PlannedMatrix {
    private final int[] pointers;
    private final Positions partners;
    private final DoubleList weights;
    private final ValueType type;
    private final SpareCopy byRow = new SpareCopy(this, Axis.ROWS);

    Links(int[] pointers, Positions partners, AtomicList<?, ?> weights) {
        super(partners.sourceLength(), partners.sourceLength());
        this.pointers = pointers;
        this.partners = partners;
        this.weights = Bioc.cast(weights, DoubleList.class);
        type = weights instanceof BooleanList
                ? ValueType.BOOLEAN
                : weights instanceof IntegerList ? ValueType.INTEGER : ValueType.DOUBLE;
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        return sparseReader(plan).dense(plan.blockLength());
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        return plan.axis() == Axis.ROWS ? byRow.gatheringReader(plan) : plan.cut(this::readColumn);
    }

    private int readColumn(int node, int[] indices, double[] values) {
        int start = pointers[node];
        int count = pointers[node + 1] - start;
        for (int i = 0; i < count; i++) {
            indices[i] = partners.get(start + i);
            values[i] = weights.getOrElse(start + i, DoubleList.MISSING);
        }
        return count;
    }

    @Override
    public OptionalInt entryCount(Axis axis, int line) {
        return axis == Axis.ROWS ? OptionalInt.empty() : OptionalInt.of(pointers[line + 1] - pointers[line]);
    }

    @Override
    public boolean isSparse() {
        return true;
    }

    @Override
    public ValueType valueType() {
        return type;
    }
}
