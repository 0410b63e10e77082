package org.biocj.rds;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.biocj.rds.bioc.SeqinfoMapping;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.matrix.IndexMargin;
import org.biocj.rds.wire.TreeRewriter;

/**
 * Gives S4 objects the layout that one release of Bioconductor loads. It works on the finished tree, because they also lie
 * in what has no mapping: attributes, environments, functions, calls and the slots of foreign classes.
 */
final class TargetRelease {
    private TargetRelease() {}

    static RNode fit(RNode root, OptionalInt release) {
        return release.isEmpty() ? root : rewriter(release.getAsInt()).apply(root);
    }

    /** One rewriter serves all objects of a workspace, so that they go on sharing their environments. */
    static Map<String, RNode> fit(Map<String, RNode> objects, OptionalInt release) {
        Map<String, RNode> fitted = new LinkedHashMap<>(objects);
        release.ifPresent(minor -> {
            TreeRewriter rewriter = rewriter(minor);
            fitted.replaceAll((name, node) -> rewriter.apply(node));
        });
        return fitted;
    }

    private static TreeRewriter rewriter(int release) {
        return new TreeRewriter(object -> switch (className(object)) {
            case "Seqinfo" -> SeqinfoMapping.forRelease(object, release);
            case "pMatrix" -> IndexMargin.forRelease(object, true, release);
            case "indMatrix" -> IndexMargin.forRelease(object, false, release);
            default -> object;
        });
    }

    private static String className(RS4 object) {
        return object.attributes().get("class").orElse(null) instanceof RString name && name.length() == 1
                ? name.values().cell(0)
                : "";
    }
}
