package org.biocj.singlecell;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each step on a small made-up matrix, against scuttle, scran and base R. */
class StepsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(scran)
            counts <- matrix(pmax(0, (0:95)^2 %% 23 - 6), 8)
            group <- factor(rep(c("p", "q", "r"), 4))
            qc <- perCellQCMetrics(counts, subsets = list(first = 1:3))
            logs <- normalizeCounts(counts)
            markers <- scoreMarkers(counts, group)$q
            summaries <- function(effect) unname(as.list(markers[paste0(c("mean.", "min.", "median.", "max."), effect)]))
            """)
            .viewing(Matrix.class, matrix -> DenseMatrix.copyOf(matrix).values());

    private final Matrix counts = SparseMatrix.copyOf(DenseMatrix.of(
            8,
            12,
            DoubleList.adopt(IntStream.range(0, 96)
                    .mapToDouble(i -> Math.max(0, i * i % 23 - 6))
                    .toArray())));
    private final Factor group = Bioc.repeat(Factor.of("p", "q", "r"), 4);
    private final BiocFrame qc = QualityControl.metrics(counts, Map.of("first", Subscript.range(0, 3)));
    private final Matrix logs = Normalization.logNormalize(counts, Normalization.sizeFactors(qc.doubles("sum")));

    @Test
    void qualityControl() {
        QualityControl.Thresholds thresholds = QualityControl.thresholds(qc, 1);

        R.expect("qc$sum", qc.doubles("sum"));
        R.expect("as.integer(qc$detected)", qc.integers("detected"));
        R.expect("qc$subsets_first_percent", qc.doubles("subsets_first_percent"));
        R.expect(
                "attr(isOutlier(qc$sum, 1, log = TRUE), 'thresholds')[['lower']]",
                thresholds.limits().doubles("sum").get(0));
        R.expect("!as.logical(perCellQCFilters(qc, sub.fields = TRUE, nmads = 1)$discard)", thresholds.keep());
    }

    @Test
    void normalization() {
        R.expect("logs", logs);
        R.expect(
                "ave(qc$sum, group, FUN = function(sums) sums / mean(sums))",
                Normalization.sizeFactors(qc.doubles("sum"), group));
    }

    @Test
    void variancesAndComponents() {
        BiocFrame model = VariableGenes.model(logs);
        Pca pca = Pca.of(logs, 2, 1);

        R.expect(
                "list(rowMeans(logs), apply(logs, 1, var))", List.of(model.doubles("mean"), model.doubles("variance")));
        R.expect("sum(apply(logs, 1, var))", pca.totalVariance());
        R.expect("round(prcomp(t(logs))$sdev[1:2]^2, 5)", rounded(pca.variances()));
        // A component's sign is arbitrary.
        R.expect(
                "round(abs(prcomp(t(logs))$x[, 2]), 5)",
                rounded(pca.scores().column(1).map(Math::abs)));
    }

    private static DoubleList rounded(DoubleList values) {
        return values.map(value -> Math.rint(value * 1e5) / 1e5).withNames(Names.NONE);
    }

    @Test
    void markers() {
        BiocFrame markers = Markers.score(counts, group).get("q");

        R.expect("summaries('logFC.cohen')", markers.frame("cohen").columns());
        R.expect("summaries('AUC')", markers.frame("auc").columns());
        R.expect("with(markers, self.average - other.average)", markers.doubles("logFoldChange.mean"));
        R.expect("with(markers, self.detected - other.detected)", markers.doubles("deltaDetected.mean"));
    }

    @Test
    void aggregation() {
        R.expect(
                "t(rowsum(t(counts), group))",
                Aggregation.acrossCells(counts, group).assay("sum"));
    }

    @Test
    void enrichment() {
        StringList universe = StringList.of("abcdefghij".split(""));
        CompressedStringList sets = CompressedStringList.of(List.of(List.of("a", "b", "j", "outside"), List.of("i")));

        R.expect(
                "phyper(c(2, 0) - 1, c(3, 1), c(7, 9), 4, lower.tail = FALSE)",
                GeneSets.test(Bioc.head(universe, 4), sets, universe).doubles("pValue"));
    }
}
