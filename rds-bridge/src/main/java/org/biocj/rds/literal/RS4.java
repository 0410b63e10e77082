package org.biocj.rds.literal;

/** An object that is nothing but its attributes: an S4 object, or without the S4 bit an S7 object. */
public final class RS4 extends RNode {
    private RS4(Attributes attributes, Flags flags) {
        super("S4", attributes, flags);
    }

    /** An S4 object whose slots and class are these attributes. A NULL slot is {@link RSymbol#NULL_SLOT}. */
    public static RS4 of(Attributes attributes) {
        return of(attributes, Flags.NONE.following(attributes).withS4(true));
    }

    /** An object with exactly these attributes and flags. */
    public static RS4 of(Attributes attributes, Flags flags) {
        return new RS4(attributes, flags);
    }

    /** Replaces all attributes. The object bit follows the class attribute, and the S4 bit stays as it is. */
    public RS4 withAttributes(Attributes attributes) {
        return of(attributes, flags().following(attributes).withS4(flags().isS4()));
    }

    /** Replaces or adds one attribute. */
    public RS4 withAttribute(String name, RNode value) {
        return withAttributes(attributes().with(name, value));
    }
}
