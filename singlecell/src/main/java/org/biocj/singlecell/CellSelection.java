package org.biocj.singlecell;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.biocj.experiments.SingleCellExperiment;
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
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;

/** Chooses the cells of an {@link Analysis}, and their size factors. */
record CellSelection(boolean filters, @Nullable String block, Consumer<String> notes, Consumer<String> warnings) {
    private static final double DEVIATIONS = 3;

    /** The kept cells, with their metrics and size factors, and the same columns of the counts. */
    record Kept(SingleCellExperiment cells, Matrix counts) {
        private Kept take(Positions chosen) {
            return new Kept(cells.takeColumns(chosen), counts.takeColumns(chosen));
        }
    }

    Kept run(SingleCellExperiment cells, Matrix counts) {
        Kept kept = new Kept(cells, counts);
        if (filters && block != null) {
            kept = kept.take(CellFilter.all().withKnown(block).select(cells.columnData()));
        }
        BiocFrame metrics = metrics(kept.cells, kept.counts);
        BiocFrame data = kept.cells.columnData();
        for (String name : metrics.columnNames().values()) {
            data = data.withColumn(name, metrics.column(name));
        }
        kept = new Kept(kept.cells.withColumnData(data), kept.counts);
        kept = filters ? kept.take(passing(metrics, blocks(kept.cells))) : kept;
        long filled = kept.cells.columnData().doubles("sum").isGreaterThan(0).countTrue();
        if (filled < 2) {
            throw new IllegalArgumentException("an analysis needs two or more cells with counts, but " + filled + " of "
                    + cells.columnCount() + " remain");
        }
        return new Kept(kept.cells.withSizeFactors(sizeFactors(kept.cells)), kept.counts);
    }

    private BiocFrame metrics(SingleCellExperiment cells, Matrix counts) {
        BooleanList mitochondrial = FeatureNames.mitochondrial(cells);
        notes.accept("found " + mitochondrial.countTrue() + " mitochondrial genes");
        if (!mitochondrial.anyTrue() && FeatureNames.anyMitochondrial(cells.columnNames())) {
            warnings.accept("the columns are taken for cells, but some are named as mitochondrial genes are;"
                    + " if the rows are the cells, transpose the counts first");
        } else if (!mitochondrial.anyTrue() && filters) {
            warnings.accept("no mitochondrial gene was found, so damaged cells are not filtered by their share");
        }
        return QualityControl.metrics(
                counts, mitochondrial.anyTrue() ? Map.of("mito", Subscript.mask(mitochondrial)) : Map.of());
    }

    /** Empty droplets go first, since they may be so many that the cells would be the outliers. */
    private Positions passing(BiocFrame metrics, Column block) {
        Factor blocks = CellChecks.groups("thresholds", block, metrics.rowCount());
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
                ? CellChecks.oneBlock(cells.columnCount())
                : cells.columnData().column(block);
    }
}
