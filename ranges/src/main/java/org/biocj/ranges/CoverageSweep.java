package org.biocj.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.sort.CountingSort;
import org.biocj.utils.spi.Sizes;

/** Sums the weights of the ranges over each position of each sequence, whatever the strand. */
final class CoverageSweep {
    /** A part of a range that lies on its sequence. On a circle, one piece stands for all its whole turns. */
    private record Piece(int row, int start, int end, int turns) {}

    /** The sum over the pieces that are open, and its value at each stretch so far. */
    private interface Tally<C extends Column> {
        void set(int piece, boolean open);

        void note(int position);

        C values();
    }

    private CoverageSweep() {}

    static Coverage<IntegerList> of(FlatRanges ranges) {
        return bySequence(ranges, IntegerList.of(), pieces -> new IntegerTally(pieces, row -> 1));
    }

    static Coverage<IntegerList> of(FlatRanges ranges, IntegerList weights) {
        requireWeights(ranges, weights, row -> !weights.isMissing(row));
        return bySequence(ranges, IntegerList.of(), pieces -> new IntegerTally(pieces, weights::get));
    }

    static Coverage<DoubleList> of(FlatRanges ranges, DoubleList weights) {
        requireWeights(ranges, weights, row -> Double.isFinite(weights.getOrElse(row, Double.NaN)));
        return bySequence(ranges, DoubleList.of(), pieces -> new DoubleTally(pieces, weights));
    }

    private static void requireWeights(FlatRanges ranges, Column weights, IntPredicate usable) {
        Sizes.require("coverage", "the list of weights", weights.length(), "value", ranges.size());
        for (int row = 0; row < ranges.size(); row++) {
            if (ranges.lanes[row] != FlatRanges.NO_LANE && !usable.test(row)) {
                throw new IllegalArgumentException(
                        "coverage: weight " + row + " is " + weights.cell(row) + ", but a finite number is expected");
            }
        }
    }

    private static <C extends Column> Coverage<C> bySequence(
            FlatRanges ranges, C noValues, Function<List<Piece>, Tally<C>> newTally) {
        int[] rows = new int[ranges.size()];
        int sequences = ranges.seqinfo.length();
        int[] ends = CountingSort.sort(
                rows.length,
                row -> ranges.lanes[row] == FlatRanges.NO_LANE ? sequences : ranges.lanes[row] / FlatRanges.STRANDS,
                sequences + 1,
                (row, place) -> rows[place] = row);
        Seqinfo genome = ranges.seqinfo;
        List<Rle<C>> result = new ArrayList<>();
        for (int sequence = 0; sequence < genome.length(); sequence++) {
            int[] own = Arrays.copyOfRange(rows, sequence == 0 ? 0 : ends[sequence - 1], ends[sequence]);
            int lastEnd = IntStream.of(own).map(row -> ranges.ends[row]).reduce(0, Math::max);
            int length = Sizes.checked("coverage", genome.lengths().getOrElse(sequence, lastEnd));
            List<Piece> pieces = pieces(ranges, own, length, genome.circleLength(sequence) > 0);
            result.add(sweep(pieces, length, newTally.apply(pieces)));
        }
        return Coverage.of(result, noValues, Names.from(genome.sequenceNames()));
    }

    private static List<Piece> pieces(FlatRanges ranges, int[] rows, int length, boolean circular) {
        List<Piece> pieces = new ArrayList<>();
        for (int row : rows) {
            Bounds range = ranges.bounds(row);
            if (circular) {
                addPiece(pieces, row, new Bounds(1, length), (int) (range.width() / length));
                range = Bounds.ofWidth(Math.floorMod(range.start() - 1, length) + 1L, range.width() % length);
                addPiece(pieces, row, new Bounds(1, Math.max(0, range.end() - length)), 1);
            }
            addPiece(pieces, row, range.clamp(1, length), 1);
        }
        return pieces;
    }

    private static void addPiece(List<Piece> pieces, int row, Bounds part, int turns) {
        if (part.width() > 0 && turns > 0) {
            pieces.add(new Piece(row, (int) part.start(), (int) part.end(), turns));
        }
    }

    private static <C extends Column> Rle<C> sweep(List<Piece> pieces, int length, Tally<C> tally) {
        // An edge holds the last position before it in its high half, and its piece in the low one.
        long[] edges = new long[Sizes.checked("coverage", 2L * pieces.size())];
        for (int piece = 0; piece < pieces.size(); piece++) {
            edges[2 * piece] = ((pieces.get(piece).start() - 1L) << Integer.SIZE) | piece;
            edges[2 * piece + 1] = ((long) pieces.get(piece).end() << Integer.SIZE) | piece;
        }
        Arrays.sort(edges);
        IntegerList.Builder widths = IntegerList.builder();
        int next = 0;
        int done = 0;
        while (done < length) {
            for (; next < edges.length && edges[next] >> Integer.SIZE == done; next++) {
                int piece = (int) edges[next];
                tally.set(piece, done < pieces.get(piece).end());
            }
            int end = next < edges.length ? (int) (edges[next] >> Integer.SIZE) : length;
            tally.note(done + 1);
            widths.add(end - done);
            done = end;
        }
        return Rle.of(tally.values(), widths.build());
    }

    private static final class IntegerTally implements Tally<IntegerList> {
        private final long[] weights;
        private final IntegerList.Builder depths = IntegerList.builder();
        private long depth;

        IntegerTally(List<Piece> pieces, IntUnaryOperator weightOf) {
            weights = pieces.stream()
                    .mapToLong(piece -> (long) weightOf.applyAsInt(piece.row()) * piece.turns())
                    .toArray();
        }

        @Override
        public void set(int piece, boolean open) {
            long change = open ? weights[piece] : -weights[piece];
            try {
                depth = Math.addExact(depth, change);
            } catch (ArithmeticException overflow) {
                throw new IllegalArgumentException(
                        "coverage: a depth is beyond " + depth + ", but it must fit an integer", overflow);
            }
        }

        @Override
        public void note(int position) {
            if (depth > Integer.MAX_VALUE || depth < -Integer.MAX_VALUE) {
                throw new IllegalArgumentException(
                        "coverage: the depth at " + position + " is " + depth + ", but it must fit an integer");
            }
            depths.add((int) depth);
        }

        @Override
        public IntegerList values() {
            return depths.build();
        }
    }

    /** Keeps a tree of partial sums, since a running sum would carry rounding errors beyond the end of a range. */
    private static final class DoubleTally implements Tally<DoubleList> {
        private static final int ROOT = 1;

        private final double[] weights;
        private final double[] sums;
        private final DoubleList.Builder depths = DoubleList.builder();

        DoubleTally(List<Piece> pieces, DoubleList weightOf) {
            weights = pieces.stream()
                    .mapToDouble(piece -> weightOf.get(piece.row()) * piece.turns())
                    .toArray();
            sums = new double[2 * Math.max(1, weights.length)];
        }

        @Override
        public void set(int piece, boolean open) {
            int leaf = weights.length + piece;
            sums[leaf] = open ? weights[piece] : 0;
            for (int node = leaf / 2; node >= ROOT; node /= 2) {
                sums[node] = sums[2 * node] + sums[2 * node + 1];
            }
        }

        @Override
        public void note(int position) {
            // Adding 0 turns -0 into 0, so that the two make one run.
            depths.add(sums[ROOT] + 0.0);
        }

        @Override
        public DoubleList values() {
            return depths.build();
        }
    }
}
