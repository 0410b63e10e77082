package org.biocj.singlecell;

import java.util.List;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.jspecify.annotations.Nullable;

/** The blocks of some cells, such as their batches, and how much each counts. */
final class Blocks {
    /** A block of this many cells is measured well enough, and a larger one must not outvote it. */
    private static final int FULL_WEIGHT = 1000;

    private final Factor factor;
    private final int[] codes;
    private final int[] sizes;

    /** Without a column, all cells are in one block. */
    Blocks(String operation, @Nullable Column block, int cellCount) {
        factor = block == null ? CellChecks.oneBlock(cellCount) : CellChecks.groups(operation, block, cellCount);
        codes = factor.codes().stream().toArray();
        sizes = Bioc.table(factor).stream().toArray();
    }

    int count() {
        return sizes.length;
    }

    int of(int cell) {
        return codes[cell];
    }

    int size(int block) {
        return sizes[block];
    }

    /** How much so many cells of one block count against those of other blocks. */
    double weight(int cells) {
        return count() == 1 ? 1 : Math.min(cells, FULL_WEIGHT);
    }

    /** The columns of each block, without a copy. */
    List<Matrix> split(Matrix values) {
        return List.copyOf(Bioc.splitColumns(values.lazy(), factor).values());
    }
}
