package org.biocj.io.text.ranges;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/**
 * The values of one key on one thread. They are kept in runs of rows, since neighbouring lines mostly repeat them. A run lies
 * within a block, and a row with several values belongs to several runs.
 */
final class AttributeColumn {
    final String key;
    final byte[] spelling;

    /** The key that came after this one last time, and most likely does again. */
    @Nullable
    AttributeColumn follower;

    /** Whether the key was met in the syntax of GFF3. */
    boolean isGff3;

    private final Utf8Builder values = new Utf8Builder();
    private int[] starts = {};
    private int[] ends = {};
    private int runs;

    // Where the latest value lies.
    private byte[] last = {};
    private int lastFrom;
    private int lastTo;

    AttributeColumn(byte[] spelling) {
        this.spelling = spelling;
        key = new String(spelling, StandardCharsets.UTF_8);
    }

    boolean hasRowsFrom(int row) {
        return runs > 0 && ends[runs - 1] > row;
    }

    /** Rows come in ascending order. */
    void add(int row, boolean opensBlock, byte[] bytes, int from, int to) {
        if (runs > 0
                && ends[runs - 1] == row
                && !opensBlock
                && Arrays.equals(last, lastFrom, lastTo, bytes, from, to)) {
            ends[runs - 1]++;
            return;
        }
        if (runs == starts.length) {
            starts = Arrays.copyOf(starts, Sizes.checked("attributes", runs + runs / 2L + 2));
            ends = Arrays.copyOf(ends, starts.length);
        }
        values.add(bytes, from, to);
        starts[runs] = row;
        ends[runs++] = row + 1;
        last = bytes;
        lastFrom = from;
        lastTo = to;
    }

    /** Lets go of the block's bytes. */
    void endBlock() {
        last = spelling;
    }

    private int firstRunFrom(int row) {
        int low = 0;
        for (int high = runs; low < high; ) {
            int middle = (low + high) >>> 1;
            if (starts[middle] < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The runs of one block, with what to add to a row and to a run for its place among those of all threads. */
    private record Runs(AttributeColumn column, int from, int to, int rowShift, int valueShift) {}

    /** Text, or a compressed list if that is asked for or a row has several values. */
    static <R> Column join(Stretches<R> rows, Function<R, @Nullable AttributeColumn> columnOf, boolean asList) {
        IdentityHashMap<AttributeColumn, Integer> valueShifts = new IdentityHashMap<>();
        List<Utf8Strings> values = new ArrayList<>();
        List<Runs> blocks = new ArrayList<>();
        int valueCount = 0;
        for (Stretches.Stretch<R> part : rows.all()) {
            AttributeColumn column = columnOf.apply(part.reader());
            if (column != null) {
                if (valueShifts.putIfAbsent(column, valueCount) == null) {
                    values.add(column.values.build());
                    valueCount = Math.addExact(valueCount, column.runs);
                }
                blocks.add(new Runs(
                        column,
                        column.firstRunFrom(part.from()),
                        column.firstRunFrom(part.to()),
                        part.place() - part.from(),
                        valueShifts.getOrDefault(column, 0)));
            }
        }
        Utf8Strings all = Utf8Strings.concatenate(values);
        return asList || blocks.stream().anyMatch(AttributeColumn::overlap)
                ? lists(all, blocks, rows.length())
                : text(all, blocks, rows.length());
    }

    private static boolean overlap(Runs block) {
        for (int run = block.from + 1; run < block.to; run++) {
            if (block.column.starts[run] < block.column.ends[run - 1]) {
                return true;
            }
        }
        return false;
    }

    private static Column text(Utf8Strings values, List<Runs> blocks, int rowCount) {
        int[] cells = new int[rowCount];
        Arrays.fill(cells, Utf8Strings.MISSING);
        for (Runs block : blocks) {
            for (int run = block.from; run < block.to; run++) {
                Arrays.fill(
                        cells,
                        block.column.starts[run] + block.rowShift,
                        block.column.ends[run] + block.rowShift,
                        run + block.valueShift);
            }
        }
        return StringList.adopt(values.take(cells));
    }

    private static Column lists(Utf8Strings values, List<Runs> blocks, int rowCount) {
        int[] lengths = new int[rowCount];
        for (Runs block : blocks) {
            for (int run = block.from; run < block.to; run++) {
                for (int row = block.column.starts[run]; row < block.column.ends[run]; row++) {
                    lengths[row + block.rowShift]++;
                }
            }
        }
        Partitioning parts = Partitioning.fromLengths(IntegerList.adopt(lengths));
        int[] cells = new int[parts.totalLength()];
        int filled = 0;
        for (Runs block : blocks) {
            for (int run = block.from; run < block.to; run++) {
                int count = block.column.ends[run] - block.column.starts[run];
                Arrays.fill(cells, filled, filled + count, run + block.valueShift);
                filled += count;
            }
        }
        return CompressedList.of(StringList.adopt(values.take(cells)), parts);
    }
}
