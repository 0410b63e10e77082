package org.biocj.singlecell;

import java.util.stream.IntStream;
import org.biocj.lists.CompressedDoubleList;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;

/** Scales away the differences in depth between cells. */
public final class Normalization {
    private static final double LOG_2 = Math.log(2);

    private Normalization() {}

    /** Library size factors: each cell's total count over the mean total. */
    public static DoubleList sizeFactors(DoubleList totals) {
        return sizeFactors(totals, Cells.oneBlock(totals.length()));
    }

    /** Library size factors whose mean is 1 within each block. */
    public static DoubleList sizeFactors(DoubleList totals, Column block) {
        requirePositive(totals, "total count");
        Factor blocks = Cells.groups("sizeFactors", block, totals.length());
        DoubleList means =
                CompressedDoubleList.from(CompressedList.split(totals, blocks)).mean();
        return DoubleList.adopt(IntStream.range(0, totals.length())
                        .mapToDouble(cell -> totals.get(cell) / means.get(blocks.code(cell)))
                        .toArray())
                .withNames(totals.names());
    }

    /** log2(count / size factor + 1), as a lazy view that is sparse if the counts are. */
    public static Matrix logNormalize(Matrix counts, DoubleList sizeFactors) {
        requirePositive(sizeFactors, "size factor");
        return counts.map(Axis.COLUMNS, sizeFactors, (count, factor) -> Math.log(1 + count / factor) / LOG_2);
    }

    private static void requirePositive(DoubleList values, String what) {
        for (int cell = 0; cell < values.length(); cell++) {
            if (!(values.getOrElse(cell, 0) > 0)) {
                throw new IllegalArgumentException("cell " + Cells.label(values.names(), cell) + " has the " + what
                        + " " + values.cell(cell) + ", so it cannot be normalised; filter out cells with no counts");
            }
        }
    }
}
