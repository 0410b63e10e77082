package org.biocj.utils.text;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers distinct strings from 0, in the order in which they are first met. Only one thread may add to it. */
public final class TextDictionary {
    /** Unknown to whoever made a file, which therefore cannot aim its strings at one slot. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    private static final int MOST_SLOTS = 1 << 30;

    final TextPool pool;

    /** The upper half of a string's hash, and below it its number plus 1. At most half are taken. */
    private long[] slots = new long[8];

    /** An empty dictionary. */
    public TextDictionary() {
        this(new TextPool(3));
    }

    TextDictionary(TextPool empty) {
        pool = empty;
    }

    /** The number of distinct strings. */
    public int size() {
        return pool.size();
    }

    /** The number of the string that these bytes spell in UTF-8. A new one gets the next number. */
    public int numberOf(byte[] bytes, int from, int to) {
        long hash = Utf8.hash(bytes, from, to, SEED) & -1L << Integer.SIZE;
        int slot = slotOf(hash, bytes, from, to);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        int number = pool.add(bytes, from, to);
        slots[slot] = hash | (number + 1);
        if (number >= slots.length / 2) {
            grow();
        }
        return number;
    }

    /** As {@link #numberOf(byte[], int, int)}, for a row that is not missing. */
    public int numberOf(Utf8Strings strings, int row) {
        int entry = strings.entry(row);
        if (strings.mayHaveSurrogates()) {
            pool.noteSurrogates();
        }
        return numberOf(strings.page(entry), strings.start(entry), strings.end(entry));
    }

    /** The number of a string, or -1 if it was never met. */
    public int find(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (Utf8.isReplacedIn(text, bytes)) {
            bytes = Utf8.encodeWithSurrogates(text);
        }
        long hash = Utf8.hash(bytes, 0, bytes.length, SEED) & -1L << Integer.SIZE;
        return (int) slots[slotOf(hash, bytes, 0, bytes.length)] - 1;
    }

    /** The distinct strings so far, in the order of their numbers. */
    public Utf8Strings strings() {
        return new Utf8Strings(pool.snapshot(), null, 0, pool.size());
    }

    /** The slot that has these bytes, or else the free one that they would get. */
    private int slotOf(long hash, byte[] bytes, int from, int to) {
        long[] table = slots;
        int mask = table.length - 1;
        for (int slot = home(hash, mask); ; slot = (slot + 1) & mask) {
            long known = table[slot];
            if (known == 0 || ((known ^ hash) >>> Integer.SIZE == 0 && spells((int) known - 1, bytes, from, to))) {
                return slot;
            }
        }
    }

    /** By the highest bits, so that growing keeps the order of the slots, and reads and writes memory in turn. */
    private static int home(long hash, int mask) {
        return (int) (hash >>> Long.numberOfLeadingZeros(mask));
    }

    private boolean spells(int entry, byte[] bytes, int from, int to) {
        int start = pool.start(entry);
        return pool.end(entry) - start == to - from && Utf8.equal(pool.page(entry), start, bytes, from, to - from);
    }

    private void grow() {
        if (slots.length == MOST_SLOTS) {
            throw new IllegalArgumentException("there are more than " + MOST_SLOTS / 2 + " distinct strings");
        }
        long[] old = slots;
        slots = new long[2 * old.length];
        int mask = slots.length - 1;
        for (long known : old) {
            if (known != 0) {
                int slot = home(known, mask);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = known;
            }
        }
    }
}
