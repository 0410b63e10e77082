package org.biocj.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Graphs against bluster, and clusters against igraph, leidenalg and R's k-means. */
class ClustersTest {
    @RegisterExtension
    static final Recorded R = new Recorded(Clouds.IN_R + """
            library(bluster)
            library(igraph)
            set.seed(1)
            cells <- clouds(1500, 7)
            large <- makeSNNGraph(cells, 10)
            small <- makeSNNGraph(clouds(400, 7), 10)
            edges <- function(type) {
              e <- as_data_frame(makeSNNGraph(clouds(14, 3), 3, type = type))
              e <- data.frame(from = pmin(e$from, e$to) - 1L, to = pmax(e$from, e$to) - 1L, weight = round(e$weight, 6))
              lapply(unname(e[order(e$from, e$to), ]), function(x) if (identical(x, round(x))) as.integer(x) else x)
            }
            score <- function(graph, clusters, resolution = 1) modularity(graph, clusters, E(graph)$weight, resolution)
            louvain <- function(graph, r) score(graph, membership(cluster_louvain(graph, resolution = r)), r)
            walktrap <- function(graph) score(graph, membership(cluster_walktrap(graph)))
            leidenalg <- function(graph, r) {
              write_graph(graph, file <- tempfile(), "graphml")
              code <- paste0("import igraph, leidenalg as l; print(*l.find_partition(igraph.Graph.Read_GraphML('", file,
                "'), l.RBConfigurationVertexPartition, weights='weight', seed=1, resolution_parameter=", r, ").membership)")
              score(graph, scan(text = system2("/usr/bin/python3", c("-c", shQuote(code)), stdout = TRUE)) + 1, r)
            }
            """);

    private static final DenseMatrix CELLS = Clouds.of(1500, 7);
    private static final NeighborGraph LARGE = graph(CELLS);

    private static NeighborGraph graph(DenseMatrix cells) {
        return NeighborGraph.of(NeighborIndex.exact(cells).neighbors(10));
    }

    private static List<Factor> byEachMethod(DenseMatrix cells, int k) {
        NeighborGraph graph = graph(cells);
        return List.of(
                Clusters.multilevel(graph, 1, 1),
                Clusters.leiden(graph, 1, 1),
                Clusters.walktrap(graph, 1, 1),
                Clusters.kMeans(cells, k, 1));
    }

    @Test
    void graphsAreThoseOfBluster() {
        Neighbors neighbors = NeighborIndex.exact(Clouds.of(14, 3)).neighbors(3);
        for (NeighborGraph.Weight weight : NeighborGraph.Weight.values()) {
            BiocFrame edges = NeighborGraph.of(neighbors, weight, Progress.NONE).edges();
            String call = "edges('" + weight.name().toLowerCase(Locale.ROOT) + "')";
            R.expect(call + "[1:2]", List.of(edges.integers("from"), edges.integers("to")));
            R.expect("as.double(" + call + "[[3]])", edges.doubles("weight").map(w -> Math.rint(w * 1e6) / 1e6));
        }
        BiocFrame edges = LARGE.edges();
        R.expect("as.integer(ecount(large))", (int) LARGE.edgeCount());
        R.expect(
                "round(with(as_data_frame(large), sum(weight * abs(from - to))))",
                Math.rint(edges.doubles("weight")
                        .times(edges.integers("to").minus(edges.integers("from")))
                        .sum()));
    }

    @Test
    void modularityIsThatOfIgraph() {
        IntegerList clouds = IntegerList.range(0, 1500).map(cell -> cell % 5);
        R.expect("round(score(large, 0:1499 %% 5 + 1, 0.7), 8)", Math.rint(LARGE.modularity(clouds, 0.7) * 1e8) / 1e8);
    }

    @Test
    void communitiesAreAsGoodAsThoseOfIgraphAndLeidenalg() {
        for (double r : new double[] {0.5, 1, 3}) {
            R.expectAtLeast("0.99 * louvain(large, " + r + ")", LARGE.modularity(Clusters.multilevel(LARGE, r, 1), r));
            R.expectAtLeast("0.99 * leidenalg(large, " + r + ")", LARGE.modularity(Clusters.leiden(LARGE, r, 1), r));
        }
    }

    @Test
    void walktrapIsAsGoodAsThatOfIgraphInFullAndProjected() {
        NeighborGraph small = graph(Clouds.of(400, 7));
        R.expectAtLeast("0.99 * walktrap(small)", small.modularity(Clusters.walktrap(small, 1, 1), 1));
        NeighborGraph projected = graph(Clouds.of(3100, 7));
        R.expectAtLeast(
                "0.98 * walktrap(makeSNNGraph(clouds(3100, 7), 10))",
                projected.modularity(Clusters.walktrap(projected, 1, 1), 1));
        assertThat(Clusters.walktrap(small, 5, 1).levels().length())
                .isGreaterThan(Clusters.walktrap(small, 1, 1).levels().length());
    }

    @Test
    void kMeansIsAsTightAsThatOfR() {
        Factor clusters = Clusters.kMeans(CELLS, 8, 1);
        double squares = 0;
        for (int code = 0; code < 8; code++) {
            Matrix members = CELLS.take(Bioc.which(clusters.codes().isEqualTo(code)));
            squares += members.byColumn().variances().sum() * (members.rowCount() - 1);
        }
        R.expectAtLeast("-1.01 * kmeans(cells, 8, 100, 10)$tot.withinss", -squares);
    }

    @Test
    void threadsDoNotMatter() {
        DenseMatrix cells = Clouds.of(800, 7);
        assertThat(Parallel.onThreads(1, () -> byEachMethod(cells, 5)))
                .isEqualTo(Parallel.onThreads(3, () -> byEachMethod(cells, 5)));
    }

    @Test
    void copiesOfTwoCellsAreTwoClustersWithTheLargerFirst() {
        double[][] rows = new double[70][];
        Arrays.setAll(rows, i -> new double[] {i < 30 ? 0 : 1, 5});
        Factor expected = Factor.copyOf(
                IntStream.range(0, 70).mapToObj(i -> i < 30 ? "2" : "1").toList());
        assertThat(byEachMethod(DenseMatrix.fromRows(rows), 4))
                .allSatisfy(clusters -> assertThat(clusters.asList()).isEqualTo(expected.asList()));
    }

    @Test
    void oneCellIsOneCluster() {
        assertThat(byEachMethod(Clouds.of(1, 3), 2)).containsOnly(Factor.of("1"));
    }

    @Test
    void badSettingsAreNamed() {
        assertThatThrownBy(() -> Clusters.leiden(LARGE, Double.NaN, 1)).hasMessageContaining("resolution is NaN");
        assertThatThrownBy(() -> Clusters.walktrap(LARGE, 0, 1, 1, Progress.NONE))
                .hasMessageContaining("steps is 0");
        assertThatThrownBy(() -> Clusters.kMeans(CELLS, 0, 1)).hasMessageContaining("clusters is 0");
    }
}
