package org.biocj.io.text.ranges;

import java.util.Optional;
import java.util.function.Consumer;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Text;

/** What some lines of a .bed file tell of its layout. All must be seen: the first peaks may have whole numbers only. */
final class BedSurvey {
    final Dialect dialect;
    private final ThickColumns thick = new ThickColumns();
    private int width = 3;
    private boolean arePeaks = true;
    private boolean anyStrand;

    BedSurvey(Dialect dialect) {
        this.dialect = dialect;
    }

    void inspect(RangeLine line) {
        width = Math.max(width, line.filled());
        if (dialect != Dialect.BED) {
            return;
        }
        if (line.filled() > 6) {
            thick.inspect(line);
        }
        arePeaks = arePeaks && isNarrowPeak(line);
        anyStrand = anyStrand || line.is(BedLayout.STRAND, '+') || line.is(BedLayout.STRAND, '-');
    }

    void include(BedSurvey later) {
        width = Math.max(width, later.width);
        thick.include(later.thick);
        arePeaks &= later.arePeaks;
        anyStrand |= later.anyStrand;
    }

    /** The layout by the setting "columns", or else by the header and the lines. */
    BedLayout layout(Optional<String> given, BedHeader header, Consumer<String> notes) {
        if (dialect != Dialect.BED) {
            return BedLayout.fixed(dialect, width);
        }
        String evidence = thick.objection();
        if (given.isPresent()) {
            if (!given.get().matches("[345689]|12")) {
                throw new IllegalArgumentException("the setting columns is " + Text.quote(given.get())
                        + ", but 3, 4, 5, 6, 8, 9 or 12 is expected");
            }
            int standard = Integer.parseInt(given.get());
            return BedLayout.bed(Math.max(width, standard), standard);
        }
        if (width == 10
                && (header.names().isEmpty() || header.nameOf(6).equalsIgnoreCase("signalValue"))
                && arePeaks
                && thick.hasFraction()) {
            notes.accept(
                    evidence + ", which BED cannot have, and every line has a peak's scores and summit, so the file"
                            + " is read as narrowPeak");
            return BedLayout.fixed(Dialect.NARROW_PEAK, width);
        }
        // Half a thick range, or a part of the blocks' three columns, means nothing.
        int standard = !evidence.isEmpty() || width == 7 ? 6 : width >= 12 ? 12 : Math.min(width, 9);
        if (standard < width && header.names().isEmpty()) {
            notes.accept((evidence.isEmpty() ? "" : evidence + ", which BED cannot have, so ") + "the columns after "
                    + standard + " are not read as BED's, but kept as V" + (standard + 1) + " and so on");
        }
        return header.apply(BedLayout.bed(width, standard));
    }

    /** The layout in which a column that does not hold what BED has there is kept as it stands. */
    BedLayout without(RangeLine.BadField misfit, BedLayout layout) throws RangeLine.BadField {
        int column = misfit.column;
        if (layout.dialect() != Dialect.BED || column < BedLayout.NAME) {
            throw misfit;
        } else if (column == BedLayout.STRAND && anyStrand) {
            throw Problem.doubt(misfit.getMessage() + ", since other lines have a strand there")
                    .withRemedy("to keep the column as text, use %s", Setting.reading("columns", "5"))
                    .exception();
        } else if (column == layout.strand() && column != BedLayout.STRAND) {
            return layout.withStrand(-1);
        }
        // Only a colour or a list of blocks shows that BED goes on after such a column.
        BedLayout rest = layout.without(column);
        return column < BedLayout.THICK || thick.hasLists() ? rest : rest.without(column, BedLayout.ALL);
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
