package org.biocj.ranges;

import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/** Turns the sequences or strands of ranges, given as text, a factor or runs of either, into runs on fixed levels. */
final class LabelRuns {
    private LabelRuns() {}

    static Extras extrasOf(Column labels) {
        return labels instanceof Rle<?> rle ? rle.extras() : Extras.NONE;
    }

    static StringList text(String operation, String what, Column values) {
        if (!(values instanceof StringList || values instanceof Factor)) {
            throw new IllegalArgumentException(
                    operation + ": the " + what + "s are " + values.typeName() + ", but text or a factor is expected");
        }
        return Bioc.cast(values, StringList.class);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the levels would cost time for each unused sequence.
    static Rle<Factor> of(String operation, String what, Column labels, StringList levels) {
        Rle<?> runs = labels instanceof Rle<?> rle ? rle : Rle.encode(labels);
        if (runs.runValues() instanceof Factor factor && factor.levels().equals(levels) && !levels.hasMissing()) {
            @SuppressWarnings("unchecked") // Its values are a factor.
            Rle<Factor> ready = (Rle<Factor>) runs;
            return ready.withExtras(Extras.NONE);
        }
        return runs.map(values -> {
            if (values instanceof Factor factor && factor.levels() == levels) {
                return factor;
            }
            StringList unknown = Bioc.dropMissing(Bioc.setDiff(text(operation, what, values), levels));
            if (unknown.length() > 0) {
                throw new IllegalArgumentException(
                        operation + ": a range has the " + what + " " + Text.quote(unknown.get(0)) + ", but one of ["
                                + Text.abridge(levels.length(), levels::getOrNull, ", ") + "] is expected");
            }
            return Bioc.cast(values, Factor.class).withLevels(levels);
        });
    }
}
