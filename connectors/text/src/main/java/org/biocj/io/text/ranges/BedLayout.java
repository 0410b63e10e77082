package org.biocj.io.text.ranges;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What the columns of a file of the BED family mean. Columns count from 0.
 *
 * @param standard a bit for each column that has BED's own meaning
 * @param strand the column of the strands, or -1
 */
record BedLayout(Dialect dialect, int width, int standard, int strand) {
    static final int NAME = 3;
    static final int SCORE = 4;
    static final int STRAND = 5;
    static final int THICK = 6;
    static final int COLOUR = 8;
    static final int BLOCKS = 9;
    static final int ALL = 12;

    /** BED whose first so many columns are its own. */
    static BedLayout bed(int width, int count) {
        return new BedLayout(Dialect.BED, width, (1 << count) - 1, count > STRAND ? STRAND : -1);
    }

    /** Of a dialect whose first columns are always the same. */
    static BedLayout fixed(Dialect dialect, int width) {
        int count = dialect == Dialect.BED_GRAPH ? 3 : 6;
        return new BedLayout(
                dialect, Math.max(width, fixedWidth(dialect)), (1 << count) - 1, count > STRAND ? STRAND : -1);
    }

    private static int fixedWidth(Dialect dialect) {
        return switch (dialect) {
            case BED -> 3;
            case BED_GRAPH -> 4;
            default -> 6 + dialect.peakColumns.size();
        };
    }

    boolean has(int column) {
        return column < ALL && (standard >> column & 1) != 0;
    }

    /** Takes BED's meaning from a column, and from those that mean nothing without it. */
    BedLayout without(int column) {
        int first = column == THICK + 1 ? THICK : Math.min(column, BLOCKS);
        return without(first, first == THICK ? COLOUR : first == BLOCKS || first == STRAND ? ALL : first + 1);
    }

    BedLayout without(int from, int to) {
        return new BedLayout(
                dialect, width, standard & ~((1 << to) - (1 << from)), strand >= from && strand < to ? -1 : strand);
    }

    BedLayout withStrand(int column) {
        return new BedLayout(dialect, width, standard, column);
    }

    /** The columns without a known meaning. */
    List<Integer> others() {
        return IntStream.range(fixedWidth(dialect), width)
                .filter(column -> !has(column) && column != strand)
                .boxed()
                .toList();
    }
}
