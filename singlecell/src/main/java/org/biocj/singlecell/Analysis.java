package org.biocj.singlecell;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.singlecell.StepsAfterPca.Step;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Progress;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;

/**
 * Runs the usual single-cell analysis on an experiment that holds counts. It drops poor cells, normalises the others, and
 * finds variable genes and principal components; on request, also clusters, markers, embeddings and labels.
 *
 * <pre>{@code
 * SingleCellExperiment counts = Rds.read(Path.of("cells.rds"), SingleCellExperiment.class);
 * SingleCellExperiment result = Analysis.defaults().withClusters().withUmap().run(counts);
 * Factor clusters = result.columnData().factor("cluster");
 * Matrix umap = result.reducedDimension("UMAP");
 * }</pre>
 *
 * <p>An analysis is immutable: each {@code with} method gives a changed copy. For other settings, call the steps themselves,
 * starting at {@link QualityControl}.
 */
public final class Analysis {
    // Assigned only on a fresh copy, before it is returned.
    private boolean filters = true;
    private @Nullable String block;
    private @Nullable String assay;
    private int geneCount = 2000;
    private int componentCount = 25;
    private long seed = 42;
    private boolean lazy;
    private Set<Step> steps = Set.of();
    private @Nullable Labelling labelling;
    private Progress progress = Progress.NONE;
    private Orientation orientation = Orientation.UNKNOWN;
    private Notices notices = Notices.LOGGED;

    private Analysis() {}

    private Analysis with(Consumer<Analysis> change) {
        Analysis copy = new Analysis();
        copy.filters = filters;
        copy.block = block;
        copy.assay = assay;
        copy.geneCount = geneCount;
        copy.componentCount = componentCount;
        copy.seed = seed;
        copy.lazy = lazy;
        copy.steps = steps;
        copy.labelling = labelling;
        copy.progress = progress;
        copy.orientation = orientation;
        copy.notices = notices;
        change.accept(copy);
        return copy;
    }

    /** Filters cells at 3 median absolute deviations, and computes 25 components of 2,000 genes. */
    public static Analysis defaults() {
        return new Analysis();
    }

    /** The {@link #defaults}, with clusters, markers, UMAP and t-SNE. */
    public static Analysis full() {
        return defaults().withMarkers().withUmap().withTsne();
    }

    /** Filters no cell. One with no counts then gets the smallest size factor of the others. */
    public Analysis withoutFiltering() {
        return with(copy -> copy.filters = false);
    }

    /** Sets limits within the blocks that this column of the column data names, and scales all to the shallowest. */
    public Analysis withBlock(String column) {
        return with(copy -> copy.block = column);
    }

    /** Chooses at most this many variable genes. */
    public Analysis withGenes(int count) {
        return with(copy -> copy.geneCount = count);
    }

    /** Computes at most this many components. */
    public Analysis withComponents(int count) {
        return with(copy -> copy.componentCount = count);
    }

    private Analysis adding(Step first, Step... rest) {
        Set<Step> all = EnumSet.of(first, rest);
        all.addAll(steps);
        return with(copy -> copy.steps = all);
    }

    /**
     * Corrects the batches that {@link #withBlock} names, into the reduced dimension "corrected", which later steps use.
     * Variable genes and components are then found within the batches.
     */
    public Analysis withCorrection() {
        return adding(Step.CORRECTION);
    }

    /** Adds multilevel {@link Clusters}, as the column "cluster". */
    public Analysis withClusters() {
        return adding(Step.CLUSTERS);
    }

    /** Adds clusters, and their {@link Markers} with minimum ranks, within any blocks, as the metadata "markers". */
    public Analysis withMarkers() {
        return adding(Step.CLUSTERS, Step.MARKERS);
    }

    /** Adds the reduced dimension "UMAP". */
    public Analysis withUmap() {
        return adding(Step.UMAP);
    }

    /** Adds the reduced dimension "TSNE". */
    public Analysis withTsne() {
        return adding(Step.TSNE);
    }

    /** Adds the column "label". The labelling reports to this analysis's listeners. */
    public Analysis withLabels(Labelling method) {
        return with(copy -> copy.labelling = method);
    }

    /** Starts all that is random from this seed. A seed gives the same result on any number of processors. */
    public Analysis withSeed(long start) {
        return with(copy -> copy.seed = start);
    }

    /**
     * Leaves the result's counts and log values as lazy views of one packed copy of the counts, which goes to a temporary
     * file if memory is short. The analysis of a lazily read file then needs little more memory than its results.
     */
    public Analysis withLazyAssays() {
        return with(copy -> copy.lazy = true);
    }

