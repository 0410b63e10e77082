package org.biocj.io.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/** The fields that mean something other than their text or digits, found by their bytes. */
final class SpecialFields {
    /**
     * One such field.
     *
     * @param isMissing whether it is missing in a column of any type
     * @param isPlaceholder whether it is missing among numbers and booleans
     */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are never changed.
    record Term(byte[] bytes, boolean isMissing, boolean isPlaceholder, Spelling kind, double value) {
        boolean isAbsent() {
            return isMissing || isPlaceholder;
        }
    }

    /** Terms by their length and first byte, so that most fields are compared with none. */
    private final Term[][] buckets = new Term[1 << 10][0];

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
            buckets[at] = Arrays.copyOf(buckets[at], buckets[at].length + 1);
            buckets[at][buckets[at].length - 1] =
                    new Term(bytes, missing.contains(text), placeholders.contains(text), Spelling.of(text), value);
        }
    }

    /** Whether a single digit is among them. */
    boolean hasDigit() {
        return IntStream.rangeClosed('0', '9').anyMatch(digit -> find(new byte[] {(byte) digit}, 0, 1) != null);
    }

    @Nullable
    Term find(FieldScanner fields, int field) {
        return find(fields.bytes(), fields.from(field), fields.to(field));
    }

    private @Nullable Term find(byte[] bytes, int from, int to) {
        for (Term term : buckets[bucket(bytes, from, to)]) {
            if (spells(term.bytes(), bytes, from, to)) {
                return term;
            }
        }
        return null;
    }

    private static boolean spells(byte[] term, byte[] bytes, int from, int to) {
        int same = 0;
        while (same < term.length && from + same < to && term[same] == bytes[from + same]) {
            same++;
        }
        return same == term.length && from + same == to;
    }

    private static int bucket(byte[] bytes, int from, int to) {
        return from == to ? 0 : (((to - from) & 7) << 7) | (bytes[from] & 0x7F);
    }
}
