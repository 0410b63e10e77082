package org.biocj.spark;

import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;

/** Small inputs that tests spell out. */
final class Experiments {
    static final double NA = DoubleList.MISSING;

    private Experiments() {}

    /** Counts by row, and a column "group" in the column data. */
    static SingleCellExperiment of(Names features, Names cells, Column groups, double[]... rows) {
        return SingleCellExperiment.of(
                        BiocFrame.empty(rows.length).withRowNames(features),
                        BiocFrame.builder()
                                .column("group", groups)
                                .rowNames(cells)
                                .build())
                .withAssay("counts", DenseMatrix.fromRows(rows));
    }

    static double[] row(double... values) {
        return values;
    }
}
