package org.biocj.rds.literal;

import java.util.Optional;
import org.biocj.matrix.ValueType;
import org.biocj.rds.storage.LazyNumbers;
import org.biocj.utils.DoubleList;

/** A double vector. Every bit of each value is kept. */
public final class RDouble extends RVector {
    private final LazyNumbers values;

    RDouble(LazyNumbers values, Attributes attributes, Flags flags) {
        super("double", attributes, flags);
        this.values = values;
    }

    /** A vector without attributes that shares these values. */
    public static RDouble of(DoubleList values) {
        return new RDouble(new LazyNumbers(values), Attributes.EMPTY, Flags.NONE);
    }

    /** A vector without attributes that copies these values. */
    public static RDouble of(double... values) {
        return of(DoubleList.adopt(values.clone()));
    }

    /** The values, without a copy. */
    public DoubleList values() {
        return (DoubleList) values.list(ValueType.DOUBLE);
    }

    @Override
    Optional<LazyNumbers> numbers() {
        return Optional.of(values);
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
        return values();
    }
}
