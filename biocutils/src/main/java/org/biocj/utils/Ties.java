package org.biocj.utils;

import java.util.Arrays;

/** What rank {@link Bioc#rank} gives to equal rows. For 10, 20, 20, 30 each constant shows its result. */
public enum Ties {
    /** 1, 2.5, 2.5, 4: R's default. */
    AVERAGE,
    /** 1, 2, 2, 4. */
    MIN,
    /** 1, 3, 3, 4. */
    MAX,
    /** 1, 2, 3, 4: the earlier row first. */
    FIRST,
    /** 1, 2, 2, 3. */
    DENSE;

    DoubleList rank(Column given) {
        Column column = Casts.decoded(given);
        Positions order = Bioc.order(column);
        AtomicList<?, ?> list = column instanceof AtomicList<?, ?> values ? values : null;
        Rle.RowPair same = Rle.sameRows(column);
        int[] rows = order.stream()
                .filter(row -> list == null ? !column.isMissing(row) : !list.isUnordered(row))
                .toArray();
        double[] ranks = new double[column.length()];
        Arrays.fill(ranks, DoubleList.MISSING);
        for (int from = 0, to = 1, distinct = 1; from < rows.length; from = to++, distinct++) {
            while (to < rows.length && same.test(rows[from], rows[to])) {
                to++;
            }
            for (int place = from; place < to; place++) {
                ranks[rows[place]] = switch (this) {
                    case AVERAGE -> (from + 1.0 + to) / 2;
                    case MIN -> from + 1;
                    case MAX -> to;
                    case FIRST -> place + 1;
                    case DENSE -> distinct;
                };
            }
        }
        return DoubleList.adopt(ranks).withNames(ColumnAccess.names(column));
    }
}
