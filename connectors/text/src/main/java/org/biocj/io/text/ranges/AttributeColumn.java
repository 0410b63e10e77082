package org.biocj.io.text.ranges;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** The values of one key, in runs, since neighbouring lines mostly repeat them. Equal values share a string. */
final class AttributeColumn {
    final String key;

    /** The key that came after this one last time, and most likely does again. */
    @Nullable
    AttributeColumn follower;

    private final Map<String, String> shared = new HashMap<>();
    private final List<String> runValues = new ArrayList<>();
    private final BitSet runStarts = new BitSet();
    private final BitSet rows = new BitSet();

    /** The values that belong to the same row as the one before. */
    private final BitSet further = new BitSet();

    private @Nullable String last;
    private int lastRow = -1;
    private int count;

    AttributeColumn(String key) {
        this.key = key;
    }

    /** Rows come in ascending order. */
    void add(int row, String value) {
        if (!value.equals(last)) {
            last = Objects.requireNonNullElse(shared.putIfAbsent(value, value), value);
            runValues.add(last);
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
    Column build(int rowCount, boolean asList) {
        shared.clear();
        if (!asList && further.isEmpty()) {
            return expand(rows, rowCount);
        }
        int[] ends = new int[rowCount];
        for (int row = 0, next = 0; row < rowCount; row++) {
            next = rows.get(row) ? further.nextClearBit(next + 1) : next;
            ends[row] = next;
        }
        BitSet all = new BitSet();
        all.set(0, count);
        return CompressedList.of(expand(all, count), Partitioning.fromEnds(IntegerList.adopt(ends)));
    }

    /** Puts the values into these places, and leaves the others missing. */
    private StringList expand(BitSet places, int length) {
        @Nullable String[] cells = new String[length];
        int run = -1;
        for (int i = 0, place = -1; i < count; i++) {
            run += runStarts.get(i) ? 1 : 0;
            place = places.nextSetBit(place + 1);
            cells[place] = runValues.get(run);
        }
        return StringList.adopt(cells);
    }
}
