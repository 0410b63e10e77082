package org.biocj.rds.literal;

/**
 * The bits that R stores with a node. Factories derive them; a parsed node keeps those it was read with.
 *
 * @param isObject whether R dispatches on the node's class
 * @param levels R's general-purpose bits, among them the S4 bit
 */
public record Flags(boolean isObject, int levels) {
    /** No bit set. */
    public static final Flags NONE = new Flags(false, 0);

    private static final int S4 = 1 << 4;

    /** Whether R's {@code isS4} holds. */
    public boolean isS4() {
        return (levels & S4) != 0;
    }

    Flags withS4(boolean s4) {
        return new Flags(isObject, s4 ? levels | S4 : levels & ~S4);
    }

    /** The object bit follows the class attribute, and the S4 bit goes when the class does. */
    Flags following(Attributes attributes) {
        boolean classed = attributes.get("class").isPresent();
        return new Flags(classed, levels).withS4(isS4() && (classed || !isObject));
    }
}
