package org.biocj.io.text.ranges;

import java.util.Optional;
import java.util.function.Consumer;
import org.biocj.utils.spi.Text;

/** What some lines of a .bed file tell of its layout. All must be seen: the first peaks may have whole numbers only. */
final class BedSurvey {
    private final ThickColumns thick = new ThickColumns();
    private int width = 3;
    private boolean arePeaks = true;

    void inspect(RangeLine line) {
        width = Math.max(width, line.filled());
        if (line.filled() > 6) {
            thick.inspect(line);
        }
        arePeaks = arePeaks && isNarrowPeak(line);
    }

    void include(BedSurvey later) {
        width = Math.max(width, later.width);
        thick.include(later.thick);
        arePeaks &= later.arePeaks;
    }

    /** The layout by the setting "columns", or else by the lines. */
    BedLayout layout(Optional<String> given, Consumer<String> notes) {
        String evidence = thick.objection();
        if (given.isPresent()) {
            if (!given.get().matches("[345689]|12")) {
                throw new IllegalArgumentException("the setting columns is " + Text.quote(given.get())
                        + ", but 3, 4, 5, 6, 8, 9 or 12 is expected");
            }
            int standard = Integer.parseInt(given.get());
            return new BedLayout(Dialect.BED, Math.max(width, standard), standard);
        }
        if (width == 10 && arePeaks && thick.hasFraction()) {
            notes.accept(
                    evidence + ", which BED cannot have, and every line has a peak's scores and summit, so the file"
                            + " is read as narrowPeak");
            return BedLayout.fixed(Dialect.NARROW_PEAK);
        }
        // Half a thick range, or a part of the blocks' three columns, means nothing.
        int standard = !evidence.isEmpty() || width == 7 ? 6 : width >= 12 ? 12 : Math.min(width, 9);
        if (standard < width) {
            notes.accept((evidence.isEmpty() ? "" : evidence + ", which BED cannot have, so ") + "the columns after "
                    + standard + " are not read as BED's, but kept as V" + (standard + 1) + " and so on");
        }
        return new BedLayout(Dialect.BED, width, standard);
    }

    /** The p-value and the q-value are -log10, so the second is not the larger. Any of the three may be -1 for none. */
    private static boolean isNarrowPeak(RangeLine line) {
        double p = line.numberOrNaN(7);
        double q = line.numberOrNaN(8);
        double summit = line.numberOrNaN(9);
        return (p == -1 || p >= 0)
                && (q == -1 || (q >= 0 && (p == -1 || q <= p)))
                && !line.holds(9, '.')
                && summit >= -1
                && summit <= line.numberOrNaN(2) - line.numberOrNaN(1);
    }
}
