package org.biocj.rds.edits;

import java.util.List;
import java.util.stream.Stream;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;

/**
 * S4 classes that have rules but no Java class, each with the slots that R fills in where an old object lacks them. A
 * subclass that an edit breaks becomes one of these.
 */
final class Prototypes {
    private static final List<RS4> ALL = List.of(
            prototype("Pairs", "S4Vectors", Attributes.EMPTY),
            prototype("Factor", "S4Vectors", Attributes.EMPTY),
            prototype("GInteractions", "InteractionSet", Attributes.EMPTY),
            prototype(
                    "GAlignmentPairs",
                    "GenomicAlignments",
                    Attributes.EMPTY.with("elementType", RString.of("ANY")).with("strandMode", RInteger.of(1))));

    private Prototypes() {}

    private static RS4 prototype(String className, String packageName, Attributes slots) {
        return RS4.of(slots.with("class", RString.of(className).withAttribute("package", RString.of(packageName))));
    }

    /** Those that an object is, or extends. */
    static Stream<RS4> of(ClassLineage lineage) {
        return ALL.stream().filter(prototype -> lineage.knows(Nodes.className(prototype)));
    }
}
