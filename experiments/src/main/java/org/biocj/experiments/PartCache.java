package org.biocj.experiments;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.IntFunction;

/** Parts under their experiment's names. Each is made once, since comparing names takes as long as there are names. */
final class PartCache<T> {
    private final ConcurrentMap<Integer, T> known = new ConcurrentHashMap<>();

    T get(int position, IntFunction<T> make) {
        T part = known.get(position);
        return part != null ? part : known.computeIfAbsent(position, make::apply);
    }
}
