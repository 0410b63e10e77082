package org.biocj.ranges;

import java.util.function.Consumer;
import org.biocj.utils.Names;
import org.biocj.utils.internal.Text;

/** Warns of sequence names that were probably meant to match, and do not. */
final class SequenceWarnings {
    private SequenceWarnings() {}

    static void log(String warning) {
        System.getLogger("org.biocj.ranges").log(System.Logger.Level.WARNING, warning);
    }

    /** The sequences of two sides that are about to be compared. */
    static Seqinfo unite(String operation, Seqinfo one, Seqinfo other, Consumer<String> listener) {
        checkStyles(one, other, problem -> listener.accept(operation + ": seqinfo " + problem));
        return one.union(operation, other);
    }

    /** Shared scaffolds do not count as agreement: GENCODE and Ensembl name them alike, but not the chromosomes. */
    static void checkStyles(Seqinfo one, Seqinfo other, Consumer<String> listener) {
        if (one.sequenceNames().equals(other.sequenceNames())) {
            return;
        }
        Names theirs = Names.from(other.sequenceNames());
        String example = null;
        for (int i = 0; i < one.length(); i++) {
            String name = one.sequenceNames().getOrNull(i);
            for (SequenceStyle style : SequenceStyle.values()) {
                String twin = name == null ? null : style.spell(name);
                if (twin == null || twin.equals(name)) {
                    continue;
                }
                if (theirs.contains(name)) {
                    return;
                }
                if (example == null && theirs.contains(twin)) {
                    example = Text.quote(name) + " in one input but " + Text.quote(twin) + " in the other";
                }
            }
        }
        if (example != null) {
            listener.accept("has " + example + ", so they share no chromosome; withSequenceStyle makes them agree");
        }
    }
}
