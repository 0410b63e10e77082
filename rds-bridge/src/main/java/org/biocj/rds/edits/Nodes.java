package org.biocj.rds.edits;

import java.util.List;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RExternalPointer;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.Bioc;

/** Small questions about literal nodes. */
public final class Nodes {
    private Nodes() {}

    /** The class attribute, which is empty if there is none. */
    public static List<String> classes(RNode object) {
        return plain(object.attributes().get("class").orElse(RNull.INSTANCE)) instanceof RString names
                ? Bioc.dropMissing(names.values()).stream().toList()
                : List.of();
    }

    /** The first class, or else the type. */
    public static String className(RNode node) {
        return classes(node).stream().findFirst().orElse(node.typeName());
    }

    /** The vector that R wrapped, where that costs nothing. Any other node is returned as it is. */
    static RNode plain(RNode node) {
        return node instanceof RAltrep altrep && altrep.expansionBytes() == 0
                ? altrep.expand().orElse(node)
                : node;
    }

    static boolean has(RNode object, String attribute) {
        return object.attributes().get(attribute).isPresent();
    }

    /** Whether a slot says nothing. A pointer is void once it has been in a file. */
    static boolean isEmpty(RNode slot) {
        return slot instanceof RNull
                || (slot instanceof RSymbol && slot.equals(RSymbol.NULL_SLOT))
                || slot instanceof RExternalPointer
                || (slot instanceof RVector vector
                        && vector.length() == 0
                        && slot.attributes().without("names").isEmpty());
    }
}
