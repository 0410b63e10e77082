package org.biocj.rds.wire;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Lets repeated strings share one instance. A fixed table in which the latest string of a slot wins. */
final class StringCache {
    private static final int BITS = 18;
    private static final int PATIENCE = 1 << 16;

    private final @Nullable String[] slots = new String[1 << BITS];

    /** Comparing these first spares a new string the visit to an old one, which is rarely in the processor's cache. */
    private final int[] hashes = new int[1 << BITS];

    private long misses;

    /** The string that these bytes spell, or null if they are not ASCII. A repeat allocates nothing. */
    @Nullable
    String ascii(byte[] bytes, int length) {
        int hash = 0;
        int allBits = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + bytes[i];
            allBits |= bytes[i];
        }
        if (allBits < 0) {
            return null;
        }
        // Identifiers never repeat, so after a long run of misses only a sample is looked up, until one is found again.
        if (++misses > PATIENCE && misses % 16 != 0) {
            return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
        }
        int slot = slot(hash);
        String known = hashes[slot] == hash ? slots[slot] : null;
        if (known == null || !spells(known, bytes, length)) {
            hashes[slot] = hash;
            known = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
            slots[slot] = known;
        } else {
            misses = 0;
        }
        return known;
    }

    String share(String text) {
        int slot = slot(text.hashCode());
        String known = slots[slot];
        if (known != null && known.equals(text)) {
            return known;
        }
        slots[slot] = text;
        return text;
    }

    private static int slot(int hash) {
        return (hash * 0x9E3779B9) >>> (Integer.SIZE - BITS);
    }

    private static boolean spells(String text, byte[] bytes, int length) {
        if (text.length() != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (text.charAt(i) != bytes[i]) {
                return false;
            }
        }
        return true;
    }
}
