package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Progress;

/** Joins the components of several modalities of the same cells, such as RNA and antibody tags, for clusters and embeddings. */
public final class Modalities {
    private static final int NEIGHBORS = 20;

    private Modalities() {}

    /** The median and the root mean square of the cells' distances to their last neighbours. */
    private record Noise(double median, double rootMeanSquare) {
        static Noise of(Matrix embedding, int neighbors, Progress progress) {
            Neighbors found = NeighborIndex.exact(embedding).neighbors(neighbors, progress);
            double[] distances = new double[found.cellCount()];
            Arrays.setAll(distances, cell -> found.count() == 0 ? 0 : found.distance(cell, found.count() - 1));
            return new Noise(
                    new Median().evaluate(distances),
                    Math.sqrt(Arrays.stream(distances).map(d -> d * d).average().orElse(0)));
        }

        /** Where most cells have duplicates, the median says nothing. */
        double scaleTo(Noise reference) {
            if (rootMeanSquare == 0) {
                return 0;
            }
            return median == 0 || reference.median == 0
                    ? reference.rootMeanSquare / rootMeanSquare
                    : reference.median / median;
        }
    }

    /** As {@link #scaleByNeighbors(List, DoubleList, int, Progress)}, with equal weights and 20 neighbours. */
    public static DenseMatrix scaleByNeighbors(List<? extends Matrix> embeddings) {
        return scaleByNeighbors(embeddings, Bioc.repeat(DoubleList.of(1), embeddings.size()), NEIGHBORS, Progress.NONE);
    }

    /**
     * The embeddings side by side, each scaled so that the median distance of its cells to their last neighbour equals the
     * first embedding's, and then by its weight. That evens out their noise and keeps their signal. An embedding in which all
     * such distances are 0 has no noise to go by, and becomes zeros unless all are like it.
     *
     * @param embeddings each with a row for each cell, in the same order
     * @throws IllegalArgumentException if the embeddings differ in their cells, or a value is missing or not finite
     */
    public static DenseMatrix scaleByNeighbors(
            List<? extends Matrix> embeddings, DoubleList weights, int neighbors, Progress progress) {
        if (embeddings.isEmpty() || weights.length() != embeddings.size()) {
            throw new IllegalArgumentException("scaleByNeighbors: got " + embeddings.size() + " embeddings and "
                    + weights.length() + " weights, but one or more, with a weight each, are expected");
        }
        Names cells = embeddings.stream()
                .map(Matrix::rowNames)
                .filter(Names::isPresent)
                .findFirst()
                .orElse(Names.NONE);
        int cellCount = embeddings.get(0).rowCount();
        for (int i = 0; i < embeddings.size(); i++) {
            Matrix embedding = embeddings.get(i);
            if (embedding.rowCount() != cellCount) {
                throw new IllegalArgumentException("scaleByNeighbors: embedding " + i + " has " + embedding.rowCount()
                        + " cells, but the first has " + cellCount);
            } else if (embedding.rowNames().isPresent() && !embedding.rowNames().equals(cells)) {
                throw new IllegalArgumentException(
                        "scaleByNeighbors: embedding " + i + " names other cells, or has them in another order");
            } else if (!(weights.getOrElse(i, -1) >= 0 && Double.isFinite(weights.get(i)))) {
                throw new IllegalArgumentException("scaleByNeighbors: weight " + i + " is " + weights.cell(i)
                        + ", but a finite number from 0 is expected");
            }
        }
        List<Noise> noises = embeddings.stream()
                .map(embedding -> Noise.of(embedding, neighbors, progress))
                .toList();
        List<Noise> usable =
                noises.stream().filter(noise -> noise.rootMeanSquare > 0).toList();
        List<Matrix> scaled = new ArrayList<>();
        for (int i = 0; i < noises.size(); i++) {
            double factor =
                    weights.get(i) * (usable.isEmpty() ? 1 : noises.get(i).scaleTo(usable.get(0)));
            scaled.add(embeddings
                    .get(i)
                    .map(value -> factor * value)
                    .withRowNames(cells)
                    .withColumnNames(Names.NONE));
        }
        return DenseMatrix.copyOf(Bioc.combineColumns(scaled));
    }
}
