package org.biocj.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Groups;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.parallel.Parallel;

/** Chooses and moves rows inside the elements of a compressed list, with one operation on the flat column. */
final class WithinElements {
    /** So many values are compared at a time, in a table that fits the processor's cache. */
    private static final int BATCH = 1 << 11;

    private WithinElements() {}

    /** The element that each row of the flat column lies in. */
    static IntegerList owners(Partitioning parts) {
        int[] owners = new int[parts.totalLength()];
        for (int part = 0; part < parts.length(); part++) {
            Arrays.fill(owners, parts.start(part), parts.end(part), part);
        }
        return IntegerList.adopt(owners);
    }

    static <C extends Column> CompressedList<C> filter(CompressedList<C> list, BooleanList mask) {
        Partitioning parts = list.partitioning();
        Positions kept = Subscript.mask(mask).resolve("filterWithin", parts.totalLength(), Names.NONE);
        int[] lengths = new int[parts.length()];
        for (int part = 0, i = 0; part < lengths.length; part++) {
            lengths[part] = parts.isMissing(part) ? IntegerList.MISSING : 0;
            for (; i < kept.length() && kept.get(i) < parts.end(part); i++) {
                lengths[part]++;
            }
        }
        Partitioning shorter =
                Partitioning.fromLengths(IntegerList.adopt(lengths).withNames(parts.names()));
        return CompressedList.create(
                Bioc.subset(list.unlist(), kept),
                new ListShape(shorter, list.elementMetadata(), list.metadata(), list.extrasFor(list.unlist())));
    }

    static <C extends Column> CompressedList<C> sort(CompressedList<C> list) {
        return list.relist(Bioc.subset(list.unlist(), Bioc.order(owners(list.partitioning()), list.unlist())));
    }

    static <C extends Column> CompressedList<C> unique(CompressedList<C> list) {
        Partitioning parts = list.partitioning();
        Column values = list.unlist();
        boolean[] isFirst = new boolean[parts.totalLength()];
        List<Integer> bounds = new ArrayList<>(List.of(0));
        for (int part = 0, start = 0; part < parts.length(); part++) {
            if (parts.end(part) - start >= BATCH || part == parts.length() - 1) {
                bounds.add(part + 1);
                start = parts.end(part);
            }
        }
        Parallel.forEach(bounds.size() - 1, i -> markFirsts(values, parts, bounds.get(i), bounds.get(i + 1), isFirst));
        return filter(list, BooleanList.of(isFirst));
    }

    private static void markFirsts(Column values, Partitioning parts, int fromPart, int toPart, boolean[] isFirst) {
        int start = parts.start(fromPart);
        Groups groups = Groups.of(values.take(Positions.range(isFirst.length, start, parts.end(toPart - 1))));
        int[] lastEnds = new int[groups.count()];
        for (int part = fromPart, row = start; part < toPart; part++) {
            for (int end = parts.end(part); row < end; row++) {
                int group = groups.groupOf(row - start);
                isFirst[row] = lastEnds[group] != end;
                lastEnds[group] = end;
            }
        }
    }
}
