package org.biocj.rds.base;

import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.AtomicList;

/** The values of a vector of logicals, integers or doubles on their way to or from a matrix, packed or not. */
public record VectorNumbers(ValueType type, NumberStore store) {
    /** The numbers of a node. The subject begins the message if it holds anything else. */
    public static VectorNumbers of(String subject, RNode node) {
        if (node instanceof RVector vector && vector.store().isPresent()) {
            ValueType type = node instanceof RDouble
                    ? ValueType.DOUBLE
                    : node instanceof RInteger ? ValueType.INTEGER : ValueType.BOOLEAN;
            return new VectorNumbers(type, vector.store().get());
        }
        return of(subject, Vectors.values(node));
    }

    /** The numbers of a list. */
    public static VectorNumbers of(String subject, AtomicList<?, ?> list) {
        return new VectorNumbers(ValueType.of(subject, list), NumberStore.of(list));
    }

    /** A vector without attributes. */
    public RVector node() {
        return store.backingList()
                .filter(list -> type != ValueType.BOOLEAN && ValueType.of("write", list) == type)
                .map(Vectors::node)
                .orElseGet(() -> RVector.packed(type, store));
    }
}
