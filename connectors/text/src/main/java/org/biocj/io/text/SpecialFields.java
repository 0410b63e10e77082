package org.biocj.io.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Words;
import org.jspecify.annotations.Nullable;

/** The fields that mean something other than their text or digits, found by their bytes. */
final class SpecialFields {
    /**
     * One such field.
     *
     * @param isMissing whether it is missing in a column of any type
     * @param isPlaceholder whether it is missing among numbers and booleans
     */
    record Term(boolean isMissing, boolean isPlaceholder, Spelling kind, double value) {
        boolean isAbsent() {
            return isMissing || isPlaceholder;
        }
    }

    /** A term with its bytes, the first eight of them as a word, and the next term of its bucket. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are never changed.
    private record Entry(
            Term term, byte[] bytes, long word, @Nullable Entry next) {
        boolean spells(byte[] text, int from, int to) {
            return word == Words.upTo(text, from, to)
                    && bytes.length == to - from
                    && (bytes.length <= Long.BYTES || Arrays.equals(bytes, 0, bytes.length, text, from, to));
        }
    }

    /** Terms by their length and first byte, so that most fields are compared with none. */
    private final @Nullable Entry[] buckets = new Entry[1 << 10];

    private final boolean hasDigits;

    SpecialFields(FormatOptions options) {
        Optional<String> stated = options.setting("missing");
        Set<String> missing = Set.copyOf(List.of(stated.orElse("NA,").split(",", -1)));
        Set<String> placeholders = stated.isPresent() ? Set.of("") : ColumnSurvey.PLACEHOLDERS;
        Set<String> all = new HashSet<>(missing);
        all.addAll(placeholders);
        all.addAll(Spelling.BOOLEANS.keySet());
        all.addAll(Spelling.SPECIAL.keySet());
        for (String text : all) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            double value =
                    Spelling.BOOLEANS.getOrDefault(text, Spelling.SPECIAL.getOrDefault(text, DoubleList.MISSING));
            int at = bucket(bytes, 0, bytes.length);
            Term term = new Term(missing.contains(text), placeholders.contains(text), Spelling.of(text), value);
            buckets[at] = new Entry(term, bytes, Words.upTo(bytes, 0, bytes.length), buckets[at]);
        }
        hasDigits = missing.stream().anyMatch(text -> text.matches("[0-9]+"));
    }

    /** Whether one of them is all digits. */
    boolean hasDigits() {
        return hasDigits;
    }

    @Nullable
    Term find(FieldScanner fields, int field) {
        byte[] bytes = fields.bytes();
        int from = fields.from(field);
        int to = fields.to(field);
        Entry entry = buckets[bucket(bytes, from, to)];
        while (entry != null && !entry.spells(bytes, from, to)) {
            entry = entry.next();
        }
        return entry == null ? null : entry.term();
    }

    private static int bucket(byte[] bytes, int from, int to) {
        return from == to ? 0 : (((to - from) & 7) << 7) | (bytes[from] & 0x7F);
    }
}
