package org.biocj.singlecell;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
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
    private Consumer<String> notes = note -> log(System.Logger.Level.DEBUG, note);
    private Consumer<String> warnings = warning -> log(System.Logger.Level.WARNING, warning);

    private Analysis() {}

    private static void log(System.Logger.Level level, String message) {
        System.getLogger("org.biocj.singlecell").log(level, message);
    }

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
        copy.notes = notes;
        copy.warnings = warnings;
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

    /** Filters no cell. One with no counts then gets the smallest size factor of the others, with a warning. */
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

    /** Takes the counts from this assay, whatever it holds. */
    public Analysis withAssay(String name) {
        return with(copy -> copy.assay = name);
    }

    /** Tells this listener what was decided: which assay was taken, how many mitochondrial genes were found, and the like. */
    public Analysis withNotes(Consumer<String> listener) {
        return with(copy -> copy.notes = listener);
    }

    /** Tells this listener of doubts, such as values that do not look like counts. By default they go to {@link System.Logger}. */
    public Analysis withWarnings(Consumer<String> listener) {
        return with(copy -> copy.warnings = listener);
    }

    /**
     * Analyses the genes of the assay "counts", or else "X" or the only one, which then gets that name. If it does not look
     * like counts and the alternative experiment "raw" does, that is taken. The result has the kept cells; "sum", "detected", "sizeFactor" and, if
     * there are mitochondrial genes, "subsets_mito_percent" in its column data; the assay "logcounts"; "mean", "variance" and
     * "hvg" in its row data; and the reduced dimension "PCA". Parts of those names are replaced, and all others are kept.
     */
    public SingleCellExperiment run(SummarizedExperiment input) {
        if (steps.contains(Step.CORRECTION) && block == null) {
            throw new IllegalArgumentException("a correction needs the column of the batches; name it with withBlock");
        }
        Progress reading = step("reading counts");
        GeneCounts counts = GeneCounts.of(SingleCellExperiment.from(input), assay, notes, warnings);
        Matrix packed = MatrixLines.packed(counts.in(counts.cells()), reading);

        step("quality control");
        CellSelection.Kept kept =
                new CellSelection(filters, block, notes, warnings).run(withoutOldLogs(counts, packed), packed.lazy());
        SingleCellExperiment cells = kept.cells();

        step("normalising");
        DoubleList factors = cells.sizeFactors().orElseThrow();
        Matrix logValues = Normalization.logNormalize(kept.counts(), factors);
        Matrix own = counts.in(cells);
        // The result is dense if the counts are, and shares the row numbers of a sparse matrix in memory.
        Matrix shown =
                own.isSparse() && !(own instanceof SparseMatrix) ? logValues : Normalization.logNormalize(own, factors);
        cells = cells.withAssay("logcounts", lazy ? shown : shown.realize());
        // Labels come first, so that a reference that does not fit is refused early.
        cells = withComponents(labelled(cells), logValues);
        return new StepsAfterPca(steps, block, seed, this::step, notes, warnings).run(cells, logValues);
    }

    /** Announces a step, and gives a listener that reports under its name. */
    private Progress step(String name) {
        progress.update(name, 0, 1);
        return (task, done, total) -> progress.update(name, done, total);
    }

    /** Old log values would only be cut, to be replaced. */
    private SingleCellExperiment withoutOldLogs(GeneCounts counts, Matrix packed) {
        SingleCellExperiment cells = lazy ? counts.readFrom(packed) : counts.cells();
        return counts.assay().equals("logcounts")
                ? cells
                : cells.withAssays(cells.assays().without("logcounts"));
    }

    private SingleCellExperiment withComponents(SingleCellExperiment cells, Matrix logValues) {
        step("modelling variances");
        Column batches = block != null && steps.contains(Step.CORRECTION)
                ? cells.columnData().column(block)
                : null;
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

    private SingleCellExperiment labelled(SingleCellExperiment cells) {
        if (labelling == null) {
            return cells;
        }
        BiocFrame labels =
                labelling.withProgress(step("labelling")).withWarnings(warnings).assign(cells);
        return cells.withColumnData(
                cells.columnData().withColumn("label", labels.factor("label").withNames(Names.NONE)));
    }
}
