package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Collects, on one thread, what every ranges file has: sequences, coordinates, strands and track lines. */
final class CoordinateColumns {
    /** Tools that extend or shift ranges leave starts before a sequence's own. */
    static final int LEAST_START = -1_000_000_000;

    static final List<String> STRANDS = List.of("+", "-", "*");

    /** What one block added. Rows are those of its thread, and a line of 0 is none. */
    static final class Part {
        final CoordinateColumns columns;
        final int from;
        int to;
        final List<Track> tracks = new ArrayList<>();
        long firstUnknownStrand;
        long firstComment;

        private Part(CoordinateColumns columns, int from) {
            this.columns = columns;
            this.from = from;
            to = from;
        }
    }

    /** A track line, and the row after it. */
    record Track(String line, int row) {}

    final Pages.Labels sequences = new Pages.Labels();
    final Pages.Ints starts = new Pages.Ints();
    final Pages.Ints widths = new Pages.Ints();
    final Pages.Ints strands = new Pages.Ints();
    private Part part = new Part(this, 0);

    Part startBlock() {
        part = new Part(this, part.to);
        return part;
    }

    /** The row that the next range gets. */
    int count() {
        return part.to;
    }

    /** Whether a line holds no range. A track line is kept. */
    boolean passes(RangeLine line) {
        if (line.isTrack()) {
            part.tracks.add(new Track(line.text(), part.to));
            return true;
        } else if (!line.isRemark()) {
            return false;
        }
        if (part.firstComment == 0 && !line.isBlank()) {
            part.firstComment = line.number();
        }
        return true;
    }

    /** Completes a range that counts from 1, whose sequence was added. The strand's column is negative if there is none. */
    void add(RangeLine line, int start, int end, int strandColumn) throws IOException {
        if (line.length(0) == 0) {
            throw line.bad(0, "sequence", "a name");
        }
        strands.add(strandColumn < 0 ? 2 : strand(line, strandColumn));
        starts.add(start);
        widths.add(end - start + 1);
        part.to++;
    }

    /** The last end that leaves a range from this start, counted from 1, a width that an int holds. */
    static int lastEnd(int start) {
        return Integer.MAX_VALUE + Math.min(0, start - 1);
    }

    private int strand(RangeLine line, int column) throws IOException {
        int sign = line.length(column) == 1 ? line.bytes()[line.from(column)] : 0;
        // One test for + and -, which are two apart and take turns at random.
        if (((sign - '+') & ~2) == 0) {
            return (sign - '+') >> 1;
        } else if (sign != '.'
                && sign != '*'
                && sign != '?'
                && !line.isAbsent(column)
                && !line.field(column).equals("NA")) {
            throw line.bad(column, "strand", "\"+\", \"-\" or \".\"");
        }
        if (sign == '?' && part.firstUnknownStrand == 0) {
            part.firstUnknownStrand = line.number();
        }
        return 2;
    }
}
