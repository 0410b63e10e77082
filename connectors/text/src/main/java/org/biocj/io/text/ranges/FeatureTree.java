package org.biocj.io.text.ranges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.Rle;
import org.jspecify.annotations.Nullable;

/** The features of GFF3, as their columns {@code ID} and {@code Parent} link them. */
final class FeatureTree {
    /** A column as text: for each row its values, without missing and empty ones. */
    static final class Texts {
        private final @Nullable Column values;
        private final @Nullable CompressedList<?> lists;

        Texts(BiocFrame data, String name) {
            Column column = data.columnNames().contains(name) ? data.column(name) : null;
            lists = column instanceof CompressedList<?> list ? list : null;
            Column flat = lists == null ? column : lists.unlist();
            flat = flat instanceof Rle<?> runs ? runs.decode() : flat;
            values = flat instanceof AtomicList ? flat : null;
        }

        List<String> all(int row) {
            if (values == null) {
                return List.of();
            }
            List<String> found = new ArrayList<>(1);
            int end = lists == null ? row + 1 : lists.partitioning().end(row);
            for (int i = lists == null ? row : lists.partitioning().start(row); i < end; i++) {
                String text = values.isMissing(i) ? "" : OutgoingRanges.text(values, i);
                if (!text.isEmpty()) {
                    found.add(text);
                }
            }
            return found;
        }

        /** As GFF3 spells them, or empty. */
        String joined(int row) {
            List<String> all = all(row);
            return all.size() == 1 ? all.get(0) : String.join(",", all);
        }
    }

    final Texts ids;
    final Texts parents;
    final Texts types;
    private final Map<String, Integer> firstRows = new HashMap<>();

    FeatureTree(BiocFrame data) {
        ids = new Texts(data, "ID");
        parents = new Texts(data, "Parent");
        types = new Texts(data, "type");
        for (int row = 0; row < data.rowCount(); row++) {
            String id = ids.joined(row);
            if (!id.isEmpty()) {
                firstRows.putIfAbsent(id, row);
            }
        }
    }

    static boolean isIn(BiocFrame data) {
        return data.columnNames().contains("ID") || data.columnNames().contains("Parent");
    }

    /** The first row with an ID, or -1. */
    int rowOf(String id) {
        return firstRows.getOrDefault(id, -1);
    }

    /**
     * All rows, each after its parents.
     *
     * @throws IllegalArgumentException if a feature is its own ancestor
     */
    int[] parentsFirst(int length) {
        int[] order = new int[length];
        int done = 0;
        boolean[] isMet = new boolean[length];
        boolean[] isDone = new boolean[length];
        List<Integer> pending = new ArrayList<>();
        for (int next = 0; next < length; next++) {
            pending.add(next);
            while (!pending.isEmpty()) {
                int row = pending.get(pending.size() - 1);
                if (isMet[row]) {
                    pending.remove(pending.size() - 1);
                    if (!isDone[row]) {
                        isDone[row] = true;
                        order[done++] = row;
                    }
                    continue;
                }
                isMet[row] = true;
                for (String id : parents.all(row)) {
                    int parent = rowOf(id);
                    if (parent >= 0 && isMet[parent] && !isDone[parent]) {
                        throw new IllegalArgumentException("the feature " + id + " is its own ancestor");
                    } else if (parent >= 0 && !isMet[parent]) {
                        pending.add(parent);
                    }
                }
            }
        }
        return order;
    }
}
