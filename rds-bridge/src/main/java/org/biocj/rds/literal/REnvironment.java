package org.biocj.rds.literal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An environment that a file holds in full. */
public final class REnvironment extends RReference {
    private final boolean locked;

    private REnvironment(boolean locked) {
        super("environment", 3);
        this.locked = locked;
    }

    /** Starts an environment, whose parts are its enclosure, frame and hash table. */
    public static Draft<REnvironment> draft(boolean locked) {
        return new Draft<>(new REnvironment(locked));
    }

    /** Whether R refuses new variables in it. */
    public boolean isLocked() {
        return locked;
    }

    /** The parent environment. */
    public RNode enclosure() {
        return part(0);
    }

    /** The variables of an unhashed environment as a tagged pairlist, or NULL. */
    public RNode frame() {
        return part(1);
    }

    /** The variables of a hashed environment as a list of tagged pairlists, or NULL. */
    public RNode hashTable() {
        return part(2);
    }

    /** The variables by name, in the file's order, as an unmodifiable copy. An active binding gives its function. */
    public Map<String, RNode> bindings() {
        List<RNode> chains = hashTable() instanceof RList table ? table.values() : List.of(frame());
        Map<String, RNode> bindings = new LinkedHashMap<>();
        for (RNode chain : chains) {
            if (chain instanceof RPairList list) {
                list.cells().forEach(cell -> bindings.putIfAbsent(cell.name(), cell.value()));
            }
        }
        return Collections.unmodifiableMap(bindings);
    }
}
