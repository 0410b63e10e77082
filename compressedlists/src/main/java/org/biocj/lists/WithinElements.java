package org.biocj.lists;

import java.util.Arrays;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Groups;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;

/** Chooses and moves rows inside the elements of a compressed list, with one operation on the flat column. */
final class WithinElements {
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
        Groups values = Groups.of(list.unlist());
        int[] lastEnds = new int[values.count()];
        boolean[] isFirst = new boolean[parts.totalLength()];
        for (int part = 0, row = 0; part < parts.length(); part++) {
            for (int end = parts.end(part); row < end; row++) {
                isFirst[row] = lastEnds[values.groupOf(row)] != end;
                lastEnds[values.groupOf(row)] = end;
            }
        }
        return filter(list, BooleanList.of(isFirst));
    }
}
