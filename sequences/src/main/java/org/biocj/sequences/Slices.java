package org.biocj.sequences;

import java.util.Arrays;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Stretches;
import org.biocj.utils.text.Utf8Strings;

/** Checked pieces of a set's sequences, which cut its letters and its qualities alike. */
final class Slices {
    private final String operation;
    private final XStringSet set;
    private final int[] rows;
    private final int[] offsets;

    /** Negative for a missing piece. */
    private final int[] widths;

    private final boolean[] isReversed;

    private Slices(String operation, XStringSet set, int count) {
        this.operation = operation;
        this.set = set;
        rows = new int[count];
        offsets = new int[count];
        widths = new int[count];
        isReversed = new boolean[count];
        Arrays.fill(widths, -1);
    }

    /** A piece of each row. A negative place counts from the end. */
    static Slices ofRows(XStringSet set, IntegerList starts, IntegerList ends) {
        int startStep = Joins.step("subseq", "the list of starts", starts.length(), set.length());
        int endStep = Joins.step("subseq", "the list of ends", ends.length(), set.length());
        Slices slices = new Slices("subseq", set, set.length());
        Utf8Strings text = set.letters().utf8();
        for (int row = 0; row < set.length(); row++) {
            long length = text.byteCount(row);
            int start = starts.getOrElse(row * startStep, IntegerList.MISSING);
            int end = ends.getOrElse(row * endStep, IntegerList.MISSING);
            if (length >= 0 && start != IntegerList.MISSING && end != IntegerList.MISSING) {
                slices.put(row, row, start < 0 ? length + 1 + start : start, end < 0 ? length + 1 + end : end);
            }
        }
        return slices;
    }

    static Slices ofRanges(XStringSet set, GRanges ranges) {
        Slices slices = new Slices("get", set, ranges.length());
        Factor sequences = ranges.sequences().decode();
        Factor strands = ranges.strands().decode();
        Names names = Names.from(sequenceNames(set));
        int[] rowOfLevel = sequences.levels().stream().mapToInt(names::indexOf).toArray();
        IntegerList levels = sequences.codes();
        for (int i = 0; i < ranges.length(); i++) {
            if (ranges.isMissing(i)) {
                continue;
            }
            int row = rowOfLevel[levels.get(i)];
            if (row < 0) {
                throw new IllegalArgumentException("get: range " + i + " is on " + Text.quote(sequences.get(i))
                        + ", but the sequences are " + Text.abridge(names.length(), names::getOrNull, ", ")
                        + (set.names().isPresent() && !names.equals(set.names())
                                ? ", since their names repeat, or some have none"
                                : ""));
            } else if (!set.isMissing(row)) {
                slices.put(
                        i,
                        row,
                        ranges.ranges().starts().get(i),
                        ranges.ranges().ends().get(i));
                slices.isReversed[i] = strands.get(i).equals("-");
            }
        }
        return slices;
    }

    /** What ranges call the sequences: their names, or their positions if the names do not tell them apart. */
    static StringList sequenceNames(XStringSet set) {
        if (set.names().isPresent()) {
            StringList names = set.names().values();
            if (!names.hasMissing()
                    && !set.names().contains("")
                    && Bioc.unique(names).length() == names.length()) {
                return names;
            }
        }
        return StringList.generate(set.length(), Integer::toString);
    }

    private void put(int piece, int row, long start, long end) {
        int length = set.letters().utf8().byteCount(row);
        if (start < 1 || end > length || end < start - 1) {
            throw new IllegalArgumentException(operation + ": " + start + " to " + end + " is no stretch of "
                    + Letters.label(set.letters(), row) + ", whose letters count from 1 to " + length);
        }
        rows[piece] = row;
        offsets[piece] = (int) (start - 1);
        widths[piece] = (int) (end - start + 1);
    }

    Utf8Strings letters() {
        for (boolean reversed : isReversed) {
            if (reversed) {
                return cut(set.letters().utf8(), Bases.complements("get, on the minus strand", set.alphabet()));
            }
        }
        return qualities(set.letters().utf8());
    }

    Utf8Strings qualities(Utf8Strings text) {
        return cut(text, Letters.SAME);
    }

    private Utf8Strings cut(Utf8Strings text, byte[] complements) {
        int[] present = text.hasMissing() ? widths.clone() : widths;
        for (int piece = 0; present != widths && piece < widths.length; piece++) {
            present[piece] = widths[piece] < 0 || text.entry(rows[piece]) < 0 ? -1 : widths[piece];
        }
        return Stretches.generate(present, (piece, from, to, target, at) -> {
            int entry = text.entry(rows[piece]);
            int start = text.start(entry) + offsets[piece];
            if (isReversed[piece]) {
                Letters.copyReversed(
                        text.page(entry), start + widths[piece] - from, complements, target, at, to - from);
            } else {
                System.arraycopy(text.page(entry), start + from, target, at, to - from);
            }
        });
    }
}
