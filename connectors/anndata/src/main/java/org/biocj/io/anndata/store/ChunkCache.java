package org.biocj.io.anndata.store;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The chunks of one dataset that were used last. Threads that want the same chunk wait for one of them to decode it. Chunks
 * give way when the heap runs short, since any number of files may be open.
 */
final class ChunkCache<K> {
    private final int capacity;
    private final Map<K, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    private static final class Entry {
        private @Nullable SoftReference<byte[]> held;

        synchronized <K> byte[] get(K key, Function<K, byte[]> load) {
            byte[] bytes = held == null ? null : held.get();
            if (bytes == null) {
                bytes = load.apply(key);
                held = new SoftReference<>(bytes);
            }
            return bytes;
        }
    }

    ChunkCache(int capacity) {
        this.capacity = capacity;
    }

    byte[] get(K key, Function<K, byte[]> load) {
        return entry(key).get(key, load);
    }

    private synchronized Entry entry(K key) {
        Entry entry = entries.computeIfAbsent(key, unseen -> new Entry());
        if (entries.size() > capacity) {
            entries.remove(entries.keySet().iterator().next());
        }
        return entry;
    }
}
