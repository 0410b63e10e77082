package org.biocj.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.Names;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** UMAP against uwot and t-SNE against Rtsne, by the neighbours that they keep; stepping; and odd input. */
class EmbeddingTest {
    @RegisterExtension
    static final Recorded R = new Recorded(Clouds.IN_R + """
            set.seed(1)
            kept <- function(cells, embed) {
              near <- function(x) asplit(BiocNeighbors::findKNN(x, 15)$index, 1)
              mean(lengths(Map(intersect, near(cells), near(embed(cells))))) / 15
            }
            umap <- function(x) uwot::umap(x, min_dist = 0.1)
            tsne <- function(x) Rtsne::Rtsne(x, pca = FALSE)$Y
            """);

    private final List<String> warnings = new ArrayList<>();

    private static Neighbors search(Matrix cells, int k) {
        return NeighborIndex.exact(cells).neighbors(k);
    }

    private List<Embedding> brief(Neighbors neighbors) {
        return List.of(
                Embedding.umap(neighbors.nearest(14), 0.1, 40, 1, Progress.NONE),
                Embedding.tsne(neighbors, 30, 40, 1, warnings::add, Progress.NONE));
    }

    /** The two sizes are on either side of where t-SNE takes to a grid. */
    @Test
    void neighborsAreKeptAsWellAsByUwotAndRtsne() {
        for (int count : new int[] {400, 1500}) {
            Neighbors neighbors = search(Clouds.of(count, 7), Embedding.TSNE_NEIGHBORS);
            R.expectAtLeast(
                    "kept(clouds(" + count + ", 7), umap) - 0.02",
                    Clouds.recall(
                            neighbors.nearest(15),
                            search(Embedding.umap(neighbors, 1).run(), 15)));
            R.expectAtLeast(
                    "kept(clouds(" + count + ", 7), tsne) - 0.02",
                    Clouds.recall(
                            neighbors.nearest(15),
                            search(Embedding.tsne(neighbors, 1, warnings::add).run(), 15)));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void neitherThreadsNorStepsNorAnInterruptionMatter() {
        Neighbors neighbors = search(Clouds.of(2100, 4), 90);
        List<DenseMatrix> expected = Parallel.onThreads(
                1, () -> brief(neighbors).stream().map(Embedding::run).toList());
        List<DenseMatrix> resumed = Parallel.onThreads(
                3,
                () -> brief(neighbors).stream()
                        .map(EmbeddingTest::runWithBreaks)
                        .toList());
        assertThat(resumed).isEqualTo(expected);
    }

    private static DenseMatrix runWithBreaks(Embedding embedding) {
        DenseMatrix start = embedding.coordinates();
        assertThat(embedding.step()).isTrue();
        assertThatThrownBy(() -> embedding.run((task, done, total) -> {
                    if (done == total / 2) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(embedding.iterationsDone()).isEqualTo(embedding.iterationCount() / 2);
        assertThat(embedding.coordinates()).isNotEqualTo(start);
        DenseMatrix end = embedding.run();
        assertThat(embedding.step()).isFalse();
        return end;
    }

    @Test
    void fewCellsLowerThePerplexityWithAWord() {
        DenseMatrix cells = Clouds.of(87, 3)
                .withRowNames(Names.copyOf(
                        IntStream.range(0, 87).mapToObj(i -> "c" + i).toList()));
        DenseMatrix tsne = Embedding.tsne(search(cells, 90), 1, warnings::add).run();
        assertThat(warnings)
                .containsExactly("t-SNE's perplexity is lowered from 30 to 28.7, as the number of cells is only 87");
        assertThat(tsne.rowNames()).isEqualTo(cells.rowNames());
        assertThat(tsne.columnNames()).isEqualTo(Names.of("TSNE1", "TSNE2"));
    }

    @Test
    void tinyFlatOrIdenticalCellsGetFiniteCoordinates() {
        for (Matrix cells : List.of(
                Clouds.of(1, 3),
                Clouds.of(2, 3),
                Clouds.of(3, 3),
                Clouds.of(40, 1),
                Clouds.of(1300, 2).map(x -> 7))) {
            for (Embedding embedding : brief(search(cells, 90))) {
                assertThat(embedding.run().map(Math::abs).byColumn().sums().sum())
                        .isFinite();
            }
        }
    }

    @Test
    void groupsWithNoLinkStayApartThoughHalfTheirCellsAreCopies() {
        double[][] rows = Clouds.of(360, 4).toDoubleRows();
        for (int cell = 0; cell < rows.length; cell++) {
            rows[cell] = cell < 180 ? rows[cell] : rows[cell % 3];
            rows[cell][cell % 3] += cell < 180 ? 100 : 0;
        }
        Neighbors neighbors = search(DenseMatrix.fromRows(rows), 90);
        for (Embedding embedding : List.of(Embedding.umap(neighbors, 1), Embedding.tsne(neighbors, 1, warnings::add))) {
            Neighbors after = search(embedding.run(), 1);
            assertThat(IntStream.range(0, rows.length)).allMatch(cell -> after.position(cell, 0) % 3 == cell % 3);
        }
    }

    @Test
    void badSettingsAreNamed() {
        Neighbors neighbors = search(Clouds.of(200, 3), 10);
        assertThatThrownBy(() -> Embedding.tsne(neighbors, 1, warnings::add))
                .hasMessage("t-SNE at a perplexity of 30 needs 90 neighbours of each cell, but got 10");
        assertThatThrownBy(() -> Embedding.tsne(neighbors, 0, 9, 1, warnings::add, Progress.NONE))
                .hasMessageContaining("perplexity is 0");
        assertThatThrownBy(() -> Embedding.umap(neighbors, 2, 9, 1, Progress.NONE))
                .hasMessageContaining("distance is 2");
        assertThatThrownBy(() -> Embedding.umap(neighbors, 0, 0, 1, Progress.NONE))
                .hasMessageContaining("iterations is 0");
    }
}
