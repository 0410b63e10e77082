package org.biocj.ranges;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.StringList;
import org.biocj.utils.text.TextDictionary;
import org.biocj.utils.text.Utf8Strings;

/** Numbers for the IDs in an annotation's columns, so that lines find each other without making strings. */
final class FeatureIds {
    private final TextDictionary dictionary = new TextDictionary();

    /** Gives the number of each row's ID, or {@link FeatureLines#NONE} if that is missing or empty. */
    IntUnaryOperator in(StringList column) {
        Utf8Strings strings = column.utf8();
        return new IntUnaryOperator() {
            // Neighbouring lines mostly share their entry.
            private int lastEntry = Utf8Strings.MISSING;
            private int number = FeatureLines.NONE;

            @Override
            public int applyAsInt(int row) {
                int entry = strings.entry(row);
                if (entry != lastEntry) {
                    lastEntry = entry;
                    boolean absent = entry == Utf8Strings.MISSING || strings.start(entry) == strings.end(entry);
                    number = absent ? FeatureLines.NONE : dictionary.numberOf(strings, row);
                }
                return number;
            }
        };
    }

    /** The IDs, by number. No more can be added afterwards. */
    StringList texts() {
        return StringList.adopt(dictionary.strings());
    }

    /** A number for each pair of numbers, such as an ID and a sequence. */
    static final class PairMap {
        private final Map<Long, Integer> values = new HashMap<>();
        private long lastKey;
        private int lastValue = FeatureLines.NONE;

        /** The odd factor keeps keys distinct, and spreads their hashes. */
        private static long key(int first, int second) {
            return (((long) first << Integer.SIZE) + second) * 0x9E3779B97F4A7C15L;
        }

        int get(int first, int second) {
            long key = key(first, second);
            if (key != lastKey) {
                lastKey = key;
                lastValue = values.getOrDefault(key, FeatureLines.NONE);
            }
            return lastValue;
        }

        /** The pair's number, which is this one if it had none. */
        int getOrPut(int first, int second, int value) {
            if (get(first, second) == FeatureLines.NONE) {
                values.put(lastKey, value);
                lastValue = value;
            }
            return lastValue;
        }

        int size() {
            return values.size();
        }
    }
}
