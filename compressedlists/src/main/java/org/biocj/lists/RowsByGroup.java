package org.biocj.lists;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;

/**
 * Rows sorted by group, in one counting pass.
 *
 * @param rows the rows that have a group, group after group, each group in its original order
 */
record RowsByGroup(Positions rows, Partitioning parts) {
    static RowsByGroup of(Column grouping) {
        Factor groups = Bioc.factorize(grouping);
        return of(
                Partitioning.fromGrouping(groups),
                groups.length(),
                row -> groups.isMissing(row) ? -1 : groups.code(row));
    }

    static RowsByGroup of(Partitioning parts, int length, IntUnaryOperator groupOf) {
        int[] next = new int[parts.length()];
        Arrays.setAll(next, parts::start);
        int[] rows = new int[parts.totalLength()];
        for (int row = 0; row < length; row++) {
            int group = groupOf.applyAsInt(row);
            if (group >= 0) {
                rows[next[group]++] = row;
            }
        }
        return new RowsByGroup(Positions.adopt(length, rows), parts);
    }

    <C extends Column> CompressedList<C> apply(C column) {
        Sizes.require("split", "the grouping", rows.sourceLength(), "value", column.length());
        return CompressedList.of(Bioc.subset(column, rows), parts);
    }

    <C extends Column> C undo(CompressedList<C> list) {
        Sizes.require("unsplit", "the list", list.length(), "element", parts.length());
        for (int i = 0; i < parts.length(); i++) {
            if (list.partitioning().end(i) != parts.end(i)) {
                Sizes.require("unsplit", "element " + i, list.get(i).length(), "row", parts.end(i) - parts.start(i));
            }
        }
        return Bioc.subset(list.unlist(), rows.inverse());
    }
}
