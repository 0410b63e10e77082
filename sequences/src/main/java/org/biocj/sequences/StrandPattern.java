package org.biocj.sequences;

import java.util.Arrays;

/**
 * A pattern as it reads on the plus strand, with a filter that rules out most places at two steps for each letter.
 *
 * <p>The filter counts the mismatches of the pattern's most telling letters, the <em>window</em>, at all their places at once: a
 * long holds a counter of four bits for each. A counter starts so high that its top bit is set by one mismatch too many.
 */
final class StrandPattern {
    /** The most mismatches that the three lower bits of a counter can allow. */
    private static final int MOST_COUNTED = 7;

    static final int COUNTER_BITS = 4;

    /** What each letter of a sequence adds to the counters. */
    final long[] steps = new long[256];

    /** The bit that is set if the window, ending at the present letter, has too many mismatches. */
    final long failed;

    /** The place in the pattern of the window's last letter. */
    final int windowEnd;

    /** For each letter of the pattern, 1 for each byte that does not match it. */
    private final byte[][] differs;

    private final int allowed;

    StrandPattern(byte[] letters, Motif.Codes codes, int allowed) {
        this.allowed = allowed;
        byte[][] byLetter = new byte[256][];
        differs = new byte[letters.length][];
        for (int i = 0; i < letters.length; i++) {
            int letter = letters[i] & 0xFF;
            if (byLetter[letter] == null) {
                byLetter[letter] = differences(letter, codes);
            }
            differs[i] = byLetter[letter];
        }
        // No counter can reach 16 in a window of this size.
        int size = Math.min(letters.length, MOST_COUNTED + 1 + Math.min(allowed, MOST_COUNTED));
        int start = bestWindow(letters, size);
        windowEnd = start + size - 1;
        failed = 1L << (COUNTER_BITS * size - 1);
        if (allowed <= MOST_COUNTED) {
            Arrays.setAll(steps, letter -> step(letter, start));
        }
    }

    private long step(int letter, int start) {
        long step = MOST_COUNTED - (long) allowed;
        for (int i = start; i <= windowEnd; i++) {
            step += (long) differs[i][letter] << (COUNTER_BITS * (i - start));
        }
        return step;
    }

    private static byte[] differences(int wanted, Motif.Codes codes) {
        byte[] differs = new byte[256];
        for (int letter = 0; letter < differs.length; letter++) {
            int shared = Bases.SETS[wanted] & Bases.SETS[letter];
            boolean fits = switch (codes) {
                case NONE -> false;
                case PATTERN -> shared == Bases.SETS[letter];
                case SUBJECT -> shared == Bases.SETS[wanted];
                case BOTH -> true;
            };
            differs[letter] = (byte) (letter == wanted || (fits && shared != 0) ? 0 : 1);
        }
        return differs;
    }

    /** The start of the window whose letters stand for the fewest bases. */
    private static int bestWindow(byte[] letters, int size) {
        int best = 0;
        int change = 0;
        int least = 0;
        for (int start = 1; start + size <= letters.length; start++) {
            change += Integer.bitCount(Bases.SETS[letters[start + size - 1] & 0xFF])
                    - Integer.bitCount(Bases.SETS[letters[start - 1] & 0xFF]);
            if (change < least) {
                least = change;
                best = start;
            }
        }
        return best;
    }

    /** The mismatches of the whole pattern at a place, or -1 if they are too many. */
    int mismatches(byte[] bytes, int start) {
        int count = 0;
        for (int i = 0; i < differs.length; i++) {
            count += differs[i][bytes[start + i] & 0xFF];
            if (count > allowed) {
                return -1;
            }
        }
        return count;
    }
}
