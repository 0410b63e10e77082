package org.biocj.rds.literal;

import java.util.Optional;
import org.biocj.matrix.ValueType;
import org.biocj.rds.storage.LazyNumbers;
import org.biocj.utils.IntegerList;

/** An integer vector. */
public final class RInteger extends RVector {
    private final LazyNumbers values;

    RInteger(LazyNumbers values, Attributes attributes, Flags flags) {
        super("integer", attributes, flags);
        this.values = values;
    }

    /** A vector without attributes that shares these values. */
    public static RInteger of(IntegerList values) {
        return new RInteger(new LazyNumbers(values), Attributes.EMPTY, Flags.NONE);
    }

    /** A vector without attributes that copies these values. The smallest int is missing. */
    public static RInteger of(int... values) {
        return of(IntegerList.adopt(values.clone()));
    }

    /** The values, without a copy. */
    public IntegerList values() {
        return (IntegerList) values.list(ValueType.INTEGER);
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
    public RInteger with(Attributes attributes, Flags flags) {
        return new RInteger(values, attributes, flags);
    }

    @Override
    Object payload() {
        return values();
    }
}
