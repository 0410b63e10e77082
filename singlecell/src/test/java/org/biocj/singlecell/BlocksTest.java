package org.biocj.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.singlecell.PcaOptions.Blocking;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks, scaling, thresholds and ranks, against scran and base R. */
class BlocksTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(scran)
            values <- function(genes, cells) {
              i <- seq_len(genes * cells) - 1
              matrix(ifelse(i^2 %% 101 < 40, 0, i^2 %% 1009 %% 13 - 3 + (i %/% genes %% 5 == 0) * (i %% genes %% 3)), genes)
            }
            blocks <- function(cells) (seq_len(cells) - 1) %% 5 == 0
            x <- values(9, 90); block <- blocks(90); group <- (0:89)^2 %% 7
            markers <- function(effect, ...) {
              own <- scoreMarkers(x, group, ...)[["2"]]
              unname(lapply(own[paste0(c("mean.", "min.", "median.", "max.", "rank."), effect)], unname))
            }
            pca <- function(genes, cells, how, scaled) {
              y <- t(values(genes, cells)); b <- blocks(cells)
              sizes <- ave(y[, 1], b, FUN = length); w <- pmin(sizes, 1000) / sizes
              residuals <- if (how == "WEIGHT") sweep(y, 2, cov.wt(y, w)$center) else apply(y, 2, function(v) v - ave(v, b))
              s <- if (scaled) sqrt(colSums(w * residuals^2) / (sum(w) - 1)) else rep(1, genes)
              rotation <- svd(sqrt(w) * scale(residuals, FALSE, s))$v[, 1:2]
              scored <- scale(if (how == "REGRESS") residuals else y, TRUE, s)
              round(c(abs(scored %*% rotation)[1:3, ], sum(apply(scored, 2, var))), 4)
            }
            """);

    private final Matrix small = values(9, 90);
    private final IntegerList group = numbers(90, cell -> cell * cell % 7);

    private static IntegerList numbers(int count, IntUnaryOperator of) {
        return IntegerList.adopt(IntStream.range(0, count).map(of).toArray());
    }

    private static Matrix values(int genes, int cells) {
        return SparseMatrix.copyOf(DenseMatrix.of(genes, cells, numbers(genes * cells, i -> {
            int shift = i / genes % 5 == 0 ? i % genes % 3 : 0;
            return i * i % 101 < 40 ? 0 : i * i % 1009 % 13 - 3 + shift;
        })));
    }

    private static IntegerList blocks(int cells) {
        return numbers(cells, cell -> cell % 5 == 0 ? 1 : 0);
    }

    @Test
    void variancesWithinBlocks() {
        BiocFrame model = VariableGenes.model(small.map(Math::abs), blocks(90));

        R.expect(
                "with(suppressWarnings(modelGeneVar(abs(x), block = block, equiweight = FALSE)), list(mean, total))",
                List.of(model.doubles("mean"), model.doubles("variance")));
    }

    @Test
    void aBlockOfOneCellHasNoSayInTheTrend() {
        IntegerList lone = numbers(90, cell -> cell == 0 ? 1 : 0);

        R.expect("apply(x[, -1], 1, var)", VariableGenes.model(small, lone).doubles("variance"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VariableGenes.model(small, IntegerList.range(0, 90)))
                .withMessageContaining("each has one");
    }

    /** The first size has a block beyond the full weight, and the second more genes than cells. */
    @ParameterizedTest
    @CsvSource({"7, 1500", "41, 30"})
    void components(int genes, int cells) {
        for (Blocking how : Blocking.values()) {
            PcaOptions options = PcaOptions.defaults().withComponents(2).withBlock(blocks(cells), how);
            String call = "pca(" + genes + ", " + cells + ", '" + how + "', ";

            R.expect(call + "FALSE)", outline(Pca.of(values(genes, cells), options)));
            R.expect(call + "TRUE)", outline(Pca.of(values(genes, cells), options.withScaling())));
        }
    }

    @Test
    void scalingPassesOverAConstantFeature() {
        Matrix constant = DenseMatrix.of(1, 90, Bioc.repeat(DoubleList.of(0.1), 90));
        Pca pca = Pca.of(
                Bioc.<Matrix>combine(small, constant),
                PcaOptions.defaults().withComponents(2).withScaling());

        R.expect("round(c(abs(prcomp(t(x), scale. = TRUE)$x)[1:3, 1:2], 9), 4)", outline(pca));
    }

    private static DoubleList outline(Pca pca) {
        Matrix first = pca.scores().subsetRows(Subscript.range(0, 3));
        return Bioc.combine(first.column(0), first.column(1), DoubleList.of(pca.totalVariance()))
                .map(value -> Math.rint(Math.abs(value) * 1e4) / 1e4)
                .withNames(Names.NONE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2.5, -1})
    void markersWithAThreshold(double threshold) {
        MarkerOptions options =
                MarkerOptions.defaults().withThreshold(threshold).withMinimumRanks();
        BiocFrame plain = Markers.score(small, group, options).get("2");
        BiocFrame blocked =
                Markers.score(small, group, options.withBlock(blocks(90))).get("2");

        Map.of("cohen", "logFC.cohen", "auc", "AUC").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(effect -> {
                    String call = "markers('" + effect.getValue() + "', lfc = " + threshold;
                    R.expect(call + ")", plain.frame(effect.getKey()).columns());
                    R.expect(
                            call + ", block = block)",
                            blocked.frame(effect.getKey()).columns());
                });
    }

    @Test
    void groupsThatShareNoBlockAreNotCompared() {
        MarkerOptions options = MarkerOptions.defaults().withBlock(group).withMinimumRanks();
        BiocFrame markers = Markers.score(small, group, options).get("2");

        R.expect("rowMeans(x[, group == 2])", markers.doubles("mean"));
        assertThat(markers.frame("auc").columns())
                .allMatch(column -> Bioc.isMissing(column).countTrue() == 9);
    }

    @Test
    void resultsDependNeitherOnThreadsNorOnStorage() {
        Matrix wide = values(520, 80).lazy().takeColumns(repeats());
        Matrix byRow = DenseMatrix.copyOf(wide.transpose()).transpose();
        IntegerList groups = numbers(wide.columnCount(), cell -> cell % 3);
        MarkerOptions options = MarkerOptions.defaults().withMinimumRanks();

        assertThat(Parallel.onThreads(1, () -> List.of(Pca.of(wide, 3, 1), Markers.score(wide, groups, options))))
                .isEqualTo(Parallel.onThreads(
                        3, () -> List.of(Pca.of(byRow, 3, 1), Markers.score(byRow, groups, options))));
    }

    private static Positions repeats() {
        return Positions.adopt(80, IntStream.range(0, 600).map(i -> i * i % 79).toArray());
    }
}
