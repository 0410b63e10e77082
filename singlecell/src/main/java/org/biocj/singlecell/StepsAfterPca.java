package org.biocj.singlecell;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Progress;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * The steps of an {@link Analysis} that follow the principal components.
 *
 * @param begin announces a step by name, and gives its listener
 */
record StepsAfterPca(
        Set<Step> steps, @Nullable Column blocks, long seed, Function<String, Progress> begin, Notices notices) {
    private static final String MARKERS = "markers";

    /** What may be asked for, and how many neighbours it needs. */
    enum Step {
        CORRECTION(0),
        CLUSTERS(NeighborGraph.NEIGHBORS),
        MARKERS(0),
        UMAP(Embedding.UMAP_NEIGHBORS),
        TSNE(Embedding.TSNE_NEIGHBORS);

        private final int neighbors;

        Step(int neighbors) {
            this.neighbors = neighbors;
        }
    }

    SingleCellExperiment run(SingleCellExperiment input, Matrix logValues) {
        SingleCellExperiment cells = input;
        Matrix components = cells.reducedDimension("PCA");
        if (blocks != null && steps.contains(Step.CORRECTION)) {
            components = BatchCorrection.defaults()
                    .withSeed(seed)
                    .withProgress(begin.apply("correcting batches"))
                    .correct(components, blocks);
            cells = cells.withReducedDimension("corrected", components);
        }
        int count = steps.stream().mapToInt(step -> step.neighbors).max().orElse(0);
        if (count > 0) {
            Progress progress = begin.apply("finding neighbours");
            cells = withPictures(
                    cells, NeighborIndex.approximate(components, seed).neighbors(count, progress));
        }
        return steps.contains(Step.MARKERS) ? withMarkers(cells, logValues) : cells;
    }

    private SingleCellExperiment withPictures(SingleCellExperiment input, Neighbors neighbors) {
        SingleCellExperiment cells = input;
        if (steps.contains(Step.CLUSTERS)) {
            cells = cells.withColumnData(cells.columnData().withColumn("cluster", clusters(neighbors)));
        }
        if (steps.contains(Step.UMAP)) {
            Progress progress = begin.apply("running UMAP");
            cells = cells.withReducedDimension(
                    "UMAP", Embedding.umap(neighbors, seed).run(progress));
        }
        if (steps.contains(Step.TSNE)) {
            Progress progress = begin.apply("running t-SNE");
            cells = cells.withReducedDimension(
                    "TSNE", Embedding.tsne(neighbors, seed, notices::note).run(progress));
        }
        return cells;
    }

    private Factor clusters(Neighbors neighbors) {
        Progress progress = begin.apply("clustering");
        NeighborGraph graph =
                NeighborGraph.of(neighbors.nearest(NeighborGraph.NEIGHBORS), NeighborGraph.Weight.RANK, progress);
        // Visits to cells have no total, so they are no measure of progress.
        Factor clusters = Clusters.multilevel(graph, 1, seed).withNames(Names.NONE);
        notices.note("found " + Text.count(clusters.levels().length(), "cluster"));
        return clusters;
    }

    private SingleCellExperiment withMarkers(SingleCellExperiment cells, Matrix logValues) {
        Factor clusters = cells.columnData().factor("cluster");
        if (clusters.levels().length() < 2) {
            notices.note("all cells are in one cluster, so there are no markers");
            return cells;
        }
        MarkerOptions options =
                MarkerOptions.defaults().withMinimumRanks().withProgress(begin.apply("scoring markers"));
        NamedList tables = NamedList.copyOf(
                Markers.score(logValues, clusters, blocks == null ? options : options.withBlock(blocks)));
        List<String> alone = clusters.levels().asList().stream()
                .filter(cluster ->
                        tables.get(cluster, BiocFrame.class).doubles("auc.mean").isMissing(0))
                .toList();
        if (!alone.isEmpty()) {
            notices.note("markers are compared within blocks, so clusters that share none with another have none: "
                    + String.join(", ", alone));
        }
        return cells.withMetadata(cells.metadata().with(MARKERS, tables));
    }
}
