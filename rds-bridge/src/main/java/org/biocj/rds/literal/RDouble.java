package org.biocj.rds.literal;

import org.biocj.utils.DoubleList;

/** A double vector. Every bit of each value is kept. */
public final class RDouble extends RVector {
    private final DoubleList values;

    private RDouble(DoubleList values, Attributes attributes, Flags flags) {
        super("double", attributes, flags);
        this.values = values;
    }

    /** A vector without attributes that shares these values. */
    public static RDouble of(DoubleList values) {
        return new RDouble(values, Attributes.EMPTY, Flags.NONE);
    }

    /** A vector without attributes that copies these values. */
    public static RDouble of(double... values) {
        return of(DoubleList.adopt(values.clone()));
    }

    /** The values, without a copy. */
    public DoubleList values() {
        return values;
    }

    @Override
    public int length() {
        return values.length();
    }

    @Override
    public RDouble with(Attributes attributes, Flags flags) {
        return new RDouble(values, attributes, flags);
    }

    @Override
    Object payload() {
        return values;
    }
}
