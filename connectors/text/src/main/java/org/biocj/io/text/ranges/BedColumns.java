package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.utils.IntegerList;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Builder;
import org.jspecify.annotations.Nullable;

/** Reads lines of BED, the peak formats or bedGraph on one thread. */
final class BedColumns {
    private static final int MOST = Integer.MAX_VALUE;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /**
     * What one block added.
     *
     * @param misfit the first line that does not fit the layout, which the survey of later lines may yet overturn
     */
    record Part(
            BedColumns columns,
            CoordinateColumns.Part places,
            int firstBlock,
            int endOfBlocks,
            @Nullable BedSurvey survey,
            @Nullable IOException misfit) {}

    final Utf8Builder names = new Utf8Builder();
    final Pages.Doubles scores = new Pages.Doubles();
    final Pages.Ints thickStarts = new Pages.Ints();
    final Pages.Ints thickWidths = new Pages.Ints();
    final Utf8Builder colours = new Utf8Builder();
    final Pages.Ints blockCounts = new Pages.Ints();
    final Pages.Ints blockStarts = new Pages.Ints();
    final Pages.Ints blockWidths = new Pages.Ints();
    final Pages.Doubles[] signals;
    final Pages.Ints summits = new Pages.Ints();
    final Utf8Builder[] others;

    private final BedLayout layout;
    private final long headerLine;
    private final int[] otherColumns;
    private final String expected;
    private final CoordinateColumns places = new CoordinateColumns();
    private final byte[] colour = {'#', 0, 0, 0, 0, 0, 0};

    BedColumns(BedLayout layout, BedHeader header) {
        headerLine = header.line();
        otherColumns = layout.others().stream().mapToInt(Integer::intValue).toArray();
        this.layout = layout;
        expected = layout.width() + " columns";
        signals = Stream.generate(Pages.Doubles::new)
                .limit(Math.min(3, layout.dialect().peakColumns.size()))
                .toArray(Pages.Doubles[]::new);
        others = Stream.generate(Utf8Builder::new).limit(otherColumns.length).toArray(Utf8Builder[]::new);
    }

    Part read(RangeLine line, @Nullable BedSurvey survey) {
        CoordinateColumns.Part part = places.startBlock();
        int firstBlock = blockStarts.length();
        IOException misfit = null;
        while (line.next()) {
            if (line.number() == headerLine || places.passes(line)) {
                continue;
            }
            line.loosen();
            if (survey != null) {
                survey.inspect(line);
            }
            try {
                if (misfit == null) {
                    readRange(line);
                    readOthers(line);
                }
            } catch (IOException e) {
                misfit = e;
            }
        }
        return new Part(this, part, firstBlock, blockStarts.length(), survey, misfit);
    }

    private void readRange(RangeLine line) throws IOException {
        line.requireColumns(layout.width(), expected);
        int start = line.integer(1, "start", CoordinateColumns.LEAST_START, MOST - 1);
        int end = line.integer(2, "end", start, CoordinateColumns.lastEnd(start + 1));
        places.sequences.add(line.bytes(), line.from(0), line.to(0));
        places.add(line, start + 1, end, layout.strand());
        if (layout.has(BedLayout.NAME)) {
            readText(names, line, 3);
        }
        if (layout.has(BedLayout.SCORE)) {
            scores.add(line.real(4, "score"));
        }
        if (layout.has(BedLayout.THICK)) {
            readThick(line, start);
        }
        if (layout.has(BedLayout.COLOUR)) {
            readColour(line);
        }
        if (layout.has(BedLayout.BLOCKS)) {
            readBlocks(line);
        }
    }

    private void readOthers(RangeLine line) throws IOException {
        Dialect dialect = layout.dialect();
        if (dialect == Dialect.BED_GRAPH) {
            scores.add(line.real(3, "score"));
        }
        List<String> peakColumns = dialect.peakColumns;
        for (int i = 0; i < signals.length; i++) {
            signals[i].add(line.real(6 + i, peakColumns.get(i)));
        }
        if (dialect == Dialect.NARROW_PEAK) {
            summits.add(line.isAbsent(9) ? IntegerList.MISSING : line.integer(9, "peak", -1, MOST));
        }
        for (int i = 0; i < others.length; i++) {
            readText(others[i], line, otherColumns[i]);
        }
    }

    private static void readText(Utf8Builder target, RangeLine line, int column) {
        if (line.isAbsent(column)) {
            target.addMissing();
        } else {
            target.add(line.bytes(), line.from(column), line.to(column));
        }
    }

    /** BED says that nothing is thick by an empty range at the start. */
    private void readThick(RangeLine line, int start) throws IOException {
        if (line.isAbsent(6) && line.isAbsent(7)) {
            thickStarts.add(start + 1);
            thickWidths.add(0);
            return;
        }
        int from = line.integer(6, "thickStart", 0, MOST - 1);
        thickWidths.add(line.integer(7, "thickEnd", from, MOST) - from);
        thickStarts.add(from + 1);
    }

    private void readColour(RangeLine line) throws IOException {
        if (line.isAbsent(8) || line.is(8, '0')) {
            colours.addMissing();
            return;
        } else if (commas(line, line.from(8), line.to(8)) != 2) {
            throw line.bad(8, "itemRgb", "0 or a colour such as 255,0,0");
        }
        for (int digit = 1, at = line.from(8); digit < colour.length; digit += 2) {
            int comma = line.find(',', at, line.to(8));
            int value = line.integer(at, comma, 8, "itemRgb", 0, 255);
            colour[digit] = (byte) HEX.toHighHexDigit(value);
            colour[digit + 1] = (byte) HEX.toLowHexDigit(value);
            at = comma + 1;
        }
        colours.add(colour, 0, colour.length);
    }

    private void readBlocks(RangeLine line) throws IOException {
        int count = line.integer(9, "blockCount", 0, MOST);
        requireList(line, 10, "blockSizes", count);
        requireList(line, 11, "blockStarts", count);
        for (int i = 0, sizeAt = line.from(10), startAt = line.from(11); i < count; i++) {
            int sizeEnd = line.find(',', sizeAt, line.to(10));
            int startEnd = line.find(',', startAt, line.to(11));
            int start = line.integer(startAt, startEnd, 11, "blockStarts", 0, MOST - 1);
            blockWidths.add(line.integer(sizeAt, sizeEnd, 10, "blockSizes", 0, MOST - start));
            blockStarts.add(start + 1);
            sizeAt = sizeEnd + 1;
            startAt = startEnd + 1;
        }
        blockCounts.add(count);
    }

    /** A last comma is usual. */
    private static void requireList(RangeLine line, int column, String name, int count) throws IOException {
        int from = line.from(column);
        int to = line.isAbsent(column) ? from : line.to(column);
        while (to > from && line.bytes()[to - 1] == ',') {
            to--;
        }
        if (count != (to == from ? 0 : commas(line, from, to) + 1)) {
            throw line.bad(column, name, "a list of " + Text.count(count, "number"));
        }
    }

    private static int commas(RangeLine line, int from, int to) {
        int count = 0;
        for (int at = line.find(',', from, to); at < to; at = line.find(',', at + 1, to)) {
            count++;
        }
        return count;
    }
}
