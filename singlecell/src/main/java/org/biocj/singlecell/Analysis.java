package org.biocj.singlecell;

import java.util.Map;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Progress;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** The steps from counts to principal components, with the usual choices. Immutable: each {@code with} gives a changed copy. */
public final class Analysis {
    private static final double DEVIATIONS = 3;
    private static final long SEED = 42;

    private final boolean filters;
    private final @Nullable String block;
    private final int geneCount;
    private final int componentCount;
    private final Progress progress;

    private Analysis(boolean filters, @Nullable String block, int geneCount, int componentCount, Progress progress) {
        this.filters = filters;
        this.block = block;
        this.geneCount = geneCount;
        this.componentCount = componentCount;
        this.progress = progress;
    }

    /** Filters cells at 3 median absolute deviations, and computes 25 components of 2,000 genes. */
    public static Analysis defaults() {
        return new Analysis(true, null, 2000, 25, Progress.NONE);
    }

    /** Filters no cell. One with no counts is then an error. */
    public Analysis withoutFiltering() {
        return new Analysis(false, block, geneCount, componentCount, progress);
    }

    /** Sets limits and centres size factors within the blocks that this column of the column data names. */
    public Analysis withBlock(String column) {
        return new Analysis(filters, column, geneCount, componentCount, progress);
    }

    /** Chooses at most this many variable genes. */
    public Analysis withGenes(int count) {
        return new Analysis(filters, block, count, componentCount, progress);
    }

    /** Computes at most this many components. */
    public Analysis withComponents(int count) {
        return new Analysis(filters, block, geneCount, count, progress);
    }

    /** Tells this listener of each step. */
    public Analysis withProgress(Progress listener) {
        return new Analysis(filters, block, geneCount, componentCount, listener);
    }

    /**
     * Analyses the assay "counts", or the only one. The result has the kept cells; "sum", "detected", "sizeFactor" and, if
     * there are mitochondrial genes, "subsets_mito_percent" in its column data; the assay "logcounts"; "mean", "variance" and
     * "hvg" in its row data; and the reduced dimension "PCA". Parts of those names are replaced, and all others are kept.
     */
    public SingleCellExperiment run(SummarizedExperiment input) {
        progress.update("quality control", 0, 4);
        SingleCellExperiment cells = controlQuality(SingleCellExperiment.from(input));

        progress.update("normalising", 1, 4);
        cells = cells.withSizeFactors(Normalization.sizeFactors(
                        cells.columnData().doubles("sum").withNames(cells.columnNames()), blocks(cells))
                .withNames(Names.NONE));
        Matrix logValues = Normalization.logNormalize(
                        counts(cells), cells.sizeFactors().orElseThrow())
                .realize();

        progress.update("modelling variances", 2, 4);
        BiocFrame model = VariableGenes.model(logValues);
        BooleanList chosen = VariableGenes.choose(model, geneCount);
        // Very few genes may all lie on their trend.
        chosen = chosen.countTrue() > 0 ? chosen : model.doubles("variance").isAtLeast(0);

        progress.update("finding components", 3, 4);
        Pca pca = Pca.of(logValues.lazy().subsetRows(Subscript.mask(chosen)), componentCount, SEED, progress);
        return cells.withAssay("logcounts", logValues)
                .withRowData(cells.rowData()
                        .withColumn("mean", model.column("mean"))
                        .withColumn("variance", model.column("variance"))
                        .withColumn("hvg", chosen))
                .withReducedDimension("PCA", pca.scores());
    }

    private SingleCellExperiment controlQuality(SingleCellExperiment input) {
        boolean named = input.assays().names().contains("counts");
        if (!named && (input.assays().length() != 1 || input.assays().names().contains("logcounts"))) {
            input.assays().names().positionOf("the assays", "counts");
        }
        // Old log values would only be cut, to be replaced.
        SingleCellExperiment cells = input.withAssays(
                named ? input.assays().without("logcounts") : input.assays().withNames(Names.of("counts")));
        if (filters && block != null) {
            cells = cells.takeColumns(CellFilter.all().withKnown(block).select(cells.columnData()));
        }
        BooleanList mitochondrial = FeatureNames.mitochondrial(cells);
        BiocFrame metrics = QualityControl.metrics(
                counts(cells),
                mitochondrial.countTrue() > 0 ? Map.of("mito", Subscript.mask(mitochondrial)) : Map.of());
        for (String name : metrics.columnNames().values().asList()) {
            cells = cells.withColumnData(cells.columnData().withColumn(name, metrics.column(name)));
        }
        SingleCellExperiment kept = filters
                ? cells.subsetColumns(Subscript.mask(QualityControl.thresholds(metrics, DEVIATIONS, blocks(cells))
                        .keep()))
                : cells;
        if (kept.columnCount() < 2) {
            throw new IllegalArgumentException("an analysis needs two or more cells with counts, but "
                    + kept.columnCount() + " of " + input.columnCount() + " remain");
        }
        return kept;
    }

    private static Matrix counts(SingleCellExperiment cells) {
        if (!(cells.assay("counts", TwoWay.class) instanceof BiocFrame frame)) {
            return cells.assay("counts");
        }
        DoubleList values = Bioc.combine(frame.columns().stream()
                .map(column -> Bioc.cast(column, DoubleList.class))
                .toList());
        return DenseMatrix.of(frame.rowCount(), frame.columnCount(), values)
                .withRowNames(cells.rowNames())
                .withColumnNames(cells.columnNames());
    }

    private Column blocks(SingleCellExperiment cells) {
        return block == null
                ? Cells.oneBlock(cells.columnCount())
                : cells.columnData().column(block);
    }
}
