package org.biocj.utils;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.biocj.utils.internal.Sizes;
import org.jspecify.annotations.Nullable;

/** A choice of rows or columns, not yet checked against any object. Positions count from 0. */
@FunctionalInterface
public interface Subscript {
    /**
     * Checks this choice against one dimension of an object.
     *
     * @param operation what an error's text begins with
     * @throws IllegalArgumentException if it does not fit
     */
    Positions resolve(String operation, int length, Names names);

    /** Everything that this subscript leaves out, in order. */
    default Subscript complement() {
        return (operation, length, names) -> resolve(operation, length, names).complement();
    }

    /** Everything. */
    static Subscript all() {
        return (operation, length, names) -> Positions.range(length, 0, length);
    }

    /** From one position up to, but not including, another. The result is a window on the data, not a copy. */
    static Subscript range(int from, int to) {
        return (operation, length, names) -> Positions.range(operation, length, from, to);
    }

    /** These positions, in this order, repeats allowed. */
    static Subscript positions(int... positions) {
        int[] copy = positions.clone();
        return (operation, length, names) -> Positions.checked(operation, length, copy, Positions.NO_MARK);
    }

    /** These positions, in this order. A missing position asks for a missing row. */
    static Subscript positions(IntegerList positions) {
        return (operation, length, names) -> {
            int[] copy = new int[positions.length()];
            positions.copyTo(0, copy, 0, copy.length);
            return Positions.checked(operation, length, copy, IntegerList.MISSING);
        };
    }

    /** The positions where the mask is true. A missing value does not select, as in R's {@code subset}. */
    static Subscript mask(BooleanList mask) {
        return (operation, length, names) -> {
            Sizes.require(operation, "the mask", mask.length(), "value", length);
            return Bioc.which(mask);
        };
    }

    /** For each of these names, the first position that has it. */
    static Subscript names(String... names) {
        return names(List.of(names));
    }

    /** For each of these names, the first position that has it. */
    static Subscript names(Collection<? extends @Nullable String> names) {
        List<@Nullable String> wanted = new ArrayList<>(names);
        return (operation, length, present) -> Positions.adopt(
                length,
                wanted.stream()
                        .mapToInt(name -> present.positionOf(operation, name))
                        .toArray());
    }
}
