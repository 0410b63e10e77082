package org.biocj.rds.engine;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;

/** Keeps the work of reading one object in proportion to its file, in the two places where few bytes can stand for many. */
final class ReadBudget {
    private static final int FREE_READINGS = 10_000;
    private static final int READINGS_OF_EACH = 10;

    private final long maxBytes;
    private final IdentityHashMap<RAltrep, RNode> expansions = new IdentityHashMap<>();
    private final Set<RNode> objects = Collections.newSetFromMap(new IdentityHashMap<>());
    private long bytes;
    private long readings;

    ReadBudget(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** The plain form of a compact vector. It is made once, however many mappings look at it. */
    RNode expand(RAltrep altrep, PathChain place) {
        return expansions.computeIfAbsent(altrep, unseen -> {
            bytes += altrep.expansionBytes();
            if (bytes > Math.min(maxBytes, MemoryBudget.heap())) {
                String vector = "a compact vector of " + altrep.length().orElse(0) + " values";
                throw new MappingException(
                        bytes > maxBytes
                                ? Problem.of(
                                        Problem.Kind.LIMIT,
                                        vector + " expands beyond the limit of " + maxBytes + " bytes")
                                : MemoryBudget.exceededBy(vector),
                        place,
                        null);
            }
            return altrep.expand().orElse(altrep);
        });
    }

    /** Environments are shared, so S4 objects that keep their parts in them can double the work at each level. */
    void countReading(RNode node, PathChain place) {
        if (node instanceof RS4) {
            objects.add(node);
            if (++readings > FREE_READINGS + (long) READINGS_OF_EACH * objects.size()) {
                throw new MappingException(Problem.Kind.LIMIT, "the object holds the same parts over and over", place);
            }
        }
    }
}
