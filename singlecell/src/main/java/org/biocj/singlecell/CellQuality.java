package org.biocj.singlecell;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.Subscript;

/**
 * Tells the sound cells of an {@link Analysis} from empty droplets and poor cells.
 *
 * @param blocks the groups within which limits are set
 * @param blocked whether the user named those
 */
record CellQuality(BiocFrame metrics, Factor blocks, boolean blocked, Notices notices) {
    private static final String MITO = "subsets_mito_percent";
    private static final double DEVIATIONS = 3;
    private static final Setting KEEP_ALL = Setting.option("withoutFiltering", "");
    /** The median absolute deviation of fewer columns says little. */
    private static final int FEWEST_CELLS = 20;

    /** The cells to keep, given their annotations and counts. */
    Positions passing(BiocFrame data, Matrix counts) {
        Positions filled = withoutDroplets(notices);
        BooleanList keep = withinLimits(filled, notices);
        for (CellGroup group : CellGroup.mostlyDropped(data, keep)) {
            keep = withSoundCellsOf(group, keep, filled);
        }
        requireCells(keep, counts);
        requireCertainDroplets(filled);
        return Bioc.which(keep);
    }

    /** Empty droplets go first, since they may be so many that the cells would be the outliers. */
    private Positions withoutDroplets(Notices listener) {
        DoubleList totals = metrics.doubles("sum");
        DoubleList limits = DoubleList.adopt(CompressedList.split(totals, blocks).stream()
                .mapToDouble(own -> EmptyDroplets.limit(own).orElse(0))
                .toArray());
        Positions cells = Bioc.which(totals.isAtLeast(Bioc.subset(limits, Subscript.positions(blocks.codes()))));
        if (cells.length() < totals.length()) {
            listener.note("cut " + (totals.length() - cells.length())
                    + " empty droplets, below the drop in the ranked totals at " + (limits.length() > 1 ? "up to " : "")
                    + (long) Math.ceil(limits.max()) + " counts");
        }
        return cells;
    }

    private BooleanList withinLimits(Positions cells, Notices listener) {
        Set<String> spared = new LinkedHashSet<>();
        BooleanList keep = QualityControl.thresholds(metrics.take(cells), DEVIATIONS, blocks.take(cells), spared::add)
                .keep();
        spared.forEach(metric -> listener.note("no limit was applied to " + metric
                + " where its median absolute deviation is 0, since any difference would count as an outlier"));
        return mask(cells.then(Bioc.which(keep)));
    }

    /** Judges a group by limits of its own, if those of all cells would drop most of its sound ones. */
    private BooleanList withSoundCellsOf(CellGroup group, BooleanList keep, Positions filled) {
        Notices quiet = notices.withNotes(note -> {});
        CellQuality own = new CellQuality(
                metrics.take(group.cells()), blocks.take(group.cells()).dropUnusedLevels(), true, quiet);
        Positions sound = group.cells().then(Bioc.which(own.withinLimits(own.withoutDroplets(quiet), quiet)));
        long lost = (long) sound.length() - keep.take(sound).countTrue();
        if (2 * lost <= sound.length()) {
            return keep;
        } else if (isDamaged(group, Bioc.which(keep))) {
            notices.note("dropped most cells of " + group + ", which look damaged");
            return keep;
        }
        boolean likeDroplets = 2 * mask(filled).take(sound).countTrue() < sound.length();
        String column = group.column();
        if (!blocked && column != null && (group.isSample() || likeDroplets)) {
            throw Problem.doubt("limits for all cells would drop " + lost + " of the " + sound.length()
                            + " sound cells of " + group)
                    .withRemedy(
                            "set them within each group with %s, or filter no cell with %s",
                            Setting.option("withBlock", column), KEEP_ALL)
                    .exception();
        }
        notices.note("gave " + group + " limits of its own, as the common ones would drop " + lost + " of its "
                + group.cells().length() + " cells");
        return keep.or(mask(sound));
    }

    /** Damaged cells lose their cytoplasm but keep their mitochondria. A type, such as heart muscle, may just have many. */
    private boolean isDamaged(CellGroup group, Positions kept) {
        double depth = median("sum", group.cells()) / median("sum", kept);
        boolean leaky =
                metrics.columnNames().contains(MITO) && median(MITO, group.cells()) > 2 * median(MITO, kept) + 1;
        return group.isCluster() ? (leaky || depth < 0.1) : (!group.isSample() && leaky && depth < 0.5);
    }

    private void requireCertainDroplets(Positions filled) {
        for (DoubleList totals : CompressedList.split(metrics.doubles("sum").take(filled), blocks.take(filled))) {
            OptionalDouble limit = EmptyDroplets.doubtfulLimit(totals);
            if (limit.isPresent()) {
                long total = (long) limit.getAsDouble();
                throw Problem.doubt("most columns lie below a drop in the ranked totals at " + total
                                + " counts, so they may be empty droplets or small cells")
                        .withRemedy(
                                "cut droplets first with %s; for cells, use %s, or %s if samples differ in depth",
                                Setting.option("withCondition", "sum>" + total),
                                KEEP_ALL,
                                Setting.option("withBlock", "COLUMN"))
                        .exception();
            }
        }
    }

    /** A bulk sample is no poor cell for being shallower than the others. */
    private void requireCells(BooleanList keep, Matrix counts) {
        Positions dropped = Bioc.which(metrics.doubles("sum").isGreaterThan(0).and(keep.not()));
        if (dropped.length() > 0 && (keep.length() < FEWEST_CELLS || isBulk(counts))) {
            throw Problem.doubt("the " + keep.length() + " columns may be bulk samples rather than cells, and "
                            + dropped.length() + " would be dropped as poor cells, such as "
                            + CellChecks.label(counts.columnNames(), dropped.get(0)))
                    .withRemedy("keep them all with %s", KEEP_ALL)
                    .exception();
        }
    }

    /** A bulk sample has many reads of most genes that any sample has. Even a deeply read cell lacks most. */
    private boolean isBulk(Matrix counts) {
        Positions all = Positions.range(metrics.rowCount(), 0, metrics.rowCount());
        double total = median("sum", all);
        double detected = median("detected", all);
        return total >= 20 * detected
                && (total >= 1e5 || all.length() < 50)
                && detected > 0.6 * counts.byRow().sums().isGreaterThan(0).countTrue();
    }

    private double median(String metric, Positions cells) {
        return new Median().evaluate(metrics.doubles(metric).take(cells).toArray());
    }

    private BooleanList mask(Positions cells) {
        BitSet chosen = cells.stream().collect(BitSet::new, BitSet::set, BitSet::or);
        return BooleanList.generate(metrics.rowCount(), cell -> false, chosen::get);
    }
}
