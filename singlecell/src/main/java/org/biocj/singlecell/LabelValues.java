package org.biocj.singlecell;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;

/**
 * The assay by which an experiment is labelled, or labels others.
 *
 * @param experiment the one that has the assay, and so names its features
 */
record LabelValues(SummarizedExperiment experiment, Matrix values, boolean areCounts) {
    private static final int PROBED_COLUMNS = 10;
    private static final double LARGEST_LOG = 50;

    /** "logcounts", or else the counts, or else the first assay. */
    static LabelValues of(SummarizedExperiment experiment) {
        if (experiment.assays().names().contains("logcounts")) {
            return new LabelValues(experiment, experiment.assay("logcounts"), false);
        }
        return CountsAssay.find(experiment)
                .map(counts -> new LabelValues(counts.experiment(), counts.values(), true))
                .orElseGet(() -> new LabelValues(experiment, uncentred(experiment.assay(0)), false));
    }

    /** Some columns of the values on a log scale, as the choice of markers needs them. */
    Matrix logsOf(Matrix columns) {
        if (areCounts) {
            return Normalization.logNormalize(
                    columns, Normalization.sizeFactors(columns.byColumn().sums()));
        }
        return probe(columns).anyMatch(value -> value > LARGEST_LOG)
                ? columns.map(value -> Math.log1p(Math.max(0, value)) / Math.log(2))
                : columns;
    }

    /** Centring each gene destroys the order of a cell's genes. Only then do the values of a gene add up to nothing. */
    private static Matrix uncentred(Matrix values) {
        if (probe(values).anyMatch(value -> value < 0)) {
            DoubleList means =
                    Bioc.head(values.lazy(), 100).byRow().skipMissing().means();
            if (2 * means.map(Math::abs).isLessThan(0.1).countTrue() > means.length()) {
                throw new IllegalArgumentException(
                        "labels need counts or log values, but the first assay is centred gene by gene");
            }
        }
        return values;
    }

    private static DoubleStream probe(Matrix values) {
        return IntStream.range(0, Math.min(PROBED_COLUMNS, values.columnCount()))
                .mapToObj(values::column)
                .flatMapToDouble(column -> DoubleStream.of(column.toArray()));
    }
}
