package org.biocj.singlecell;

import java.util.function.UnaryOperator;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Statistic;
import org.biocj.utils.Subscript;

/** Scales away the differences in depth between cells. */
public final class Normalization {
    private static final double LOG_2 = Math.log(2);

    private Normalization() {}

    /** Library size factors: each cell's total count over the mean total. */
    public static DoubleList sizeFactors(DoubleList totals) {
        return sizeFactors(totals, CellChecks.oneBlock(totals.length()));
    }

    /** Library size factors whose mean is 1 within each block. */
    public static DoubleList sizeFactors(DoubleList totals, Column block) {
        return scaled(totals, block, means -> means);
    }

    /**
     * Library size factors that keep blocks comparable: their mean is 1 in the block of lowest depth, and the other blocks
     * are scaled down to it, as in libscran.
     */
    public static DoubleList sizeFactorsOnLowestBlock(DoubleList totals, Column block) {
        return scaled(totals, block, means -> Bioc.repeat(Bioc.head(Bioc.sort(means), 1), means.length()));
    }

    private static DoubleList scaled(DoubleList totals, Column block, UnaryOperator<DoubleList> divisors) {
        requirePositive(totals, "total count");
        Factor blocks = CellChecks.groups("sizeFactors", block, totals.length());
        DoubleList ofBlock = divisors.apply(CompressedList.split(totals, blocks).summarize(Statistic.MEAN));
        return totals.dividedBy(Bioc.subset(ofBlock.withNames(Names.NONE), Subscript.positions(blocks.codes())));
    }

    /** log2(count / size factor + 1), as a lazy view that is sparse if the counts are. */
    public static Matrix logNormalize(Matrix counts, DoubleList sizeFactors) {
        requirePositive(sizeFactors, "size factor");
        return counts.map(Axis.COLUMNS, sizeFactors, (count, factor) -> Math.log(1 + count / factor) / LOG_2);
    }

    private static void requirePositive(DoubleList values, String what) {
        for (int cell = 0; cell < values.length(); cell++) {
            if (!(values.getOrElse(cell, 0) > 0)) {
                throw new IllegalArgumentException("cell " + CellChecks.label(values.names(), cell) + " has the " + what
                        + " " + values.cell(cell) + ", so it cannot be normalised; filter out cells with no counts");
            }
        }
    }
}
