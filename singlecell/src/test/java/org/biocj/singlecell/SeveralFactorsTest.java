package org.biocj.singlecell;

import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.CrossTable;
import org.biocj.matrix.DenseMatrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SeveralFactorsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            cells <- S4Vectors::DataFrame(donor = c("d2", "d1", "d2", "d1", "d2"), type = c("T", "T", "B", "T", "T"))
            bulk <- scuttle::summarizeAssayByGroup(matrix(1:10, 2), cells, statistics = "sum")
            bulk <- bulk[, order(bulk$type, bulk$donor)]; colnames(bulk) <- paste(bulk$donor, bulk$type, sep = ".")
            """)
            .viewing(BiocFrame.class, BiocFrame::columns)
            .viewing(DenseMatrix.class, DenseMatrix::values);

    private static final BiocFrame CELLS = BiocFrame.builder()
            .column("donor", StringList.of("d2", "d1", "d2", "d1", "d2"))
            .column("type", StringList.of("T", "T", "B", "T", "T"))
            .build();

    @Test
    void pseudobulk() {
        SummarizedExperiment bulk = Aggregation.acrossCells(DenseMatrix.of(2, 5, IntegerList.range(1, 11)), CELLS);
        R.expect("SummarizedExperiment::assay(bulk) + 0", bulk.assay("sum"));
        R.expect("SummarizedExperiment::colData(bulk)[c('ncells', 'donor', 'type')]", bulk.columnData());
    }

    @Test
    void crossTable() {
        R.expect(
                "unclass(table(cells$donor, replace(cells$type, 1, NA)))",
                CrossTable.of(CELLS.column("donor"), StringList.of(null, "T", "B", "T", "T")));
    }
}
