package org.biocj.rds.literal;

import java.util.Optional;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.rds.storage.LazyNumbers;

/**
 * An atomic vector or a list. Changing its attributes or flags never copies its values. Its names are an attribute:
 * names on the typed list that holds the values are not written.
 */
public abstract sealed class RVector extends RNode permits RLogical, RInteger, RDouble, RComplex, RRaw, RString, RList {
    RVector(String typeName, Attributes attributes, Flags flags) {
        super(typeName, attributes, flags);
    }

    /** A vector without attributes whose numbers stay in a store until its values are asked for. */
    public static RVector packed(ValueType type, NumberStore store) {
        LazyNumbers content = new LazyNumbers(store);
        return switch (type) {
            case BOOLEAN -> new RLogical(content, Attributes.EMPTY, Flags.NONE);
            case INTEGER -> new RInteger(content, Attributes.EMPTY, Flags.NONE);
            case DOUBLE -> new RDouble(content, Attributes.EMPTY, Flags.NONE);
        };
    }

    /** The store of a vector whose values have not been asked for. */
    public final Optional<NumberStore> store() {
        return numbers().flatMap(LazyNumbers::packed);
    }

    Optional<LazyNumbers> numbers() {
        return Optional.empty();
    }

    /** The number of elements. */
    public abstract int length();

    /** The same values with exactly these attributes and flags. */
    public abstract RVector with(Attributes attributes, Flags flags);

    /** Replaces all attributes. The object bit follows the class attribute; removing the class clears the S4 bit. */
    public final RVector withAttributes(Attributes attributes) {
        return with(attributes, flags().following(attributes));
    }

    /** Replaces or adds one attribute. */
    public final RVector withAttribute(String name, RNode value) {
        return withAttributes(attributes().with(name, value));
    }

    /** Sets the S4 bit, which an instance of an S4 class that contains a vector needs. */
    public final RVector asS4() {
        return with(attributes(), flags().withS4(true));
    }
}
