package org.biocj.ranges;

import java.util.function.IntUnaryOperator;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Text;

/** Cuts each range into tiles or windows. A piece runs from an offset in its range to just before another. */
final class Tiles {
    private static final int MOST_PIECES = Integer.MAX_VALUE - 8;

    private interface Offset {
        long of(int rangeWidth, int piece, int pieces);
    }

    private final String operation;
    private final IntUnaryOperator countOfWidth;
    private final Offset from;
    private final Offset to;

    private Tiles(String operation, IntUnaryOperator countOfWidth, Offset from, Offset to) {
        this.operation = operation;
        this.countOfWidth = countOfWidth;
        this.from = from;
        this.to = to;
    }

    static Tiles byCount(int count) {
        Bounds.atLeast("tile", "number of tiles", count, 1);
        return even("tile", width -> {
            if (width < count) {
                throw new IllegalArgumentException(
                        "tile: a range has width " + width + ", which is too narrow for " + Text.count(count, "tile"));
            }
            return count;
        });
    }

    static Tiles byWidth(int most) {
        Bounds.atLeast("tileByWidth", "width", most, 1);
        return even("tileByWidth", width -> divideUp(width, most));
    }

    private static Tiles even(String operation, IntUnaryOperator countOfWidth) {
        return new Tiles(operation, countOfWidth, Tiles::cut, (width, tile, tiles) -> cut(width, tile + 1, tiles));
    }

    /** Rounds as R does, so that the cuts are R's. But the last is exact, where R may lose the range's last position. */
    private static long cut(int width, int tile, int tiles) {
        return tile == tiles ? width : (long) (tile * ((double) width / tiles));
    }

    static Tiles sliding(String operation, int size, int step) {
        Bounds.atLeast(operation, "width", size, 1);
        Bounds.atLeast(operation, "step", step, 1);
        return new Tiles(
                operation,
                width -> {
                    int count = divideUp(Math.max(width - size, 0), step) + 1;
                    // A step beyond the size can leap over the end.
                    return count > 1 && (count - 1L) * step > width ? count - 1 : count;
                },
                (width, window, windows) -> (long) window * step,
                (width, window, windows) -> Math.min((long) window * step + size, width));
    }

    static GRanges ofGenome(Seqinfo genome, int width) {
        Tiles tiles = sliding("tiles", width, width);
        for (int sequence = 0; sequence < genome.length(); sequence++) {
            if (genome.lengths().isMissing(sequence)) {
                throw new IllegalArgumentException("tiles: the length of sequence " + Text.quote(genome.cell(sequence))
                        + " is unknown; give a Seqinfo with lengths");
            }
        }
        IntegerList all = IntegerList.range(0, genome.length());
        GRanges sequences = GRanges.of(
                        genome.sequencesAt(all), IRanges.fromWidths(all.map(sequence -> 1), genome.lengths()))
                .withSeqinfo(genome);
        FlatRanges flat = sequences.flatRanges();
        return tiles.cutAll(flat.only(row -> flat.width(row) > 0)).toGRanges();
    }

    private static int divideUp(int dividend, int divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }

    GRangesList of(GRanges ranges) {
        FlatRanges pieces = cutAll(ranges.flatRanges());
        return GRangesList.of(listed(pieces.toGRanges(), pieces, ranges));
    }

    CompressedList<IRanges> of(IRanges ranges) {
        FlatRanges pieces = cutAll(ranges.flatRanges());
        return listed(pieces.toIRanges(), pieces, ranges);
    }

    private static <R extends Ranges<R>> CompressedList<R> listed(R all, FlatRanges pieces, Named wholes) {
        int length = wholes.length();
        int[] counts = FlatRanges.generate(length, row -> pieces.endRow(row) - pieces.firstRow(row));
        int[] present = FlatRanges.generate(length, row -> wholes.isMissing(row) ? Positions.MISSING : row);
        return CompressedList.of(all, Partitioning.fromLengths(IntegerList.adopt(counts)))
                .take(Positions.adopt(length, present))
                .withNames(wholes.names());
    }

    private FlatRanges cutAll(FlatRanges wholes) {
        int[] counts = new int[wholes.size()];
        long total = 0;
        for (int row = 0; row < counts.length; row++) {
            counts[row] = wholes.lanes[row] == FlatRanges.NO_LANE ? 0 : countOfWidth.applyAsInt(wholes.width(row));
            total += counts[row];
        }
        if (total > MOST_PIECES) {
            throw new IllegalArgumentException(
                    operation + ": there would be " + total + " ranges, but at most " + MOST_PIECES + " fit a column");
        }
        int[] lanes = new int[(int) total];
        int[] starts = new int[lanes.length];
        int[] ends = new int[lanes.length];
        for (int row = 0, at = 0; row < counts.length; row++) {
            int width = wholes.width(row);
            for (int piece = 0; piece < counts[row]; piece++, at++) {
                long start = wholes.starts[row] + from.of(width, piece, counts[row]);
                long end = wholes.starts[row] + to.of(width, piece, counts[row]) - 1;
                Bounds.require(operation, start, end);
                lanes[at] = wholes.lanes[row];
                starts[at] = (int) start;
                ends[at] = (int) end;
            }
        }
        return new FlatRanges(wholes.seqinfo, lanes, starts, ends, Partitioning.fromLengths(IntegerList.adopt(counts)));
    }
}
