package org.biocj.io.text.ranges;

import java.util.Objects;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** The values of one key. It costs a reference for each value and a bit for each row, and equal values share a string. */
final class AttributeColumn {
    final String key;

    /** The key that came after this one last time, and most likely does again. */
    @Nullable
    AttributeColumn follower;

    private final Map<String, String> shared = new HashMap<>();
    private final List<String> values = new ArrayList<>();
    private final BitSet rows = new BitSet();

    /** The values that belong to the same row as the one before. */
    private final BitSet further = new BitSet();

    private String last = "";

    AttributeColumn(String key) {
        this.key = key;
    }

    /** Adds a part of a text. Neighbouring lines mostly repeat a value, which then needs no copy and no look-up. */
    void add(int row, String text, int from, int to) {
        if (last.length() != to - from || !text.startsWith(last, from)) {
            String value = text.substring(from, to);
            last = Objects.requireNonNullElse(shared.putIfAbsent(value, value), value);
        }
        if (rows.get(row)) {
            further.set(values.size());
        }
        rows.set(row);
        values.add(last);
    }

    /** Rows come in ascending order. */
    void add(int row, String value) {
        add(row, value, 0, value.length());
    }

    /** Text, or a compressed list if that is asked for or a row has several values. */
    Column build(int rowCount, boolean asList) {
        int next = 0;
        if (!asList && further.isEmpty()) {
            @Nullable String[] cells = new String[rowCount];
            for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
                cells[row] = values.get(next++);
            }
            return StringList.adopt(cells);
        }
        int[] ends = new int[rowCount];
        for (int row = 0; row < rowCount; row++) {
            next = rows.get(row) ? further.nextClearBit(next + 1) : next;
            ends[row] = next;
        }
        return CompressedList.of(StringList.copyOf(values), Partitioning.fromEnds(IntegerList.adopt(ends)));
    }
}
