package org.biocj.rds.literal;

import org.biocj.utils.IntegerList;

/** An integer vector. */
public final class RInteger extends RVector {
    private final IntegerList values;

    private RInteger(IntegerList values, Attributes attributes, Flags flags) {
        super("integer", attributes, flags);
        this.values = values;
    }

    /** A vector without attributes that shares these values. */
    public static RInteger of(IntegerList values) {
        return new RInteger(values, Attributes.EMPTY, Flags.NONE);
    }

    /** A vector without attributes that copies these values. The smallest int is missing. */
    public static RInteger of(int... values) {
        return of(IntegerList.adopt(values.clone()));
    }

    /** The values, without a copy. */
    public IntegerList values() {
        return values;
    }

    @Override
    public int length() {
        return values.length();
    }

    @Override
    public RInteger with(Attributes attributes, Flags flags) {
        return new RInteger(values, attributes, flags);
    }

    @Override
    Object payload() {
        return values;
    }
}
