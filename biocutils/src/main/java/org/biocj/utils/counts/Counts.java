package org.biocj.utils.counts;

import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.internal.CountMark;

/** Gives longs the {@link CountMark}, and narrows those that have it. */
public final class Counts {
    private static final Extras MARK = Extras.of(CountMark.INSTANCE);

    private Counts() {}

    /** The same values, marked as counts. */
    public static LongList mark(LongList longs) {
        return longs.withExtras(MARK);
    }

    /** The column as a file should hold it: counts as integers if they all fit, and anything else as it is. */
    public static Column plain(Column column) {
        boolean narrow = column instanceof LongList longs
                && longs.extras().get(CountMark.class).isPresent()
                && IntStream.range(0, longs.length())
                        .allMatch(i -> Math.abs(longs.getOrElse(i, 0)) <= Integer.MAX_VALUE);
        return narrow ? Bioc.cast(column, IntegerList.class) : column;
    }
}
