package org.biocj.rds.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biocj.rds.edits.Written.fixture;

import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

/** A class goes, with a warning, after an edit that its validity function in R refuses. */
class SubclassValidityTest {
    private static final SummarizedExperiment DESEQ = fixture("given", "deseq", SummarizedExperiment.class);

    private static Matrix counts(int value) {
        int cells = DESEQ.rowCount() * DESEQ.columnCount();
        return DenseMatrix.of(
                DESEQ.rowCount(),
                DESEQ.columnCount(),
                IntegerList.range(0, cells).map(i -> i == cells - 1 ? value : 1));
    }

    private static void assertRefused(SummarizedExperiment experiment, String reason) {
        Written written = Written.of(experiment);
        assertThat(written.classes()).containsExactly("RangedSummarizedExperiment");
        assertThat(written.warnings()).anyMatch(warning -> warning.contains(reason));
    }

    @Test
    void deseqNeedsDenseCountsAndItsDesignsColumns() {
        assertThat(Written.of(DESEQ.withAssay("counts", counts(0))).classes()).containsExactly("DESeqDataSet");
        assertThat(Written.of(DESEQ.withAssay("counts", counts(0).lazy())).classes())
                .containsExactly("DESeqDataSet");
        assertRefused(DESEQ.withAssay("counts", counts(-1)), "negative");
        assertRefused(DESEQ.withAssay("counts", SparseMatrix.copyOf(counts(0))), "dense");
        assertRefused(DESEQ.withAssay("counts", counts(0).map(Math::sqrt)), "integers");
        assertRefused(
                DESEQ.withColumnData(DESEQ.columnData().withColumn("dose", StringList.of("a", "b", "c"))), "not text");
    }
}
