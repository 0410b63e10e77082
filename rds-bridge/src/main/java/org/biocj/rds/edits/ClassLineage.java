package org.biocj.rds.edits;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.biocj.utils.Extras.Along;

/** The rows of the table that apply to one object, the most specific first. */
record ClassLineage(List<KnownClass> rows) {
    private static final KnownClass.Entry NO_RULE = new KnownClass.Entry(Rule.NONE, true);

    KnownClass.Entry entry(String slot) {
        for (KnownClass known : rows) {
            KnownClass.Entry entry = known.slots().get(slot);
            if (entry != null) {
                return entry;
            }
        }
        return NO_RULE;
    }

    boolean knows(String className) {
        return rows.stream().anyMatch(known -> known.names().contains(className));
    }

    boolean needsAny(String className, Collection<String> slots) {
        return rows.stream()
                .filter(known -> known.names().contains(className))
                .anyMatch(known -> known.neededSlots().stream().anyMatch(slots::contains));
    }

    /** Whether a class may insist on the subclass of a modelled slot. One that is not known may insist on anything. */
    boolean demands(String className, String slot) {
        return !knows(className)
                || rows.stream().anyMatch(known -> known.demands().contains(slot));
    }

    Optional<String> sizingPart() {
        return rows.stream()
                .flatMap(known -> Optional.ofNullable(known.sizingPart()).stream())
                .findFirst();
    }

    /** Whether the size of a container follows this dimension, as it must for a subset. */
    boolean follows(Along along) {
        return sizingPart()
                .filter(part -> entry(part).rule().fate(along).follows())
                .isPresent();
    }
}
