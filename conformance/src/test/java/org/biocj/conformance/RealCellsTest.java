package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.rds.Rds;
import org.biocj.singlecell.Clusters;
import org.biocj.singlecell.Embedding;
import org.biocj.singlecell.NeighborGraph;
import org.biocj.singlecell.NeighborIndex;
import org.biocj.singlecell.Neighbors;
import org.biocj.testing.Recorded;
import org.biocj.utils.NamedList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Clusters and embeddings of the 2,370 cells of Harmony's cell lines, against igraph, uwot and Rtsne. */
class RealCellsTest {
    private static final String FILE = "samples/analysis/immunogenomics+harmony/cell_lines.rda";

    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(igraph)
            load("%s/%s")
            set.seed(1)
            cells <- as.matrix(cell_lines$scaled_pcs)
            graph <- bluster::makeSNNGraph(cells, 10)
            score <- function(clusters) modularity(graph, membership(clusters), E(graph)$weight)
            near <- function(x) asplit(BiocNeighbors::findKNN(x, 15)$index, 1)
            kept <- function(embedded) mean(lengths(Map(intersect, near(cells), near(embedded)))) / 15
            """.formatted(System.getProperty("biocj.corpus"), FILE));

    @Test
    void theResultsAreAsGoodAsThoseOfR() throws IOException {
        NamedList lines = (NamedList) Rds.readWorkspace(Corpus.path(FILE)).getOrNull("cell_lines");
        DenseMatrix cells = DenseMatrix.fromFrame((BiocFrame) lines.getOrNull("scaled_pcs"));
        Neighbors truth = NeighborIndex.exact(cells).neighbors(15);
        Neighbors found = NeighborIndex.approximate(cells, 1).neighbors(Embedding.TSNE_NEIGHBORS);
        NeighborGraph graph = NeighborGraph.of(truth.nearest(NeighborGraph.NEIGHBORS));

        assertThat(shared(truth, found.nearest(15))).isGreaterThan(0.95);
        R.expect("as.integer(ecount(graph))", (int) graph.edgeCount());
        R.expectAtLeast("0.99 * score(cluster_louvain(graph))", graph.modularity(Clusters.multilevel(graph, 1, 1), 1));
        R.expectAtLeast("0.99 * score(cluster_louvain(graph))", graph.modularity(Clusters.leiden(graph, 1, 1), 1));
        R.expectAtLeast("0.99 * score(cluster_walktrap(graph))", graph.modularity(Clusters.walktrap(graph, 1, 1), 1));
        R.expectAtLeast("kept(uwot::umap(cells, min_dist = 0.1)) - 0.02", kept(truth, Embedding.umap(found, 1)));
        R.expectAtLeast(
                "kept(Rtsne::Rtsne(cells, pca = FALSE)$Y) - 0.02",
                kept(truth, Embedding.tsne(found, 1, warning -> {})));
    }

    private static double kept(Neighbors truth, Embedding embedding) {
        return shared(truth, NeighborIndex.exact(embedding.run()).neighbors(truth.count()));
    }

    private static double shared(Neighbors one, Neighbors other) {
        int k = one.count();
        long hits = IntStream.range(0, one.cellCount() * k)
                .filter(i -> IntStream.range(0, k)
                        .anyMatch(rank -> other.position(i / k, rank) == one.position(i / k, i % k)))
                .count();
        return (double) hits / one.cellCount() / k;
    }
}
