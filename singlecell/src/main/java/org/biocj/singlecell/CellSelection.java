package org.biocj.singlecell;

import java.util.Map;
import java.util.regex.Pattern;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Chooses the cells of an {@link Analysis}, and their size factors. */
record CellSelection(boolean filters, @Nullable String block, Notices notices) {
    private static final String IN_TISSUE = "in_tissue";

    /** The kept cells, the same columns of the counts, and their metrics and size factors. */
    record Kept(SingleCellExperiment cells, Matrix counts, BiocFrame metrics) {}

    Kept run(SingleCellExperiment cells, Matrix counts) {
        Positions chosen = Positions.range(cells.columnCount(), 0, cells.columnCount());
        BiocFrame metrics = metrics(cells, counts);
        if (filters) {
            chosen = withBlock(cells, inTissue(cells, chosen));
            Factor blocks = CellChecks.groups("thresholds", blocks(cells).take(chosen), chosen.length());
            chosen = chosen.then(new CellQuality(metrics.take(chosen), blocks, block != null, notices)
                    .passing(cells.columnData().take(chosen), counts.takeColumns(chosen)));
            metrics = metrics.take(chosen);
        }
        long filled = metrics.doubles("sum").isGreaterThan(0).countTrue();
        if (filled < 2) {
            throw new IllegalArgumentException("an analysis needs two or more cells with counts, but " + filled + " of "
                    + cells.columnCount() + " remain");
        }
        metrics = metrics.withColumn(
                "sizeFactor", sizeFactors(metrics.doubles("sum"), blocks(cells).take(chosen)));
        return filters
                ? new Kept(cells.takeColumns(chosen), counts.takeColumns(chosen), metrics)
                : new Kept(cells, counts, metrics);
    }

    private BiocFrame metrics(SingleCellExperiment cells, Matrix counts) {
        BooleanList mitochondrial = FeatureNames.mitochondrial(cells);
        notices.note("found " + mitochondrial.countTrue() + " mitochondrial genes"
                + (mitochondrial.anyTrue() || !filters ? "" : ", so no cell is filtered by their share"));
        return QualityControl.metrics(
                counts, mitochondrial.anyTrue() ? Map.of("mito", Subscript.mask(mitochondrial)) : Map.of());
    }

    /** Space Ranger marks the spots that the tissue covers. The others hold background. */
    private Positions inTissue(SingleCellExperiment cells, Positions all) {
        BiocFrame data = cells.columnData();
        BiocFrame internal = cells.internals().columnData();
        // Early versions of SpatialExperiment keep the mark apart.
        if (!data.columnNames().contains(IN_TISSUE)
                && internal.columnNames().contains("spatialData")
                && internal.column("spatialData") instanceof BiocFrame spatial) {
            data = spatial;
        }
        if (!data.columnNames().contains(IN_TISSUE)) {
            return all;
        }
        Column marks = data.column(IN_TISSUE);
        Pattern outside = Pattern.compile("(?i)\"?(0(\\.0*)?|false)\"?");
        Positions spots = Bioc.which(BooleanList.generate(
                marks.length(),
                spot -> false,
                spot -> !outside.matcher(marks.cell(spot)).matches()));
        if (spots.length() < all.length()) {
            notices.note("left out " + Text.count(all.length() - spots.length(), "spot") + " outside the tissue");
        }
        return spots;
    }

    private Positions withBlock(SingleCellExperiment cells, Positions chosen) {
        Positions known = Bioc.which(Bioc.isMissing(blocks(cells).take(chosen)).not());
        if (known.length() < chosen.length()) {
            notices.warn("left out " + Text.count(chosen.length() - known.length(), "cell") + " whose " + block
                    + " is missing");
        }
        return chosen.then(known);
    }

    /** A cell without counts has log values of 0 whatever its factor, so it has no say in those of the others. */
    private DoubleList sizeFactors(DoubleList totals, Column blocks) {
        Positions filled = Bioc.which(totals.isGreaterThan(0));
        DoubleList factors = Normalization.sizeFactorsOnLowestBlock(
                totals.withNames(Names.NONE).take(filled), blocks.take(filled));
        if (filled.length() < totals.length()) {
            notices.note("cells without counts (" + (totals.length() - filled.length())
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
