package org.biocj.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.IRanges;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.TextDictionary;
import org.biocj.utils.text.Utf8Strings;

/** What the CIGARs of some alignments say, with each distinct one parsed once. */
final class Cigars {
    /**
     * One CIGAR.
     *
     * @param blocks for each stretch between introns, its distance from the alignment's start and its width
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Shape(int width, int queryWidth, int[] blocks) {}

    private static final Shape MISSING = new Shape(IntegerList.MISSING, IntegerList.MISSING, new int[0]);

    private final Shape[] shapes;

    Cigars(StringList cigars) {
        Utf8Strings text = cigars.utf8();
        TextDictionary distinct = new TextDictionary();
        List<Shape> parsed = new ArrayList<>();
        shapes = new Shape[cigars.length()];
        for (int row = 0; row < shapes.length; row++) {
            if (text.entry(row) == Utf8Strings.MISSING) {
                shapes[row] = MISSING;
            } else if (row > 0 && text.entry(row) == text.entry(row - 1)) {
                shapes[row] = shapes[row - 1];
            } else {
                int number = distinct.numberOf(text, row);
                if (number == parsed.size()) {
                    parsed.add(parse(cigars.get(row), row));
                }
                shapes[row] = parsed.get(number);
            }
        }
    }

    private static Shape parse(String cigar, int row) {
        IntStream.Builder blocks = IntStream.builder();
        long width = 0;
        long queryWidth = 0;
        long blockStart = -1;
        long length = -1;
        for (int i = 0; i < cigar.length(); i++) {
            char letter = cigar.charAt(i);
            if (letter >= '0' && letter <= '9') {
                length = Math.min(Math.max(length, 0) * 10 + letter - '0', 1L << Integer.SIZE);
                continue;
            } else if (length < 0 || "MIDNSHP=X".indexOf(letter) < 0) {
                throw invalid(cigar, row, "is not made of numbers with one of the letters MIDNSHP=X after each");
            }
            if (length > 0 && letter == 'N' && blockStart >= 0) {
                blocks.add((int) blockStart).add((int) (width - blockStart));
                blockStart = -1;
            } else if (length > 0 && blockStart < 0 && "MID=X".indexOf(letter) >= 0) {
                blockStart = width;
            }
            width += "MDN=X".indexOf(letter) >= 0 ? length : 0;
            queryWidth += "MIS=X".indexOf(letter) >= 0 ? length : 0;
            length = -1;
        }
        if (length >= 0 || cigar.isEmpty()) {
            throw invalid(cigar, row, "does not end with a letter");
        } else if (Math.max(width, queryWidth) > Integer.MAX_VALUE) {
            throw invalid(cigar, row, "spans more than " + Integer.MAX_VALUE + " bases");
        } else if (blockStart >= 0) {
            blocks.add((int) blockStart).add((int) (width - blockStart));
        }
        return new Shape((int) width, (int) queryWidth, blocks.build().toArray());
    }

    private static IllegalArgumentException invalid(String cigar, int row, String problem) {
        return new IllegalArgumentException(
                "GAlignments: the CIGAR " + Text.quote(Text.fit(cigar, 40)) + " of alignment " + row + " " + problem);
    }

    IntegerList widths() {
        return each(row -> shapes[row].width);
    }

    IntegerList queryWidths() {
        return each(row -> shapes[row].queryWidth);
    }

    IntegerList junctionCounts() {
        return each(row ->
                shapes[row].width == IntegerList.MISSING ? IntegerList.MISSING : shapes[row].blocks.length / 2 - 1);
    }

    private IntegerList each(IntUnaryOperator value) {
        int[] values = new int[shapes.length];
        Arrays.setAll(values, value);
        return IntegerList.adopt(values);
    }

    /** The blocks of the alignments that have these CIGARs and these ranges. */
    GRangesList blocks(GRanges ranges) {
        Partitioning parts = Partitioning.fromLengths(each(row -> shapes[row].blocks.length / 2));
        IntegerList origins = ranges.ranges().starts();
        int[] rows = new int[parts.totalLength()];
        int[] starts = new int[rows.length];
        int[] widths = new int[rows.length];
        int block = 0;
        for (int row = 0; row < shapes.length; row++) {
            int[] own = shapes[row].blocks;
            for (int i = 0; i < own.length; i += 2, block++) {
                rows[block] = row;
                starts[block] = origins.get(row) + own[i];
                widths[block] = own[i + 1];
            }
        }
        Positions owners = Positions.adopt(shapes.length, rows);
        GRanges flat = GRanges.of(
                ranges.sequences().take(owners),
                IRanges.fromWidths(IntegerList.adopt(starts), IntegerList.adopt(widths)),
                ranges.strands().take(owners),
                ranges.seqinfo());
        return GRangesList.of(CompressedList.of(flat, parts)).withNames(ranges.names());
    }
}
