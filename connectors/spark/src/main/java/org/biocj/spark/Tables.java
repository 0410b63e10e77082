package org.biocj.spark;

import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Notices;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;

/** Gives the values that have rows the shape of a frame. */
final class Tables {
    /** The added column that names each row's file. */
    static final String FILE = "file";

    /** The added column of row names. */
    static final String ROW_NAME = "row_name";

    private Tables() {}

    /** A file's object, or its part, as a table. A vector or a compressed list is the one column "value". */
    static BiocFrame of(Object value, Notices notices) {
        if (value instanceof SummarizedExperiment || (value instanceof Matrix matrix && matrix.isSparse())) {
            throw new IllegalArgumentException(
                    "it holds " + (value instanceof Matrix ? "a sparse matrix" : "an experiment")
                            + ", which is no table; give the option part, such as colData, rowData or assays/counts");
        } else if (value instanceof BiocFrame frame) {
            return frame;
        } else if (!(value instanceof Column) || value instanceof NamedList) {
            return Formats.select(
                    value, BiocFrame.class, FormatOptions.defaults().withNotices(notices));
        }
        return PlainColumns.lower(value, notices);
    }
}
