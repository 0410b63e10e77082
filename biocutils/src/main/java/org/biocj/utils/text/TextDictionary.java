package org.biocj.utils.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.biocj.utils.spi.Words;

/** Numbers distinct strings from 0, in the order in which they are first met. Only one thread may add to it. */
public final class TextDictionary {
    /** Unknown to whoever made a file, which therefore cannot aim its strings at one slot. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    private static final int MOST_SLOTS = 1 << 30;

    /** Two words hold so many bytes, and their number. */
    private static final int LONGEST_KEY = 15;

    private static final int LENGTH_SHIFT = Long.SIZE - Byte.SIZE;
    private static final long HASHED = -1;

    /** At 8 plus n, the mask of a word's first n bytes. */
    private static final long[] MASKS = IntStream.rangeClosed(-Long.BYTES, LONGEST_KEY)
            .mapToLong(count -> count <= 0 ? 0 : count >= Long.BYTES ? -1 : ~(-1L << (count * Byte.SIZE)))
            .toArray();

    final TextPool pool;

    /** The upper half of a string's hash, and below it its number plus 1. At most half are taken. */
    private long[] slots = new long[8];

    /** Two words for each string. */
    private long[] keys = new long[slots.length];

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
        return look(bytes, from, to, true);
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
        return look(bytes, 0, bytes.length, false);
    }

    /** As {@link #find(String)}, for a row that is not missing. Many threads may look at once, while none adds. */
    public int find(Utf8Strings strings, int row) {
        int entry = strings.entry(row);
        return look(strings.page(entry), strings.start(entry), strings.end(entry), false);
    }

    /** The distinct strings so far, in the order of their numbers. */
    public Utf8Strings strings() {
        return new Utf8Strings(pool.snapshot(), null, 0, pool.size());
    }

    /** A short string is its own key, which is read without a branch on its length. A long one's is its hash. */
    private int look(byte[] bytes, int from, int to, boolean adds) {
        int length = to - from;
        long low;
        long high;
        if (length > LONGEST_KEY) {
            low = Utf8.hash(bytes, from, to, SEED);
            high = HASHED;
        } else if (bytes.length - from > LONGEST_KEY) {
            low = Words.at(bytes, from) & MASKS[length + Long.BYTES];
            high = (Words.at(bytes, from + Long.BYTES) & MASKS[length]) | (long) length << LENGTH_SHIFT;
        } else {
            low = Words.upTo(bytes, from, to);
            high = Words.upTo(bytes, Math.min(to, from + Long.BYTES), to) | (long) length << LENGTH_SHIFT;
        }
        long hash = Utf8.mix(Utf8.mix(low ^ SEED) ^ high) & -1L << Integer.SIZE;
        long[] table = slots;
        int mask = table.length - 1;
        for (int slot = home(hash, mask); ; slot = (slot + 1) & mask) {
            long known = table[slot];
            if (known == 0) {
                return adds ? add(slot, hash, low, high, pool.add(bytes, from, to)) : -1;
            }
            int number = (int) known - 1;
            if ((known ^ hash) >>> Integer.SIZE == 0
                    && keys[2 * number] == low
                    && keys[2 * number + 1] == high
                    && (high != HASHED || spells(number, bytes, from, to))) {
                return number;
            }
        }
    }

    private int add(int slot, long hash, long low, long high, int number) {
        slots[slot] = hash | (number + 1);
        keys[2 * number] = low;
        keys[2 * number + 1] = high;
        if (number + 1 == slots.length / 2) {
            grow();
        }
        return number;
    }

    /** By the highest bits, so that growing keeps the order of the slots, and reads and writes memory in turn. */
    private static int home(long hash, int mask) {
        return (int) (hash >>> Long.numberOfLeadingZeros(mask));
    }

    private boolean spells(int entry, byte[] bytes, int from, int to) {
        return Arrays.equals(pool.page(entry), pool.start(entry), pool.end(entry), bytes, from, to);
    }

    private void grow() {
        if (slots.length == MOST_SLOTS) {
            throw new IllegalArgumentException("there are more than " + MOST_SLOTS / 2 + " distinct strings");
        }
        long[] old = slots;
        slots = new long[2 * old.length];
        keys = Arrays.copyOf(keys, slots.length);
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
