package org.biocj.spark;

import java.io.Serializable;
import java.util.List;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.utils.DoubleList;

/** A job that boils cells down to a few columns for each feature. The summaries of any parts merge into that of the whole. */
interface Summary extends Serializable {
    /** The summary of one piece's cells. Its row data is ignored. */
    SummarizedExperiment of(OpenFile file, OpenFile.Assay assay);

    /**
     * The summary of several parts that have the same features in the same order. Its row data is ignored.
     *
     * @param files for each part, a file that went into it, for messages
     */
    SummarizedExperiment merge(List<SummarizedExperiment> parts, List<String> files);

    /** A sum in which NA prevails over NaN, as in the library's own sums. */
    static double plus(double left, double right) {
        return DoubleList.isMissingValue(left) || DoubleList.isMissingValue(right) ? DoubleList.MISSING : left + right;
    }
}
