package org.biocj.utils.internal;

import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;

/** Marks longs that this library counted. R counts in integers, and shows an integer64 as nonsense without bit64. */
public final class Counts {
    private static final Extras MARK = Extras.of(new Counts());

    private Counts() {}

    /** The same values, marked as counts. */
    public static LongList mark(LongList longs) {
        return longs.withExtras(MARK);
    }

    /** Whether the column is a list of longs with the mark. */
    public static boolean areMarked(Column column) {
        return column instanceof LongList longs
                && longs.extras().get(Counts.class).isPresent();
    }

    /** The column as a file should hold it: counts as integers if they all fit, and anything else as it is. */
    public static Column plain(Column column) {
        boolean narrow = column instanceof LongList longs
                && areMarked(longs)
                && IntStream.range(0, longs.length())
                        .allMatch(i -> Math.abs(longs.getOrElse(i, 0)) <= Integer.MAX_VALUE);
        return narrow ? Bioc.cast(column, IntegerList.class) : column;
    }
}
