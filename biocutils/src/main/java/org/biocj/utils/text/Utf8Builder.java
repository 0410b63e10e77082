package org.biocj.utils.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects strings for a {@code StringList}, on one thread. A string that repeats is stored once, unless most turn out to be
 * distinct.
 */
public final class Utf8Builder {
    /** Fewer strings than this are not worth a dictionary. */
    private static final int FEW = 16;

    /** Each time so many more distinct strings were met, the dictionary must have proved its worth. */
    private static final int TRIAL = 1 << 12;

    /** A larger dictionary no longer fits the processor's cache. */
    private static final int LARGEST_DICTIONARY = 1 << 18;

    private final TextPool pool;
    private final int expectedLength;
    private @Nullable TextDictionary dictionary;

    /** Null as long as each row has the entry of its own number. */
    private int @Nullable [] codes;

    private int length;

    /** A builder for any number of strings. */
    public Utf8Builder() {
        this(FEW);
    }

    /** A builder that has room for so many strings, and grows if more come. */
    public Utf8Builder(int expectedLength) {
        this.expectedLength = expectedLength;
        pool = new TextPool(Math.min(expectedLength, TRIAL));
        dictionary = expectedLength < FEW ? null : new TextDictionary(pool);
    }

    /** The number of strings so far. */
    public int length() {
        return length;
    }

    /** Appends the string that these bytes spell. The caller has made sure that they are UTF-8. */
    public Utf8Builder add(byte[] bytes, int from, int to) {
        TextDictionary known = dictionary;
        if (known == null) {
            return addCode(pool.add(bytes, from, to));
        }
        int before = pool.size();
        addCode(known.numberOf(bytes, from, to));
        if (pool.size() > before && pool.size() % TRIAL == 0 && !repeatsEnough()) {
            dictionary = null;
            pool.reserve(expectedLength - length);
        }
        return this;
    }

    /** Among n draws from a dictionary of the largest size, about n * n / (2 * that size) are repeats. */
    private boolean repeatsEnough() {
        long size = pool.size();
        return size < LARGEST_DICTIONARY && length - size >= size * size / (2 * LARGEST_DICTIONARY);
    }

    /** Appends a string; null is a missing one. */
    public Utf8Builder add(@Nullable String text) {
        if (text == null) {
            return addMissing();
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (Utf8.isReplacedIn(text, bytes)) {
            bytes = Utf8.encodeWithSurrogates(text);
            pool.noteSurrogates();
        }
        return add(bytes, 0, bytes.length);
    }

    /** Appends a row of other strings. */
    public Utf8Builder add(Utf8Strings strings, int row) {
        int entry = strings.entry(row);
        if (entry < 0) {
            return addMissing();
        }
        if (strings.mayHaveSurrogates()) {
            pool.noteSurrogates();
        }
        return add(strings.page(entry), strings.start(entry), strings.end(entry));
    }

    /** Appends a missing string. */
    public Utf8Builder addMissing() {
        return addCode(Utf8Strings.MISSING);
    }

    private Utf8Builder addCode(int code) {
        int[] known = codes;
        if (known == null && code != length) {
            known = new int[Math.max(expectedLength, length + 1)];
            for (int row = 0; row < length; row++) {
                known[row] = row;
            }
            codes = known;
        }
        if (known != null) {
            if (length == known.length) {
                known = Arrays.copyOf(known, TextPool.grown(length));
                codes = known;
            }
            known[length] = code;
        }
        length++;
        return this;
    }

    /** The strings so far, in constant time. They keep the builder's spare room alive. */
    public Utf8Strings soFar() {
        return new Utf8Strings(pool.snapshot(), codes, 0, length);
    }

    /** The strings so far, without spare room. */
    public Utf8Strings build() {
        pool.trim();
        if (codes != null && codes.length - length > length / 8) {
            codes = Arrays.copyOf(codes, length);
        }
        return soFar();
    }
}
