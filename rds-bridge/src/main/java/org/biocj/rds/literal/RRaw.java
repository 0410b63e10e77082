package org.biocj.rds.literal;

import org.biocj.utils.RawList;

/** A vector of bytes. */
public final class RRaw extends RVector {
    private final RawList values;

    private RRaw(RawList values, Attributes attributes, Flags flags) {
        super("raw", attributes, flags);
        this.values = values;
    }

    /** A vector without attributes that shares these values. */
    public static RRaw of(RawList values) {
        return new RRaw(values, Attributes.EMPTY, Flags.NONE);
    }

    /** The values, without a copy. */
    public RawList values() {
        return values;
    }

    @Override
    public int length() {
        return values.length();
    }

    @Override
    public RRaw with(Attributes attributes, Flags flags) {
        return new RRaw(values, attributes, flags);
    }

    @Override
    Object payload() {
        return values;
    }
}
