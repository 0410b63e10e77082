package org.biocj.rds.literal;

import org.biocj.utils.ComplexList;

/** A complex vector. */
public final class RComplex extends RVector {
    private final ComplexList values;

    private RComplex(ComplexList values, Attributes attributes, Flags flags) {
        super("complex", attributes, flags);
        this.values = values;
    }

    /** A vector without attributes that shares these values. */
    public static RComplex of(ComplexList values) {
        return new RComplex(values, Attributes.EMPTY, Flags.NONE);
    }

    /** The values, without a copy. */
    public ComplexList values() {
        return values;
    }

    @Override
    public int length() {
        return values.length();
    }

    @Override
    public RComplex with(Attributes attributes, Flags flags) {
        return new RComplex(values, attributes, flags);
    }

    @Override
    Object payload() {
        return values;
    }
}