    /** Tells this listener of each step. */
    public Analysis withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }

    /** Takes the counts from this assay, unless its values prove to be none; see {@link CountsAssay#named}. */
    public Analysis withAssay(String name) {
        return with(copy -> copy.assay = name);
    }

    /** Tells this listener what was decided: which assay was taken, how many mitochondrial genes were found, and the like. */
    public Analysis withNotes(Consumer<String> listener) {
        return with(copy -> copy.notices = notices.withNotes(listener));
    }

    /** Tells this listener of losses, such as cells whose block is missing. By default they go to {@link System.Logger}. */
    public Analysis withWarnings(Consumer<String> listener) {
        return with(copy -> copy.notices = notices.withWarnings(listener));
    }

    /** Makes each loss an error. Poor cells are no loss, since dropping them is the work that was asked for. */
    public Analysis withStrict() {
        return with(copy -> copy.notices = notices.withStrict());
    }

    /** Says that the input has a row for each cell, and so is to be transposed. */
    public Analysis withCellsInRows() {
        return with(copy -> copy.orientation = Orientation.CELLS_IN_ROWS);
    }

    /** Says that the input has a column for each cell, whatever its names suggest. */
    public Analysis withCellsInColumns() {
        return with(copy -> copy.orientation = Orientation.CELLS_IN_COLUMNS);
    }

    /**
     * The input with a column for each cell, which is the first step of {@link #run}. It is transposed if that was asked
     * for, or if its names leave no doubt that the rows are the cells. Call this to annotate or choose cells beforehand,
     * and then run {@link #withCellsInColumns}.
     *
     * @throws ProblemException a doubt, if the names only suggest that the rows are the cells
     */
    public SingleCellExperiment orient(SummarizedExperiment input) {
        return orientation.apply(SingleCellExperiment.from(input), notices);
    }

    /**
     * Analyses the genes of the {@link CountsAssay}. The result has the kept cells; "sum", "detected", "sizeFactor" and, if
     * there are mitochondrial genes, "subsets_mito_percent" in its column data; the assay "logcounts"; "mean", "variance" and
     * "hvg" in its row data; and the reduced dimension "PCA".
     *
     * <p>Nothing is overwritten. A part of such a name that has other values stays under the prefix "previous_", as do
     * embeddings, graphs and marker tables that no longer fit the new components or clusters.
     *
     * @throws ProblemException a doubt that names the method which settles it, as when no assay holds counts, or when
     *     filtering would drop most of a sample
     */
    public SingleCellExperiment run(SummarizedExperiment input) {
        if (steps.contains(Step.CORRECTION) && block == null) {
            throw new IllegalArgumentException("a correction needs the column of the batches; name it with withBlock");
        }
        Progress reading = step("reading counts");
        GeneCounts counts = GeneCounts.of(orient(input), assay, notices);
        Matrix packed = MatrixLines.packed(counts.in(counts.cells()), reading);

        step("quality control");
        CellSelection.Kept kept = new CellSelection(filters, block, notices)
                .run(lazy ? counts.readFrom(packed) : counts.cells(), packed.lazy());
        SingleCellExperiment cells = kept.cells();
        Column blocks = block == null ? null : cells.columnData().column(block);

        step("normalising");
        DoubleList factors = kept.metrics().doubles("sizeFactor");
        Matrix logValues = Normalization.logNormalize(kept.counts(), factors);
        Matrix own = counts.in(cells);
        // The result is dense if the counts are, and shares the row numbers of a sparse matrix in memory.
        Matrix shown =
                own.isSparse() && !(own instanceof SparseMatrix) ? logValues : Normalization.logNormalize(own, factors);
        SingleCellExperiment results = SingleCellExperiment.of("logcounts", lazy ? shown : shown.realize())
                .withColumnData(kept.metrics());
        // Labels come first, so that a reference that does not fit is refused early.
        results = labelled(results, cells, logValues);
        results = withComponents(results, logValues, steps.contains(Step.CORRECTION) ? blocks : null);
        results = new StepsAfterPca(steps, blocks, seed, this::step, notices).run(results, logValues);
        return EarlierResults.merge(cells, results, notices);
    }

    /** Announces a step, and gives a listener that reports under its name. */
    private Progress step(String name) {
        progress.update(name, 0, 1);
        return (task, done, total) -> progress.update(name, done, total);
    }

    private SingleCellExperiment withComponents(
            SingleCellExperiment cells, Matrix logValues, @Nullable Column batches) {
        step("modelling variances");
        BiocFrame model = batches == null ? VariableGenes.model(logValues) : VariableGenes.model(logValues, batches);
        BooleanList chosen = VariableGenes.choose(model, geneCount);
        // Very few genes may all lie on their trend.
        chosen = chosen.countTrue() > 0 ? chosen : model.doubles("variance").isAtLeast(0);

        PcaOptions options = PcaOptions.defaults()
                .withComponents(componentCount)
                .withSeed(seed)
                .withProgress(step("finding components"));
        Pca pca = Pca.of(
                logValues.subsetRows(Subscript.mask(chosen)),
                batches == null ? options : options.withBlock(batches, PcaOptions.Blocking.PROJECT));
        return cells.withRowData(cells.rowData()
                        .withColumn("mean", model.column("mean"))
                        .withColumn("variance", model.column("variance"))
                        .withColumn("hvg", chosen))
                .withReducedDimension("PCA", pca.scores());
    }

    private SingleCellExperiment labelled(SingleCellExperiment results, SingleCellExperiment cells, Matrix logValues) {
        if (labelling == null) {
            return results;
        }
        BiocFrame labels = labelling
                .withProgress(step("labelling"))
                .withNotes(notices::note)
                .assign(logValues, LabelReference.namingsOf(cells));
        return results.withColumnData(
                results.columnData().withColumn("label", labels.factor("label").withNames(Names.NONE)));
    }
}
