package org.biocj.utils;

import java.util.HashMap;
import java.util.Map;
import org.biocj.utils.text.Utf8Builder;
import org.jspecify.annotations.Nullable;

/** The text and the index that {@link Names} share when each was appended to the one before. Each shows the first so many. */
final class GrowingNames {
    private final Utf8Builder text = new Utf8Builder();
    private final Map<@Nullable String, Integer> firsts = new HashMap<>();

    GrowingNames(StringList first) {
        first.asList().forEach(this::add);
    }

    private void add(@Nullable String name) {
        firsts.putIfAbsent(name, text.length());
        text.add(name);
    }

    /** The first so many names and one more; null if another has taken that place. */
    synchronized @Nullable StringList append(int length, String name) {
        if (length != text.length()) {
            return null;
        }
        add(name);
        return StringList.adopt(text.soFar());
    }

    /** The first position of a name among the first so many, or -1. */
    synchronized int indexOf(String name, int length) {
        int position = firsts.getOrDefault(name, -1);
        return position < length ? position : -1;
    }
}
