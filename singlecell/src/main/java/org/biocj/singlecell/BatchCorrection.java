package org.biocj.singlecell;

import java.util.function.Consumer;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.correction.Merger;
import org.biocj.singlecell.correction.TrimmedMean;
import org.biocj.singlecell.points.GroupMembers;
import org.biocj.singlecell.points.Points;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Removes the differences between batches from principal components, by mutual nearest neighbours (Haghverdi et al. 2018),
 * as scran.js does. Every batch must share a population with another. Immutable: each {@code with} gives a changed copy.
 *
 * <pre>{@code
 * DenseMatrix corrected = BatchCorrection.defaults().correct(pca.scores(), cells.column("donor"));
 * }</pre>
 */
public final class BatchCorrection {
    // Assigned only on a fresh copy, before it is returned.
    private Merger merger = new Merger(15, 3, new TrimmedMean(2, 0.25));
    private @Nullable String reference;
    private boolean exact;
    private long seed = 42;
    private Progress progress = Progress.NONE;

    private BatchCorrection() {}

    private BatchCorrection with(Consumer<BatchCorrection> change) {
        BatchCorrection copy = new BatchCorrection();
        copy.merger = merger;
        copy.reference = reference;
        copy.exact = exact;
        copy.seed = seed;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    /** Pairs among 15 neighbours, found approximately, and moves all batches onto the one with the largest sum of squares. */
    public static BatchCorrection defaults() {
        return new BatchCorrection();
    }

    /** Pairs among this many neighbours. More merge the batches harder, and may merge small populations too. */
    public BatchCorrection withNeighbors(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("withNeighbors: got " + count + ", but 1 or more is expected");
        }
        return with(copy -> copy.merger = new Merger(count, merger.deviations(), merger.mean()));
    }

    /** Counts cells toward a paired cell's centre up to this many median absolute deviations beyond the usual distance, not 3. */
    public BatchCorrection withDeviations(double deviations) {
        if (!(deviations >= 0 && Double.isFinite(deviations))) {
            throw new IllegalArgumentException(
                    "withDeviations: got " + deviations + ", but a finite number from 0 is expected");
        }
        return with(copy -> copy.merger = new Merger(merger.neighbors(), deviations, merger.mean()));
    }

    /** Takes each mean again this many times, not twice, without this share of the farthest points, not a quarter. */
    public BatchCorrection withTrimming(int iterations, double share) {
        if (iterations < 0 || !(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("withTrimming: got " + iterations + " and " + share
                    + ", but 0 or more iterations and a share from 0 to 1 are expected");
        }
        return with(copy ->
                copy.merger = new Merger(merger.neighbors(), merger.deviations(), new TrimmedMean(iterations, share)));
    }

    /** Leaves this batch where it is, and moves the others onto it. */
    public BatchCorrection withReference(String batch) {
        return with(copy -> copy.reference = batch);
    }

    /** Finds the true neighbours, which takes longer on many cells. */
    public BatchCorrection withExactSearch() {
        return with(copy -> copy.exact = true);
    }

    /** Seeds the approximate search. One seed gives one result on any number of processors. */
    public BatchCorrection withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** Tells this listener how many batches are merged. */
    public BatchCorrection withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }

    /**
     * The corrected components, in the same shape and with the same names. A single batch stays as it is.
     *
     * @param components a row for each cell and a column for each component, such as {@link Pca#scores()}
     * @param batch each cell's batch
     * @throws IllegalArgumentException if a cell has no batch, or a value is missing or not finite
     */
    public DenseMatrix correct(Matrix components, Column batch) {
        Factor batches = CellChecks.groups("correct", batch, components.rowCount());
        // Refuses bad values here, where their rows are still the caller's.
        Points.of("correct", components);
        double[][] rows = components.toDoubleRows();
        int[][] members = GroupMembers.of(
                batches.codes().stream().toArray(), batches.levels().length());
        int first = reference == null
                ? Merger.broadest(rows, members)
                : Names.from(batches.levels()).positionOf("withReference", reference);
        merger.merge(rows, members, first, exact, seed, progress);
        return DenseMatrix.fromRows(rows).withRowNames(components.rowNames()).withColumnNames(components.columnNames());
    }
}
