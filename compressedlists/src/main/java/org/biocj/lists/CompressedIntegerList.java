package org.biocj.lists;

import java.util.List;
import java.util.function.Function;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * A list whose elements are lists of integers: IRanges' IntegerList.
 *
 * <pre>{@code
 * CompressedIntegerList exonWidths = CompressedIntegerList.of(List.of(List.of(120, 80), List.of(), List.of(45)));
 * IntegerList geneWidths = exonWidths.sum(); // [200, 0, 45]
 * }</pre>
 */
public final class CompressedIntegerList extends CompressedList<IntegerList> {
    CompressedIntegerList(IntegerList values, ListShape shape) {
        super(values, shape);
    }

    /** A list with an element for each inner list, without names. Null within an inner list is a missing value. */
    public static CompressedIntegerList of(List<? extends List<? extends @Nullable Integer>> elements) {
        return new CompressedIntegerList(IntegerList.copyOf(flatten(elements)), ListShape.of(elements));
    }

    /**
     * The same list under this class, which it already has. Use it to reach this class's methods on the result of a
     * general one, such as {@link CompressedList#split}.
     */
    public static CompressedIntegerList from(CompressedList<IntegerList> list) {
        return (CompressedIntegerList) list;
    }

    /** The sum of each element; missing where the element is, or holds a missing value. Overflow is an error. */
    public IntegerList sum() {
        return Reductions.asIntegers("sum", summarize(Statistic.SUM));
    }

    /** The mean of each element; NaN where it is empty, and missing as for {@link #sum}. */
    public DoubleList mean() {
        return summarize(Statistic.MEAN);
    }

    /** The smallest value of each element; missing where it is empty, and as for {@link #sum}. */
    public IntegerList min() {
        return Reductions.asIntegers("min", summarize(Statistic.MIN));
    }

    /** The largest value of each element; missing where it is empty, and as for {@link #sum}. */
    public IntegerList max() {
        return Reductions.asIntegers("max", summarize(Statistic.MAX));
    }

    @Override
    public CompressedIntegerList filterWithin(Function<? super IntegerList, BooleanList> test) {
        return from(super.filterWithin(test));
    }

    @Override
    public CompressedIntegerList dropMissingWithin() {
        return from(super.dropMissingWithin());
    }

    @Override
    public CompressedIntegerList sortWithin() {
        return from(super.sortWithin());
    }

    @Override
    public CompressedIntegerList uniqueWithin() {
        return from(super.uniqueWithin());
    }

    @Override
    public CompressedIntegerList take(Positions rows) {
        return from(super.take(rows));
    }

    @Override
    public CompressedIntegerList withNames(Names names) {
        return from(super.withNames(names));
    }

    @Override
    public CompressedIntegerList withElementMetadata(BiocFrame data) {
        return from(super.withElementMetadata(data));
    }

    @Override
    public CompressedIntegerList withMetadata(NamedList metadata) {
        return from(super.withMetadata(metadata));
    }
}
