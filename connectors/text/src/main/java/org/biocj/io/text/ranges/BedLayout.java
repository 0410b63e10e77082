package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.Optional;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/**
 * What the columns of a file of the BED family mean.
 *
 * @param standard how many of the first columns are BED's own
 */
record BedLayout(Dialect dialect, int width, int standard) {
    static BedLayout of(TextFile file, Dialect dialect, FormatOptions options) throws IOException {
        return dialect == Dialect.BED ? file.read(text -> survey(new LineCursor(text), options)) : fixed(dialect);
    }

    private static BedLayout fixed(Dialect dialect) {
        return dialect == Dialect.BED_GRAPH
                ? new BedLayout(dialect, 4, 3)
                : new BedLayout(dialect, 6 + dialect.peakColumns.size(), 6);
    }

    /** Looks at every line, because the first peaks of a file may well have whole numbers only. */
    private static BedLayout survey(LineCursor line, FormatOptions options) throws IOException {
        int width = 3;
        ThickColumns thick = new ThickColumns();
        boolean arePeaks = true;
        while (line.next()) {
            if (LineCursor.isTrack(line.text()) || LineCursor.isRemark(line.text())) {
                continue;
            }
            width = Math.max(width, line.split(true));
            thick.inspect(line);
            arePeaks = arePeaks && isNarrowPeak(line);
        }
        String evidence = thick.objection();
        Optional<String> given = options.setting("columns");
        if (given.isPresent()) {
            if (!given.get().matches("[345689]|12")) {
                throw new IllegalArgumentException("the setting columns is " + Text.quote(given.get())
                        + ", but 3, 4, 5, 6, 8, 9 or 12 is expected");
            }
            int standard = Integer.parseInt(given.get());
            return new BedLayout(Dialect.BED, Math.max(width, standard), standard);
        }
        if (width == 10 && arePeaks && thick.hasFraction()) {
            options.note(
                    evidence + ", which BED cannot have, and every line has a peak's scores and summit, so the file"
                            + " is read as narrowPeak");
            return fixed(Dialect.NARROW_PEAK);
        }
        // Half a thick range, or a part of the blocks' three columns, means nothing.
        int standard = !evidence.isEmpty() || width == 7 ? 6 : width >= 12 ? 12 : Math.min(width, 9);
        if (standard < width) {
            options.note((evidence.isEmpty() ? "" : evidence + ", which BED cannot have, so ") + "the columns after "
                    + standard + " are not read as BED's, but kept as V" + (standard + 1) + " and so on");
        }
        return new BedLayout(Dialect.BED, width, standard);
    }

    /** The p-value and the q-value are -log10, so the second is not the larger. Any of the three may be -1 for none. */
    private static boolean isNarrowPeak(LineCursor line) {
        double p = line.numberOrNaN(7);
        double q = line.numberOrNaN(8);
        double summit = line.numberOrNaN(9);
        return (p == -1 || p >= 0)
                && (q == -1 || (q >= 0 && (p == -1 || q <= p)))
                && line.field(9).indexOf('.') < 0
                && summit >= -1
                && summit <= line.numberOrNaN(2) - line.numberOrNaN(1);
    }
}
