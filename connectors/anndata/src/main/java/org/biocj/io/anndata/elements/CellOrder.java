package org.biocj.io.anndata.elements;

import java.util.stream.IntStream;
import org.biocj.utils.Column;
import org.biocj.utils.Positions;

/** R's first dimension runs fastest, and NumPy's last. */
final class CellOrder {
    private CellOrder() {}

    static Column fromNumPy(Column cells, int[] sizes) {
        return toNumPy(
                cells,
                IntStream.range(0, sizes.length)
                        .map(i -> sizes[sizes.length - 1 - i])
                        .toArray());
    }

    static Column toNumPy(Column cells, int[] sizes) {
        int count = cells.length();
        int[] order = new int[count];
        // The order of the first dimensions is known. Each of its entries spreads over the next dimension, from the
        // back.
        for (int dimension = 0, known = 1; dimension < sizes.length && count > 0; known *= sizes[dimension++]) {
            int size = sizes[dimension];
            for (int entry = known - 1; entry >= 0; entry--) {
                for (int i = size - 1, first = order[entry]; i >= 0; i--) {
                    order[entry * size + i] = first + i * known;
                }
            }
        }
        return cells.take(Positions.adopt(count, order));
    }
}
