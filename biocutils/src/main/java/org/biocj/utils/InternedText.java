package org.biocj.utils;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.biocj.utils.text.Utf8Strings;

/** The storage of the lists that were {@link StringList#interned interned} and are still in use, by a hash of their values. */
final class InternedText {
    private static final Map<Integer, WeakReference<Utf8Strings>> KNOWN = new HashMap<>();

    private InternedText() {}

    /** Earlier storage with the same values, or else this one. */
    static Utf8Strings of(Utf8Strings text) {
        StringList values = StringList.adopt(text);
        int hash = values.hashCode();
        synchronized (KNOWN) {
            WeakReference<Utf8Strings> known = KNOWN.get(hash);
            Utf8Strings earlier = known == null ? null : known.get();
            if (earlier != null && StringList.adopt(earlier).equals(values)) {
                return earlier;
            }
            KNOWN.values().removeIf(unused -> unused.refersTo(null));
            KNOWN.put(hash, new WeakReference<>(text));
            return text;
        }
    }
}
