package org.biocj.matrix;

import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.spi.Sizes;

/** Counts the combinations of two factors, as R's {@code table(a, b)} does. */
public final class CrossTable {
    private CrossTable() {}

    /**
     * A matrix of integers with a row for each level of the first column and a column for each of the second, once they
     * are {@link Bioc#factorize factorized}. A row that is missing in either is not counted.
     */
    public static DenseMatrix of(Column rows, Column columns) {
        Sizes.require("CrossTable", "the second column", columns.length(), "value", rows.length());
        Factor down = Bioc.factorize(rows);
        Factor across = Bioc.factorize(columns);
        int height = down.levels().length();
        int[] counts = new int
                [Sizes.checked("CrossTable", (long) height * across.levels().length())];
        for (int row = 0; row < down.length(); row++) {
            if (!down.isMissing(row) && !across.isMissing(row)) {
                counts[down.code(row) + height * across.code(row)]++;
            }
        }
        return DenseMatrix.of(height, across.levels().length(), IntegerList.adopt(counts))
                .withRowNames(Names.from(down.levels()))
                .withColumnNames(Names.from(across.levels()));
    }
}
