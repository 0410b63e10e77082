package org.biocj.singlecell;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;

/** The steps from counts to principal components, with the usual choices. Immutable: each {@code with} gives a changed copy. */
public final class Analysis {
    private static final double DEVIATIONS = 3;
    private static final long SEED = 42;

    // Assigned only on a fresh copy, before it is returned.
    private boolean filters = true;
    private @Nullable String block;
    private @Nullable String assay;
    private int geneCount = 2000;
    private int componentCount = 25;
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
        progress.update("quality control", 0, 4);
        GeneCounts counts = GeneCounts.of(SingleCellExperiment.from(input), assay, notes, warnings);
        SingleCellExperiment cells = controlQuality(counts);

        progress.update("normalising", 1, 4);
        cells = cells.withSizeFactors(sizeFactors(cells));
        Matrix logValues = Normalization.logNormalize(
                        counts.in(cells), cells.sizeFactors().orElseThrow())
                .realize();

        progress.update("modelling variances", 2, 4);
        BiocFrame model = VariableGenes.model(logValues);
        BooleanList chosen = VariableGenes.choose(model, geneCount);
        // Very few genes may all lie on their trend.
        chosen = chosen.countTrue() > 0 ? chosen : model.doubles("variance").isAtLeast(0);

        progress.update("finding components", 3, 4);
        Pca pca = Pca.of(logValues.lazy().subsetRows(Subscript.mask(chosen)), componentCount, SEED);
        return cells.withAssay("logcounts", logValues)
                .withRowData(cells.rowData()
                        .withColumn("mean", model.column("mean"))
                        .withColumn("variance", model.column("variance"))
                        .withColumn("hvg", chosen))
                .withReducedDimension("PCA", pca.scores());
    }

    private SingleCellExperiment controlQuality(GeneCounts counts) {
        SingleCellExperiment cells = counts.cells();
        if (!counts.assay().equals("logcounts")) {
            // Old log values would only be cut, to be replaced.
            cells = cells.withAssays(cells.assays().without("logcounts"));
        }
        if (filters && block != null) {
            cells = cells.takeColumns(CellFilter.all().withKnown(block).select(cells.columnData()));
        }
        BooleanList mitochondrial = FeatureNames.mitochondrial(cells);
        notes.accept("found " + mitochondrial.countTrue() + " mitochondrial genes");
        if (!mitochondrial.anyTrue() && FeatureNames.anyMitochondrial(cells.columnNames())) {
            warnings.accept("the columns are taken for cells, but some are named as mitochondrial genes are;"
                    + " if the rows are the cells, transpose the counts first");
        } else if (!mitochondrial.anyTrue() && filters) {
            warnings.accept("no mitochondrial gene was found, so damaged cells are not filtered by their share");
        }
        BiocFrame metrics = QualityControl.metrics(
                counts.in(cells), mitochondrial.anyTrue() ? Map.of("mito", Subscript.mask(mitochondrial)) : Map.of());
        for (String name : metrics.columnNames().values()) {
            cells = cells.withColumnData(cells.columnData().withColumn(name, metrics.column(name)));
        }
        SingleCellExperiment kept = filters ? cells.takeColumns(passing(metrics, blocks(cells))) : cells;
        long filled = kept.columnData().doubles("sum").isGreaterThan(0).countTrue();
        if (filled < 2) {
            throw new IllegalArgumentException("an analysis needs two or more cells with counts, but " + filled + " of "
                    + counts.cells().columnCount() + " remain");
        }
        return kept;
    }

    /** Empty droplets go first, since they may be so many that the cells would be the outliers. */
    private Positions passing(BiocFrame metrics, Column block) {
        Factor blocks = Cells.groups("thresholds", block, metrics.rowCount());
        DoubleList totals = metrics.doubles("sum");
        DoubleList limits = DoubleList.adopt(CompressedList.split(totals, blocks).stream()
                .mapToDouble(own -> EmptyDroplets.limit(own).orElse(0))
                .toArray());
        Positions cells = Bioc.which(totals.isAtLeast(Bioc.subset(limits, Subscript.positions(blocks.codes()))));
        if (cells.length() < totals.length()) {
            notes.accept("cut " + (totals.length() - cells.length())
                    + " empty droplets, below the drop in the ranked totals at " + (limits.length() > 1 ? "up to " : "")
                    + (long) Math.ceil(limits.max()) + " counts");
        }
        EmptyDroplets.doubtfulLimit(totals.take(cells))
                .ifPresent(limit -> warnings.accept("most cells lie below a drop in the ranked totals at "
                        + (long) limit + " counts; if they are empty droplets, cut them (biocj: --columns-where 'sum>"
                        + (long) limit + "')"));
        Set<String> spared = new LinkedHashSet<>();
        BooleanList keep = QualityControl.thresholds(metrics.take(cells), DEVIATIONS, blocks.take(cells), spared::add)
                .keep();
        spared.forEach(metric -> warnings.accept("no limit was applied to " + metric
                + " where its median absolute deviation is 0, since any difference would count as an outlier"));
        return cells.then(Bioc.which(keep));
    }

    /** A cell without counts has log values of 0 whatever its factor, so it has no say in those of the others. */
    private DoubleList sizeFactors(SingleCellExperiment cells) {
        DoubleList totals = cells.columnData().doubles("sum").withNames(Names.NONE);
        Positions filled = Bioc.which(totals.isGreaterThan(0));
        DoubleList factors = Normalization.sizeFactorsOnLowestBlock(
                totals.take(filled), blocks(cells).take(filled));
        if (filled.length() < totals.length()) {
            warnings.accept("cells without counts (" + (totals.length() - filled.length())
                    + ") are kept, with log values of 0 and the smallest size factor of the others");
        }
        return Bioc.fillMissing(factors.take(filled.inverse()), DoubleList.of(factors.min()));
    }

    private Column blocks(SingleCellExperiment cells) {
        return block == null
                ? Cells.oneBlock(cells.columnCount())
                : cells.columnData().column(block);
    }
}
