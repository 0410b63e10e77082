package org.biocj.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Positions;

/**
 * Cells of a source, and where they lie in a view.
 *
 * @param flipped whether the view's rows are the source's columns
 * @param rows the view's rows that the tile fills
 * @param columns the view's columns that the tile fills
 */
record Tile(Matrix source, boolean flipped, Lines rows, Lines columns) {
    private static final Matrix NOTHING = DenseMatrix.of(0, 0, BooleanList.of());

    /** Line {@code taken[i]} of the source is line {@code places[i]} of the view. The places ascend. */
    record Lines(Positions taken, Positions places) {
        static Lines all(int count) {
            return of(Positions.range(count, 0, count));
        }

        static Lines of(Positions taken) {
            return new Lines(taken, Positions.range(taken.length(), 0, taken.length()));
        }

        /** Which of these lines has a place; negative if none does. */
        int indexOf(int place) {
            int index = places.isRange() ? place - places.get(0) : firstAtLeast(place);
            return index >= 0 && index < places.length() && places.get(index) == place ? index : -1;
        }

        private int firstAtLeast(int place) {
            int low = 0;
            for (int high = places.length(); low < high; ) {
                int middle = (low + high) >>> 1;
                if (places.get(middle) < place) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        /** The places of the missing lines, or of the others, filled from nothing. */
        private Lines blank(boolean ofMissing) {
            int[] picks = IntStream.range(0, taken.length())
                    .filter(i -> (taken.get(i) == Positions.MISSING) == ofMissing)
                    .toArray();
            return new Lines(Positions.missing(0, picks.length), places.then(Positions.adopt(taken.length(), picks)));
        }

        private Lines blank() {
            return new Lines(Positions.missing(0, taken.length()), places);
        }
    }

    /** Follows lines into the tiles of their source, at a cost that grows with each tile rather than with all lines. */
    private static final class Descent {
        private final Lines outer;
        /** Each taken line in the high half, and its index in the low one; sorted when first needed. */
        private long[] byLine = new long[0];

        Descent(Lines outer) {
            this.outer = outer;
        }

        Lines into(Lines inner) {
            Positions taken = outer.taken;
            Positions held = inner.places;
            if (held.length() == 0 || taken.isAllOf(taken.sourceLength())) {
                return new Lines(inner.taken, then(outer.places, held));
            }
            if (!taken.hasMissing() && held.isAllOf(held.sourceLength())) {
                return new Lines(then(inner.taken, taken), outer.places);
            }
            if (taken.isRange() && held.isRange()) {
                int from = Math.max(taken.get(0), held.get(0));
                int count = Math.min(taken.get(0) + taken.length(), held.get(0) + held.length()) - from;
                return new Lines(
                        window(inner.taken, from - held.get(0), count),
                        window(outer.places, from - taken.get(0), count));
            }
            IntStream found = held.isRange()
                    ? IntStream.range(rank(held.get(0)), rank(held.get(0) + held.length()))
                    : held.stream().flatMap(line -> IntStream.range(rank(line), rank(line + 1)));
            int[] picks = found.map(i -> (int) byLine[i]).sorted().toArray();
            int[] within =
                    Arrays.stream(picks).map(i -> inner.indexOf(taken.get(i))).toArray();
            return new Lines(
                    inner.taken.then(Positions.adopt(held.length(), within)),
                    outer.places.then(Positions.adopt(taken.length(), picks)));
        }

        /** How many taken lines lie before this one. */
        private int rank(int line) {
            if (byLine.length == 0) {
                byLine = IntStream.range(0, outer.taken.length())
                        .mapToLong(i -> ((long) outer.taken.get(i) << Integer.SIZE) + i)
                        .sorted()
                        .toArray();
            }
            int found = Arrays.binarySearch(byLine, (long) line << Integer.SIZE);
            return found < 0 ? -found - 1 : found;
        }

        /** As {@link Positions#then}, but tiles share one array where they can. */
        private static Positions then(Positions first, Positions next) {
            return first.isAllOf(first.sourceLength()) ? next : first.then(next);
        }

        private static Positions window(Positions positions, int from, int count) {
            return positions.then(
                    count > 0
                            ? Positions.range(positions.length(), from, from + count)
                            : Positions.range(positions.length(), 0, 0));
        }
    }

    static Tile whole(Matrix source) {
        return new Tile(source, false, Lines.all(source.rowCount()), Lines.all(source.columnCount()));
    }

    Lines lines(Axis axis) {
        return axis == Axis.ROWS ? rows : columns;
    }

    Tile flip() {
        return new Tile(source, !flipped, columns, rows);
    }

    private boolean hasCells() {
        return rows.taken.length() > 0 && columns.taken.length() > 0;
    }

    /** The same cells, as tiles of what the source is made of. */
    List<Tile> split(List<Tile> ofSource) {
        if (!hasCells()) {
            return List.of();
        }
        Descent down = new Descent(rows);
        Descent across = new Descent(columns);
        Stream<Tile> parts = ofSource.stream()
                .map(part -> flipped ? part.flip() : part)
                .map(part -> new Tile(part.source, part.flipped, down.into(part.rows), across.into(part.columns)));
        Stream<Tile> blanks = rows.taken.hasMissing() || columns.taken.hasMissing()
                ? Stream.of(
                        new Tile(NOTHING, false, rows.blank(true), columns.blank()),
                        new Tile(NOTHING, false, rows.blank(false), columns.blank(true)))
                : Stream.empty();
        return Stream.concat(parts, blanks).filter(Tile::hasCells).toList();
    }

    /** The cells alone, without names. */
    Matrix cells() {
        return flipped
                ? new TransposedView(new SubsetView(source, columns.taken, rows.taken, Dimnames.NONE))
                : new SubsetView(source, rows.taken, columns.taken, Dimnames.NONE);
    }
}
