package org.biocj.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The bytes that a part of the page may still take. */
final class Budget {
    private long left;

    Budget(long bytes) {
        left = bytes;
    }

    long left() {
        return Math.max(0, left);
    }

    boolean isSpent() {
        return left <= 0;
    }

    /** One of several equal shares. What is made with it must still be charged here. */
    Budget share(int ways) {
        return new Budget(left() / Math.max(1, ways));
    }

    /** Takes off the size of a finished part. */
    <T> T charge(T part) {
        left -= Json.of(part).getBytes(StandardCharsets.UTF_8).length;
        return part;
    }

    /** The first parts of {@code count}, as many as there is room for. */
    <T> List<T> fill(int count, IntFunction<T> part) {
        List<T> parts = new ArrayList<>();
        while (parts.size() < count && !isSpent()) {
            parts.add(charge(part.apply(parts.size())));
        }
        return parts;
    }
}
