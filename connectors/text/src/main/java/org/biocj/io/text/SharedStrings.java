package org.biocj.io.text;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Gives one string for bytes that it has seen lately, so that a sample of a wide table stays small. */
final class SharedStrings {
    private static final int PROBES = 4;

    /** Longer text seldom repeats, and is quicker to copy than to compare. */
    private static final int LONGEST = 32;

    private final @Nullable String[] slots;
    private final int shift;

    /** Room for 2 to the power of {@code bits} strings. */
    SharedStrings(int bits) {
        slots = new String[(1 << bits) + PROBES];
        shift = Integer.SIZE - bits;
    }

    String of(byte[] bytes, int from, int to) {
        if (to - from > LONGEST) {
            return new String(bytes, from, to - from, StandardCharsets.UTF_8);
        }
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + bytes[i];
        }
        int home = (hash * 0x9E3779B9) >>> shift;
        int free = home;
        for (int slot = home; slot < home + PROBES; slot++) {
            String known = slots[slot];
            if (known == null) {
                free = slot;
                break;
            }
            if (spells(known, bytes, from, to)) {
                return known;
            }
        }
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        // Beyond ASCII, only the decoded text can be compared.
        for (int slot = home; slot < home + PROBES && text.length() != to - from; slot++) {
            String known = slots[slot];
            if (known != null && text.equals(known)) {
                return known;
            }
        }
        slots[free] = text;
        return text;
    }

    private static boolean spells(String text, byte[] bytes, int from, int to) {
        if (text.length() != to - from) {
            return false;
        }
        for (int i = from; i < to; i++) {
            if (text.charAt(i - from) != bytes[i]) {
                return false;
            }
        }
        return true;
    }
}
