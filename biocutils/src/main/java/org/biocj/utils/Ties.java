package org.biocj.utils;

import java.util.List;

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
        if (!(column instanceof AtomicList<?, ?>) && Bioc.isMissing(column).anyTrue()) {
            Positions present = Bioc.which(Bioc.isMissing(column).not());
            return rank(column.take(present)).take(present.inverse()).withNames(ColumnAccess.names(column));
        }
        int[] runLengths = new int[column.length()];
        Positions order =
                Ordering.order(List.of(SortKey.ascending(column)), (from, to) -> runLengths[from] = to - from);
        double[] ranks = new double[column.length()];
        // Rows without a rank come last.
        int ranked = ranks.length;
        while (ranked > 0 && column instanceof AtomicList<?, ?> list && list.isUnordered(order.get(ranked - 1))) {
            ranks[order.get(--ranked)] = DoubleList.MISSING;
        }
        for (int from = 0, to, distinct = 1; from < ranked; from = to, distinct++) {
            to = Math.min(ranked, from + Math.max(1, runLengths[from]));
            for (int place = from; place < to; place++) {
                ranks[order.get(place)] = switch (this) {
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
