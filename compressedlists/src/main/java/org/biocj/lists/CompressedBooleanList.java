package org.biocj.lists;

import java.util.List;
import java.util.function.Function;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * A list whose elements are lists of booleans: IRanges' LogicalList.
 *
 * <pre>{@code
 * CompressedBooleanList passed = CompressedBooleanList.of(List.of(List.of(true, false), List.of(true)));
 * BooleanList always = passed.all(); // [false, true]
 * }</pre>
 */
public final class CompressedBooleanList extends CompressedList<BooleanList> {
    CompressedBooleanList(BooleanList values, ListShape shape) {
        super(values, shape);
    }

    /** A list with an element for each inner list, without names. Null within an inner list is a missing value. */
    public static CompressedBooleanList of(List<? extends List<? extends @Nullable Boolean>> elements) {
        return new CompressedBooleanList(BooleanList.copyOf(flatten(elements)), ListShape.of(elements));
    }

    /**
     * The same list under this class, which it already has. Use it to reach this class's methods on the result of a
     * general one, such as {@link CompressedList#split}.
     */
    public static CompressedBooleanList from(CompressedList<BooleanList> list) {
        return (CompressedBooleanList) list;
    }

    /** Whether each element holds a true value; missing where that depends on a missing value. */
    public BooleanList any() {
        return Reductions.contains(this, true);
    }

    /** Whether each element holds no false value; missing where that depends on a missing value. */
    public BooleanList all() {
        return Reductions.contains(this, false).not();
    }

    /** How many values of each element are true; missing where the element is, or holds a missing value. */
    public IntegerList sum() {
        return Reductions.asIntegers("sum", summarize(Statistic.SUM));
    }

    @Override
    public CompressedBooleanList filterWithin(Function<? super BooleanList, BooleanList> test) {
        return from(super.filterWithin(test));
    }

    @Override
    public CompressedBooleanList dropMissingWithin() {
        return from(super.dropMissingWithin());
    }

    @Override
    public CompressedBooleanList sortWithin() {
        return from(super.sortWithin());
    }

    @Override
    public CompressedBooleanList uniqueWithin() {
        return from(super.uniqueWithin());
    }

    @Override
    public CompressedBooleanList take(Positions rows) {
        return from(super.take(rows));
    }

    @Override
    public CompressedBooleanList withNames(Names names) {
        return from(super.withNames(names));
    }

    @Override
    public CompressedBooleanList withElementMetadata(BiocFrame data) {
        return from(super.withElementMetadata(data));
    }

    @Override
    public CompressedBooleanList withMetadata(NamedList metadata) {
        return from(super.withMetadata(metadata));
    }
}
