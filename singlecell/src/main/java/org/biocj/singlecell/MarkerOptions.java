package org.biocj.singlecell;

import java.util.function.Consumer;
import org.biocj.utils.Column;
import org.biocj.utils.Progress;
import org.jspecify.annotations.Nullable;

/** The choices in scoring {@link Markers}. Immutable: each {@code with} gives a changed copy. */
public final class MarkerOptions {
    // Assigned only on a fresh copy, before it is returned.
    @Nullable
    Column block;

    double threshold;
    boolean ranks;
    Progress progress = Progress.NONE;

    private MarkerOptions() {}

    private MarkerOptions with(Consumer<MarkerOptions> change) {
        MarkerOptions copy = new MarkerOptions();
        copy.block = block;
        copy.threshold = threshold;
        copy.ranks = ranks;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    /** No blocks, no threshold and no ranks. */
    public static MarkerOptions defaults() {
        return new MarkerOptions();
    }

    /**
     * Compares groups only within each block, such as a batch, and averages the results. A block's weight is the product of
     * the two groups' numbers of cells in it, each counted up to 1,000. Groups that share no block are not compared.
     */
    public MarkerOptions withBlock(Column blocks) {
        return with(copy -> copy.block = blocks);
    }

    /**
     * Measures Cohen's d and the AUC against this log fold change in place of 0, which favours large changes over small,
     * steady ones.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    public MarkerOptions withThreshold(double logFoldChange) {
        if (!Double.isFinite(logFoldChange)) {
            throw new IllegalArgumentException(
                    "withThreshold: got " + logFoldChange + ", but a finite log fold change is expected");
        }
        return with(copy -> copy.threshold = logFoldChange);
    }

    /**
     * Adds "minRank" to each effect size: a gene's best rank, from 1, in any comparison. The genes with a minimum rank of up
     * to 10 hold the top ten against every other group.
     */
    public MarkerOptions withMinimumRanks() {
        return with(copy -> copy.ranks = true);
    }

    /** Tells this listener how far the work has come. */
    public MarkerOptions withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }
}
