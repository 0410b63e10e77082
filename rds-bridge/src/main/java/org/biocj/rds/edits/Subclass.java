package org.biocj.rds.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.StringList;

/**
 * A class attribute that rides along. An S4 class stays, or yields to one of the {@link Prototypes}, or goes. Of S3's list of classes, the more general
 * ones can stay when the first goes, as a grouped tibble becomes a tibble.
 */
record Subclass(List<String> names, RNode node, boolean isS4) {
    static final Subclass NONE = new Subclass(List.of(), RNull.INSTANCE, false);

    /** Only tells R to leave a column as it is, so it needs nothing and is not worth a word. */
    private static final String AS_IS = "AsIs";

    static Subclass of(RNode object) {
        return new Subclass(
                Nodes.classes(object),
                object.attributes().get("class").orElse(RNull.INSTANCE),
                object.flags().isS4() || !(object instanceof RVector));
    }

    private static Subclass ofS3(List<String> names) {
        return names.isEmpty() ? NONE : new Subclass(names, RString.of(StringList.copyOf(names)), false);
    }

    Optional<String> label() {
        return namesNotIn(NONE).stream().findFirst().map(name -> "class " + name);
    }

    List<String> namesNotIn(Subclass other) {
        return names.stream()
                .filter(name -> !name.equals(AS_IS) && !other.names.contains(name))
                .toList();
    }

    /** What is left without some slots: the known classes that need none of them, and those that these extend. */
    Subclass without(Collection<String> slots, ClassLineage lineage) {
        return isS4
                ? Prototypes.of(lineage)
                        .map(Subclass::of)
                        .filter(base -> !base.names.equals(names) && !lineage.needsAny(base.names.get(0), slots))
                        .findFirst()
                        .orElse(NONE)
                : withoutAny(name -> lineage.needsAny(name, slots), lineage);
    }

    /** What is left without some classes, those that extend them, and those that are not known. */
    Subclass withoutAny(Predicate<String> isBroken, ClassLineage lineage) {
        if (isS4) {
            return NONE;
        }
        int start = names.size();
        for (int i = names.size() - 1; i >= 0 && !isBroken.test(names.get(i)); i--) {
            if (lineage.knows(names.get(i)) && !names.get(i).equals(AS_IS)) {
                start = i;
            }
        }
        return start == 0 ? this : ofS3(names.subList(start, names.size()));
    }

    /** The class attribute, where a mapping gave the classes {@code now} for the part that was {@code then}. */
    RNode node(List<String> then, List<String> now) {
        if (isS4 || then.isEmpty() || then.equals(now)) {
            return node;
        }
        List<String> all = new ArrayList<>(names);
        all.removeAll(then);
        all.removeAll(now);
        all.addAll(now);
        return ofS3(all).node;
    }
}
