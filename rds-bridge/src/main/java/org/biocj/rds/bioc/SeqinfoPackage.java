package org.biocj.rds.bioc;

import java.util.Map;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.utils.StringList;

/**
 * Points every Seqinfo at the package that holds its class in one release of Bioconductor. It works on the finished tree,
 * because objects without a mapping hold a Seqinfo too.
 */
public final class SeqinfoPackage {
    private static final int FIRST_RELEASE_WITH_OWN_PACKAGE = 22;

    /** Deeper than any real object nests its ranges, and shallow enough for the stack. */
    private static final int MAX_DEPTH = 500;

    private final RNode className;

    private SeqinfoPackage(int release) {
        className = RString.of("Seqinfo")
                .withAttribute(
                        "package", RString.of(release >= FIRST_RELEASE_WITH_OWN_PACKAGE ? "Seqinfo" : "GenomeInfoDb"));
    }

    /** The tree as the release with this minor number loads it. */
    public static RNode retarget(RNode root, int release) {
        return new SeqinfoPackage(release).visit(root, 0);
    }

    private RNode visit(RNode node, int depth) {
        if (depth > MAX_DEPTH) {
            return node;
        }
        if (node instanceof RList list && !list.isExpression()) {
            return RList.of(list.values().stream()
                            .map(element -> visit(element, depth + 1))
                            .toList())
                    .with(list.attributes(), list.flags());
        }
        if (!(node instanceof RS4 object)) {
            return node;
        }
        if (object.attributes()
                .get("class")
                .filter(name -> name instanceof RString text && text.values().equals(StringList.of("Seqinfo")))
                .isPresent()) {
            return object.withAttribute("class", className);
        }
        Attributes slots = object.attributes();
        for (Map.Entry<String, RNode> slot : object.attributes().asMap().entrySet()) {
            slots = slots.with(slot.getKey(), visit(slot.getValue(), depth + 1));
        }
        return object.withAttributes(slots);
    }
}
