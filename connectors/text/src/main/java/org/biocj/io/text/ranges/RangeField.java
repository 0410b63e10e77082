package org.biocj.io.text.ranges;

import java.util.function.Consumer;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.format.text.PlainStrings;
import org.biocj.utils.format.text.TextBuffer;
import org.jspecify.annotations.Nullable;

/** One field of a range's line. Numbers and plain text go straight into the line, and the rest is spelt as a string. */
final class RangeField {
    /** Spells a row, and tells what the format cannot hold of it. */
    interface Speller {
        String spell(int row, Consumer<String> drops);
    }

    static final RangeField ABSENT = new RangeField((row, drops) -> ".");

    private final @Nullable Column column;
    private final @Nullable PlainStrings strings;
    private final Speller speller;

    /** If these are given, the column has the value of each run, and the rows come in order. */
    private @Nullable Rle<?> runs;

    private int run;

    RangeField(Speller speller) {
        this(null, "", "", speller);
    }

    /** Text with a reserved character, or with one of the {@code edges} at either end, goes to the speller. */
    RangeField(@Nullable Column column, String reserved, String edges, Speller speller) {
        this.column = column;
        this.speller = speller;
        Column values = column instanceof Factor factor ? factor.levels() : column;
        strings = values instanceof StringList list ? new PlainStrings(list, reserved, edges, edges) : null;
    }

    private RangeField(RangeField other, Rle<?> runs, int firstRow) {
        column = other.column;
        strings = other.strings;
        speller = other.speller;
        this.runs = runs;
        run = runs.runOf(firstRow);
    }

    /** A field whose values are never decoded. Each block of rows takes its own, by {@link #from}. */
    static RangeField ofRuns(Rle<?> runs, String reserved, Speller speller) {
        RangeField field = new RangeField(runs.runValues(), reserved, "", speller);
        field.runs = runs;
        return field;
    }

    /** This field for one thread, which writes every row in turn from this one on. */
    RangeField from(int firstRow) {
        return runs == null ? this : new RangeField(this, runs, firstRow);
    }

    void write(int row, TextBuffer text, Consumer<String> drops) {
        if (this == ABSENT) {
            text.put('.');
        } else if (!copy(placeOf(row), text)) {
            text.put(speller.spell(row, drops));
        }
    }

    private int placeOf(int row) {
        if (runs == null) {
            return row;
        }
        // One more if the run has ended. A branch would be mispredicted on unsorted ranges.
        run += (runs.runEnd(run) - 1 - row) >>> 31;
        return run;
    }

    private boolean copy(int row, TextBuffer text) {
        if (strings != null) {
            return column instanceof Factor factor
                    ? !factor.isMissing(row) && strings.copy(factor.code(row), false, text)
                    : strings.copy(row, false, text);
        } else if (column instanceof IntegerList wholes && !wholes.isMissing(row)) {
            text.putWhole(wholes.get(row));
            return true;
        } else if (column instanceof DoubleList numbers && Double.isFinite(numbers.getOrElse(row, Double.NaN))) {
            double value = numbers.get(row);
            if (OutgoingRanges.isSpeltWhole(value)) {
                text.putWhole((long) value);
            } else {
                text.putDouble(value);
            }
            return true;
        }
        return false;
    }
}
