package org.biocj.io.text.ranges;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** The values of one key in one block. They are kept in runs, since neighbouring lines mostly repeat them. */
final class AttributeColumn {
    final String key;

    /** The key that came after this one last time, and most likely does again. */
    @Nullable
    AttributeColumn follower;

    /** Where the block starts among all rows. */
    int firstRow;

    private final List<String> runValues = new ArrayList<>();
    private final BitSet runStarts = new BitSet();
    private final BitSet rows = new BitSet();

    /** The values that belong to the same row as the one before. */
    private final BitSet further = new BitSet();

    private String last = "";
    private int lastRow = -1;
    private int count;

    AttributeColumn(String key) {
        this.key = key;
    }

    /** The latest value, or "". */
    String last() {
        return last;
    }

    /** Rows come in ascending order. */
    void add(int row, String value) {
        if (count == 0 || !value.equals(last)) {
            last = value;
            runValues.add(value);
            runStarts.set(count);
        }
        if (row == lastRow) {
            further.set(count);
        }
        rows.set(row);
        lastRow = row;
        count++;
    }

    /** Text, or a compressed list if that is asked for or a row has several values. */
    static Column join(List<AttributeColumn> parts, int rowCount, boolean asList) {
        boolean isList = asList || parts.stream().anyMatch(part -> !part.further.isEmpty());
        @Nullable
        String[] cells =
                new String[isList ? parts.stream().map(part -> part.count).reduce(0, Math::addExact) : rowCount];
        int[] lengths = new int[isList ? rowCount : 0];
        int filled = 0;
        for (AttributeColumn part : parts) {
            // One bulk copy costs the garbage collector far less than single stores into a large array.
            @Nullable String[] own = part.expand(isList, lengths);
            System.arraycopy(own, 0, cells, isList ? filled : part.firstRow, own.length);
            filled += own.length;
        }
        StringList values = StringList.adopt(cells);
        return isList ? CompressedList.of(values, Partitioning.fromLengths(IntegerList.adopt(lengths))) : values;
    }

    /** The values in their rows; for a list, one after another, and counted in the lengths. */
    private @Nullable String[] expand(boolean isList, int[] lengths) {
        @Nullable String[] cells = new String[isList ? count : lastRow + 1];
        for (int i = 0, run = -1, row = -1; i < count; i++) {
            run += runStarts.get(i) ? 1 : 0;
            row = further.get(i) ? row : rows.nextSetBit(row + 1);
            cells[isList ? i : row] = runValues.get(run);
            if (isList) {
                lengths[firstRow + row]++;
            }
        }
        return cells;
    }
}
