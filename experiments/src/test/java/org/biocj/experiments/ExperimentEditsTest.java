package org.biocj.experiments;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.Hits;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Every part of an experiment follows its rows and columns. */
class ExperimentEditsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(SingleCellExperiment)
            x <- SingleCellExperiment(list(counts = matrix(1:6, 2, dimnames = list(c("g", "h"), c("a", "b", "c")))),
              rowData = DataFrame(size = c(10L, 20L)), colData = DataFrame(type = c("T", "B", "T")),
              reducedDims = list(pca = matrix(c(0.5, 1.5, 2.5))), altExps = list(tags = SummarizedExperiment(list(n = t(7:9)))))
            colPair(x, "near") <- SelfHits(c(1, 3), c(3, 2), 3)
            parts <- function(x) {
              list(counts(x), rowData(x), colData(x), as.vector(reducedDim(x)), as.vector(assay(altExp(x))), colPair(x))
            }
            """)
            .viewing(Matrix.class, matrix -> DenseMatrix.copyOf(matrix).values())
            .viewing(BiocFrame.class, BiocFrame::columns)
            .viewing(
                    Hits.class,
                    hits -> List.of(Bioc.sort(hits).from(), Bioc.sort(hits).to()));

    private final SingleCellExperiment x = SingleCellExperiment.of(
                    "counts", DenseMatrix.of(2, 3, IntegerList.range(1, 7)))
            .withRowNames(Names.of("g", "h"))
            .withColumnNames(Names.of("a", "b", "c"))
            .withRowData(
                    BiocFrame.builder().column("size", IntegerList.of(10, 20)).build())
            .withColumnData(BiocFrame.builder()
                    .column("type", StringList.of("T", "B", "T"))
                    .build())
            .withReducedDimension("pca", DenseMatrix.of(3, 1, DoubleList.of(0.5, 1.5, 2.5)))
            .withAlternativeExperiment(
                    "tags", SummarizedExperiment.of("n", DenseMatrix.of(1, 3, IntegerList.of(7, 8, 9))))
            .withColumnPair("near", Hits.of(Positions.adopt(3, new int[] {0, 2}), Positions.adopt(3, new int[] {2, 1
            })));

    private static List<Column> parts(SingleCellExperiment x) {
        return List.of(
                x.assay("counts"),
                x.rowData(),
                x.columnData(),
                DenseMatrix.copyOf(x.reducedDimension("pca")).values(),
                DenseMatrix.copyOf(x.alternativeExperiment("tags").assay(0)).values(),
                x.columnPair("near"));
    }

    @Test
    void subsetting() {
        R.expect("parts(x[2:1, c(3, 1)])", parts(x.subset(Subscript.positions(1, 0), Subscript.positions(2, 0))));
        R.expect("parts(x['h', 2:3])", parts(x.subset(Subscript.names("h"), Subscript.range(1, 3))));
    }

    @Test
    void combining() {
        R.expect("parts(cbind(x[, 2:3], x))", parts(Bioc.combineColumns(x.subsetColumns(Subscript.range(1, 3)), x)));
        R.expect("parts(rbind(x[2, ], x))", parts(Bioc.combineRows(Bioc.tail(x, 1), x)));
    }
}
