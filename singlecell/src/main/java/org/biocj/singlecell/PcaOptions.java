package org.biocj.singlecell;

import java.util.function.Consumer;
import org.biocj.utils.Column;
import org.biocj.utils.Progress;
import org.jspecify.annotations.Nullable;

/** The choices of a {@link Pca}. Immutable: each {@code with} gives a changed copy. */
public final class PcaOptions {
    /** What a PCA does about blocks. In each case a block counts as its number of cells, but as no more than 1,000. */
    public enum Blocking {
        /** Only weights the blocks. Their differences may become components. */
        WEIGHT,
        /** Takes each block's mean from its cells. This suits blocks that have the same kinds of cell in the same shares. */
        REGRESS,
        /** Finds the components as {@link #REGRESS} does, but scores the cells as they are, for a correction to follow. */
        PROJECT
    }

    // Assigned only on a fresh copy, before it is returned.
    int components = 25;
    long seed = 42;
    boolean scales;

    @Nullable
    Column block;

    Blocking blocking = Blocking.WEIGHT;
    Progress progress = Progress.NONE;

    private PcaOptions() {}

    private PcaOptions with(Consumer<PcaOptions> change) {
        PcaOptions copy = new PcaOptions();
        copy.components = components;
        copy.seed = seed;
        copy.scales = scales;
        copy.block = block;
        copy.blocking = blocking;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    /** 25 components of features that are centred but not scaled, with all cells in one block. */
    public static PcaOptions defaults() {
        return new PcaOptions();
    }

    /** Computes this many components, or as many as there are. */
    public PcaOptions withComponents(int count) {
        return with(copy -> copy.components = count);
    }

    /** Starts the search from this seed. */
    public PcaOptions withSeed(long start) {
        return with(copy -> copy.seed = start);
    }

    /** Scales each feature to a variance of 1. One that does not vary has no part in the components. */
    public PcaOptions withScaling() {
        return with(copy -> copy.scales = true);
    }

    /** Takes account of each cell's block, such as its batch. */
    public PcaOptions withBlock(Column blocks, Blocking how) {
        return with(copy -> {
            copy.block = blocks;
            copy.blocking = how;
        });
    }

    /** Tells this listener how far the work has come. */
    public PcaOptions withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }
}
