package org.biocj.utils;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hands out names that do not repeat, as R's {@code make.unique} does: a name that is taken gets the first of the
 * suffixes ".1", ".2" and so on that is free. It is for one thread.
 *
 * <pre>{@code
 * List<String> names = UniqueNames.of(List.of("a", "a", "a.1")); // [a, a.2, a.1]
 * }</pre>
 */
public final class UniqueNames {
    private final Set<String> taken;
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    private UniqueNames(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /** Starts with these names taken. */
    public static UniqueNames besides(Collection<String> taken) {
        return new UniqueNames(taken);
    }

    /** These names with a suffix on each repeat. The first of a name stays as it is. */
    public static List<String> of(List<String> names) {
        UniqueNames free = besides(names);
        Set<String> seen = new HashSet<>();
        return names.stream()
                .map(name -> seen.add(name) ? name : free.take(name))
                .toList();
    }

    /** This name, with a suffix if it needs one. The result is taken from now on. */
    public String take(String name) {
        String candidate = name;
        while (!taken.add(candidate)) {
            candidate = name + "." + lastSuffix.merge(name, 1, Integer::sum);
        }
        return candidate;
    }
}
