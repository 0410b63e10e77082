package org.biocj.io.text.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.text.TextDictionary;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;

/**
 * Which thread's reader has which rows of a file. It joins their columns in the file's order.
 *
 * @param <R> the type of the readers
 */
final class Stretches<R> {
    /** A reader's rows from one up to another, and the place of the first in the whole file. */
    record Stretch<R>(R reader, int from, int to, int place) {}

    private final List<Stretch<R>> all = new ArrayList<>();
    private int length;

    void add(R reader, int from, int to) {
        all.add(new Stretch<>(reader, from, to, length));
        length = Sizes.checked("ranges", (long) length + to - from);
    }

    int length() {
        return length;
    }

    List<Stretch<R>> all() {
        return all;
    }

    IntegerList integers(Function<R, Pages.Ints> column) {
        return IntegerList.adopt(fill(new int[length], column));
    }

    DoubleList doubles(Function<R, Pages.Doubles> column) {
        return DoubleList.adopt(fill(new double[length], column));
    }

    private <A> A fill(A target, Function<R, ? extends Pages<A>> column) {
        all.forEach(part -> column.apply(part.reader).copyTo(part.from, part.to, target, part.place));
        return target;
    }

    StringList text(Function<R, Utf8Builder> column) {
        IdentityHashMap<Utf8Builder, Utf8Strings> built = new IdentityHashMap<>();
        return StringList.adopt(Utf8Strings.concatenate(all.stream()
                .map(part -> built.computeIfAbsent(column.apply(part.reader), Utf8Builder::build)
                        .window(part.from, part.to - part.from))
                .toList()));
    }

    /** The levels are in order of appearance. */
    Factor factor(Function<R, Pages.Labels> column) {
        int[] codes = new int[length];
        TextDictionary levels = new TextDictionary();
        IdentityHashMap<Pages.Labels, Recoding> recodings = new IdentityHashMap<>();
        for (Stretch<R> part : all) {
            Pages.Labels labels = column.apply(part.reader);
            labels.copyTo(part.from, part.to, codes, part.place);
            recodings
                    .computeIfAbsent(labels, unused -> new Recoding(labels.levels.strings(), levels))
                    .apply(codes, part.place, part.place + (part.to - part.from));
        }
        return Factor.fromCodes(IntegerList.adopt(codes), StringList.adopt(levels.strings()));
    }

    /** From one thread's levels to those of the file. */
    private static final class Recoding {
        private final Utf8Strings own;
        private final TextDictionary levels;
        private final int[] known;

        Recoding(Utf8Strings own, TextDictionary levels) {
            this.own = own;
            this.levels = levels;
            known = new int[own.length()];
            Arrays.fill(known, -1);
        }

        void apply(int[] codes, int from, int to) {
            for (int row = from; row < to; row++) {
                int code = codes[row];
                if (code != IntegerList.MISSING) {
                    if (known[code] < 0) {
                        known[code] = levels.numberOf(own, code);
                    }
                    codes[row] = known[code];
                }
            }
        }
    }
}
