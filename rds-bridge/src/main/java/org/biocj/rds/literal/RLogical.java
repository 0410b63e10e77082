package org.biocj.rds.literal;

import java.util.Arrays;
import java.util.Optional;
import org.biocj.matrix.ValueType;
import org.biocj.rds.storage.LazyNumbers;
import org.biocj.utils.IntegerList;

/** A logical vector, held as R holds it: 0 is false, missing is missing, and any other integer is true. */
public final class RLogical extends RVector {
    private final LazyNumbers values;

    RLogical(LazyNumbers values, Attributes attributes, Flags flags) {
        super("logical", attributes, flags);
        this.values = values;
    }

    /** A vector without attributes that shares these values. */
    public static RLogical of(IntegerList values) {
        return new RLogical(new LazyNumbers(values), Attributes.EMPTY, Flags.NONE);
    }

    /** A vector without attributes or missing values. */
    public static RLogical of(boolean... values) {
        int[] codes = new int[values.length];
        Arrays.setAll(codes, i -> values[i] ? 1 : 0);
        return of(IntegerList.adopt(codes));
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
    public RLogical with(Attributes attributes, Flags flags) {
        return new RLogical(values, attributes, flags);
    }

    @Override
    Object payload() {
        return values();
    }
}
