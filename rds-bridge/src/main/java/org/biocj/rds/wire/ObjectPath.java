package org.biocj.rds.wire;

import java.util.List;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RSymbol;

/** Spells the way from a file's root to an item, as in {@code @assays@data[[0]]}. */
public final class ObjectPath {
    /** The label of an attribute list, whose cells then show as {@code @name}. */
    static final String ATTRIBUTES = "@";

    private static final int KEPT_AT_EACH_END = 8;
    private static final int MAX_NAME = 60;

    private ObjectPath() {}

    /** The label of a pairlist's cell, such as an object of a workspace. */
    public static String cell(RNode tag, int position) {
        return tag instanceof RSymbol symbol
                ? "$" + symbol.name().substring(0, Math.min(symbol.name().length(), MAX_NAME))
                : element(position);
    }

    static String element(int position) {
        return "[[" + position + "]]";
    }

    /** Joins labels, outermost first, leaving out the middle of a long path. */
    static String join(List<String> labels) {
        int size = labels.size();
        String path = size <= 3 * KEPT_AT_EACH_END
                ? String.join("", labels)
                : String.join("", labels.subList(0, KEPT_AT_EACH_END)) + "..."
                        + String.join("", labels.subList(size - KEPT_AT_EACH_END, size));
        return path.replace(ATTRIBUTES + "$", ATTRIBUTES);
    }
}
