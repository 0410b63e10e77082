package org.biocj.singlecell;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.PcaOptions.Blocking;

/** The covariance of a matrix's rows, as something to multiply by. The matrix itself is never centred or scaled. */
final class Covariance {
    private final Matrix values;
    private final Blocks blocks;
    private final List<Moments> moments;
    /** For each block, the point around which its cells vary. */
    private final double[][] centres;
    /** For each block, the point whose scores are 0. */
    private final double[][] origins;

    private final double[] scales;
    private final double degreesOfFreedom;
    private final UnaryOperator<double[]> products;

    Covariance(Matrix values, PcaOptions options) {
        this.values = values;
        blocks = new Blocks("PCA", options.block, values.columnCount());
        moments = blocks.split(values).stream().map(Moments::new).toList();
        if (!moments.stream().allMatch(own -> features().allMatch(own::isFinite))) {
            throw new IllegalArgumentException("PCA: some values are missing or not finite");
        }
        double[][] means = moments.stream()
                .map(own -> features().mapToDouble(own::mean).toArray())
                .toArray(double[][]::new);
        centres = options.blocking == Blocking.WEIGHT ? grandMean(means, this::blockWeight) : means;
        origins = options.blocking == Blocking.REGRESS ? means : grandMean(means, blocks::size);
        degreesOfFreedom = sumOverBlocks(this::blockWeight) - 1;
        scales = features()
                .mapToDouble(feature -> options.scales ? inverseDeviation(feature) : 1)
                .toArray();
        products = CrossProducts.of(values, cell -> cellWeight(blocks.of(cell)), options.progress);
    }

    private IntStream features() {
        return IntStream.range(0, values.rowCount());
    }

    private double sumOverBlocks(IntToDoubleFunction term) {
        return IntStream.range(0, blocks.count()).mapToDouble(term).sum();
    }

    /** The number of cells that a block counts as. */
    private double blockWeight(int block) {
        return blocks.count() == 1 ? blocks.size(0) : blocks.weight(blocks.size(block));
    }

    private double cellWeight(int block) {
        return blockWeight(block) / blocks.size(block);
    }

    /** The same point for each block. It is summed as distances from the first, so that equal means give just that mean. */
    private double[][] grandMean(double[][] means, IntToDoubleFunction weight) {
        double total = sumOverBlocks(weight);
        double[] mean = features()
                .mapToDouble(i ->
                        means[0][i] + sumOverBlocks(b -> weight.applyAsDouble(b) * (means[b][i] - means[0][i])) / total)
                .toArray();
        double[][] all = new double[means.length][];
        Arrays.fill(all, mean);
        return all;
    }

    private double inverseDeviation(int feature) {
        double squares = sumOverBlocks(b -> cellWeight(b) * moments.get(b).squaresAround(feature, centres[b][feature]));
        return squares > 0 ? Math.sqrt(degreesOfFreedom / squares) : 0;
    }

    private double[] scaled(double[] vector, double factor) {
        double[] result = new double[vector.length];
        Arrays.setAll(result, i -> vector[i] * scales[i] * factor);
        return result;
    }

    /** The products of centred cells are those of the cells less those of their centres. */
    double[] times(double[] vector) {
        double[] direction = scaled(vector, 1);
        double[] image = products.apply(direction);
        for (int block = 0; block < centres.length; block++) {
            Lanczos.add(image, -blockWeight(block) * Lanczos.dot(centres[block], direction), centres[block]);
        }
        return scaled(image, 1 / degreesOfFreedom);
    }

    /** Each cell's coordinate along the first direction, then along the second, and so on. */
    double[] project(double[][] vectors) {
        double[][] directions =
                Arrays.stream(vectors).map(vector -> scaled(vector, 1)).toArray(double[][]::new);
        double[][] shifts = Arrays.stream(origins)
                .map(origin -> Arrays.stream(directions)
                        .mapToDouble(direction -> Lanczos.dot(origin, direction))
                        .toArray())
                .toArray(double[][]::new);
        int cellCount = values.columnCount();
        double[] scores = new double[Math.multiplyExact(cellCount, directions.length)];
        MatrixLines.forEach(values, Axis.COLUMNS, (cell, features, entries, count) -> {
            double[] shift = shifts[blocks.of(cell)];
            for (int k = 0; k < directions.length; k++) {
                scores[k * cellCount + cell] = CrossProducts.dot(features, entries, count, directions[k]) - shift[k];
            }
        });
        return scores;
    }

    /** The sum of the variances of the features, as they are scored. */
    double totalVariance() {
        return features()
                        .mapToDouble(i -> scales[i]
                                * scales[i]
                                * sumOverBlocks(b -> moments.get(b).squaresAround(i, origins[b][i])))
                        .sum()
                / (values.columnCount() - 1);
    }
}
