package org.biocj.io.anndata.mapping;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.utils.Names;
import org.biocj.utils.UniqueNames;

/** Hands out the keys of one table or dictionary, which are distinct, not empty, and free of slashes. */
final class Keys {
    private final Set<String> reserved;
    private final UniqueNames free;

    /** These names stay as they are, the first time that they are asked for. */
    Keys(Stream<String> sound) {
        reserved = sound.collect(Collectors.toCollection(HashSet::new));
        free = UniqueNames.besides(reserved);
    }

    /** Keys that leave each of these names as it is, if it can be a key. */
    static Keys keeping(Names names) {
        return new Keys(present(names).filter(name -> name.equals(clean(name))));
    }

    static Stream<String> present(Names names) {
        return names.isPresent() ? names.values().asList().stream().filter(Objects::nonNull) : Stream.empty();
    }

    /** The key of a value that has this name itself. */
    String own(String name) {
        return reserved.remove(name) ? name : derived(name);
    }

    /** The key for a name that was made up, which gives way to the others. */
    String derived(String name) {
        return free.take(clean(name));
    }

    private static String clean(String name) {
        return switch (name) {
            case "", ".", "..", "_index" -> name + "_";
            default -> name.replace('/', '_');
        };
    }
}
