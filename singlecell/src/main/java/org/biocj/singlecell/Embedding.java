package org.biocj.singlecell;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.biocj.matrix.DenseMatrix;
import org.biocj.singlecell.layout.Layout;
import org.biocj.singlecell.layout.Tsne;
import org.biocj.singlecell.layout.Umap;
import org.biocj.singlecell.points.NeighborLinks;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Progress;

/**
 * A UMAP or t-SNE of cells in two dimensions, under way. {@link #run()} finishes it. To animate it, call {@link #step} and
 * {@link #coordinates} in turn; to cancel it, stop doing so. The same seed gives the same result on any number of
 * processors, however the steps are taken. An embedding changes as it goes, and is for one thread at a time.
 */
public final class Embedding {
    /** The neighbours that UMAP usually takes. With the cell itself they make the 15 of uwot. */
    public static final int UMAP_NEIGHBORS = 14;

    /** The neighbours that t-SNE takes at the usual perplexity of 30. */
    public static final int TSNE_NEIGHBORS = 90;

    private static final int NEIGHBORS_PER_PERPLEXITY = 3;
    private static final double MIN_DISTANCE = 0.1;
    private static final int ITERATIONS = 500;
    private static final int MANY_CELLS = 10_000;
    private static final int EPOCHS_FOR_MANY = 200;

    private final Layout layout;
    private final String method;
    private final Names cellNames;
    private final int[] places;
    private final int iterations;
    private int done;

    private Embedding(Layout layout, String method, Neighbors neighbors, NeighborLinks links, int iterations) {
        this.layout = layout;
        this.method = method;
        this.cellNames = neighbors.cells().names();
        this.places = links.places();
        this.iterations = iterations;
    }

    /**
     * Starts a UMAP from the nearest {@link #UMAP_NEIGHBORS}, with a minimum distance of 0.1. As in uwot, it has 500 epochs,
     * or 200 for more than 10,000 cells.
     */
    public static Embedding umap(Neighbors neighbors, long seed) {
        int epochs = neighbors.cellCount() > MANY_CELLS ? EPOCHS_FOR_MANY : ITERATIONS;
        return umap(neighbors.nearest(UMAP_NEIGHBORS), MIN_DISTANCE, epochs, seed, Progress.NONE);
    }

    /**
     * Starts a UMAP from all these neighbours.
     *
     * @param minDistance how closely cells may be packed, from 0 to 1
     * @param progress hears of the preparation
     */
    public static Embedding umap(Neighbors neighbors, double minDistance, int epochs, long seed, Progress progress) {
        if (!(minDistance >= 0 && minDistance <= 1)) {
            throw new IllegalArgumentException("the minimum distance is " + minDistance + ", but must be from 0 to 1");
        }
        NeighborLinks links = neighbors.links("UMAP");
        Layout layout = new Umap(links, minDistance, checked(epochs), seed, progress);
        return new Embedding(layout, "UMAP", neighbors, links, epochs);
    }

    /**
     * Starts a t-SNE of 500 iterations from the nearest {@link #TSNE_NEIGHBORS}, at a perplexity of 30.
     *
     * @param notes hears if there are too few cells for that, and the perplexity is lowered
     */
    public static Embedding tsne(Neighbors neighbors, long seed, Consumer<String> notes) {
        double perplexity = (double) TSNE_NEIGHBORS / NEIGHBORS_PER_PERPLEXITY;
        return tsne(neighbors, perplexity, ITERATIONS, seed, notes, Progress.NONE);
    }

    /**
     * Starts a t-SNE from three times as many of the nearest neighbours as the perplexity.
     *
     * @param perplexity roughly how many neighbours each cell keeps close; at least 1
     * @param notes hears if there are too few cells for the perplexity, and it is lowered
     * @param progress hears of the preparation
     * @throws IllegalArgumentException if there are cells enough, but too few neighbours were searched for
     */
    public static Embedding tsne(
            Neighbors neighbors,
            double perplexity,
            int iterations,
            long seed,
            Consumer<String> notes,
            Progress progress) {
        if (!(perplexity >= 1)) {
            throw new IllegalArgumentException("the perplexity is " + perplexity + ", but must be at least 1");
        }
        int wanted = (int) (NEIGHBORS_PER_PERPLEXITY * perplexity);
        int others = neighbors.cellCount() - 1;
        NeighborLinks links = neighbors.nearest(wanted).links("t-SNE");
        if (neighbors.count() < Math.min(wanted, others)) {
            throw new IllegalArgumentException("t-SNE at a perplexity of " + number(perplexity) + " needs "
                    + Math.min(wanted, others) + " neighbours of each cell, but got " + neighbors.count());
        }
        double possible = wanted <= others ? perplexity : Math.max(1, (double) others / NEIGHBORS_PER_PERPLEXITY);
        if (possible < perplexity) {
            notes.accept("t-SNE's perplexity is lowered from " + number(perplexity) + " to " + number(possible)
                    + ", as the number of cells is only " + neighbors.cellCount());
        }
        Layout layout = new Tsne(links, possible, checked(iterations), seed, progress);
        return new Embedding(layout, "t-SNE", neighbors, links, iterations);
    }

    private static int checked(int iterations) {
        if (iterations < 1) {
            throw new IllegalArgumentException(
                    "the number of iterations is " + iterations + ", but must be at least 1");
        }
        return iterations;
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value).replace(".0", "");
    }

    /** How many iterations, or epochs, there will be in all. */
    public int iterationCount() {
        return iterations;
    }

    /** How many are done. */
    public int iterationsDone() {
        return done;
    }

    /** Does the next iteration, and returns true; or returns false, if all are done. */
    public boolean step() {
        if (done == iterations) {
            return false;
        }
        layout.step(done++);
        return true;
    }

    /** Does the iterations that are left, and gives the {@link #coordinates}. */
    public DenseMatrix run() {
        return run(Progress.NONE);
    }

    /**
     * As {@link #run()}, and reports each iteration.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; the embedding can go on later
     */
    public DenseMatrix run(Progress progress) {
        while (step()) {
            ParallelRounds.report(progress, "running " + method, done, iterations);
        }
        return coordinates();
    }

    /** Where the cells are now: a row for each, and the columns "UMAP1" and "UMAP2", or "TSNE1" and "TSNE2". */
    public DenseMatrix coordinates() {
        float[] positions = layout.positions();
        int count = positions.length / 2;
        double[] values = new double[positions.length];
        Arrays.setAll(values, i -> positions[2 * places[i % count] + i / count]);
        String prefix = method.replace("-", "").toUpperCase(Locale.ROOT);
        return DenseMatrix.of(count, 2, DoubleList.adopt(values))
                .withRowNames(cellNames)
                .withColumnNames(Names.of(prefix + 1, prefix + 2));
    }

    @Override
    public String toString() {
        return method + " after " + done + " of " + iterations + " iterations";
    }
}
