package org.biocj.utils;

import java.util.Optional;
import org.biocj.utils.text.Utf8Strings;

/**
 * A column of few values as a small number for each row, which spares hashing them.
 *
 * @param base the number that each digit lies below
 */
record Digits(int base, Appender appender) {
    /** Makes the digit of each row in a stretch the last one of that row's code. */
    interface Appender {
        void append(int[] codes, int from, int to);
    }

    /** Empty if the column may have more values than rows. */
    static Optional<Digits> of(Column column) {
        if (column instanceof Factor factor) {
            return Optional.of(ofIntegers(factor.codes(), 0, factor.levels().length() - 1));
        } else if (column instanceof BooleanList flags) {
            return Optional.of(new Digits(3, (codes, from, to) -> {
                for (int row = from; row < to; row++) {
                    codes[row] = codes[row] * 3 + flags.stored(row);
                }
            }));
        } else if (column instanceof StringList strings
                && strings.length > 0
                && strings.utf8().isDictionary()) {
            return Optional.of(ofDictionary(strings.utf8()));
        }
        return column instanceof IntegerList integers ? ofNarrow(integers) : Optional.empty();
    }

    private static Digits ofDictionary(Utf8Strings strings) {
        Groups entries = Groups.of(StringList.adopt(strings.entries()));
        int[] digits = entries.ofRows();
        int base = entries.count() + 1;
        return new Digits(base, (codes, from, to) -> {
            for (int row = from; row < to; row++) {
                int entry = strings.entry(row);
                codes[row] = codes[row] * base + (entry < 0 ? base - 1 : digits[entry]);
            }
        });
    }

    private static Optional<Digits> ofNarrow(IntegerList integers) {
        int[] values = integers.storage();
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (int i = integers.offset; i < integers.offset + integers.length; i++) {
            // One less than the missing value is the greatest.
            least = Math.min(least, values[i] - 1);
            most = Math.max(most, values[i]);
        }
        return least < most && (long) most - least < integers.length
                ? Optional.of(ofIntegers(integers, least + 1, most))
                : Optional.empty();
    }

    private static Digits ofIntegers(IntegerList integers, int least, int most) {
        int[] values = integers.storage();
        int base = most - least + 2;
        return new Digits(base, (codes, from, to) -> {
            for (int row = from; row < to; row++) {
                int value = values[integers.offset + row];
                codes[row] = codes[row] * base + (value == IntegerList.MISSING ? 0 : value - least + 1);
            }
        });
    }
}
