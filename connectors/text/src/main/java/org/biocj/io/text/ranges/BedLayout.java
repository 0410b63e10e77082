package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.Optional;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.internal.Text;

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
        while (line.next()) {
            if (LineCursor.isTrack(line.text()) || LineCursor.isRemark(line.text())) {
                continue;
            }
            width = Math.max(width, line.split(true));
            thick.inspect(line);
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
        if (!evidence.isEmpty() && (width == 9 || width == 10)) {
            Dialect peaks = width == 9 ? Dialect.BROAD_PEAK : Dialect.NARROW_PEAK;
            options.warn(evidence + ", which BED cannot have, so the file is read as " + peaks.title);
            return fixed(peaks);
        }
        // Half a thick range, or a part of the blocks' three columns, means nothing.
        int standard = !evidence.isEmpty() || width == 7 ? 6 : width >= 12 ? 12 : Math.min(width, 9);
        if (standard < width) {
            options.warn((evidence.isEmpty() ? "" : evidence + ", which BED cannot have, so ") + "the columns after "
                    + standard + " are not read as BED's, but kept as V" + (standard + 1) + " and so on");
        }
        return new BedLayout(Dialect.BED, width, standard);
    }
}
