package org.biocj.utils;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * A choice of rows or columns: by position, range, name or mask. It is what stands between R's square brackets, but
 * positions count from 0.
 *
 * <pre>{@code
 * IntegerList counts = IntegerList.of(10, 20, 30).withNames(Names.of("a", "b", "c"));
 * IntegerList byPosition = Bioc.subset(counts, Subscript.positions(2, 0)); // [30, 10]
 * IntegerList byRange = Bioc.subset(counts, Subscript.range(0, 2)); // [10, 20]
 * IntegerList byMask = Bioc.subset(counts, Subscript.mask(counts.isAtLeast(20))); // [20, 30]
 * IntegerList allButB = Bioc.subset(counts, Subscript.names("b").complement()); // [10, 30]
 * }</pre>
 *
 * <p>A subscript is checked only when it is used. A position out of range, an unknown name or a mask of another length
 * then gives an {@link IllegalArgumentException}.
 */
@FunctionalInterface
public interface Subscript {
    /**
     * Checks this choice against one dimension of an object, and gives the positions that it stands for.
     *
     * @param operation what an error's text begins with
     * @param length the number of rows or columns to choose from
     * @param names their names, or {@link Names#NONE}
     * @throws IllegalArgumentException if it does not fit
     */
    Positions resolve(String operation, int length, Names names);

    /** Everything that this subscript leaves out, in order. */
    default Subscript complement() {
        return new Subscripts.Complement(this);
    }

    /**
     * This choice, where a name that nothing has is handed to a search, such as one among gene symbols. A name that the
     * search does not find either is still an error.
     */
    default Subscript orElse(Function<String, Positions> search) {
        return this;
    }

    /** All that these subscripts choose, one after another. */
    static Subscript concatenate(List<? extends Subscript> choices) {
        return new Subscripts.Sequence(List.copyOf(choices));
    }

    /** Every row or column, in order: R's empty subscript. */
    static Subscript all() {
        return (operation, length, names) -> Positions.range(length, 0, length);
    }

    /** From one position up to, but not including, another. The result is a window on the data, not a copy. */
    static Subscript range(int from, int to) {
        return (operation, length, names) -> Positions.range(operation, length, from, to);
    }

    /**
     * These positions, in this order, repeats allowed. A negative one is an error; to leave some out, see
     * {@link #complement}.
     */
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
        return new Subscripts.ByName(new ArrayList<>(names), null);
    }
}
