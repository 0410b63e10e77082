package org.biocj.lists;

import java.util.List;
import java.util.function.Function;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * A list whose elements are lists of doubles: IRanges' NumericList.
 *
 * <pre>{@code
 * CompressedDoubleList scores = CompressedDoubleList.of(List.of(List.of(0.5, 1.5), List.of(4.0)));
 * DoubleList means = scores.mean(); // [1.0, 4.0]
 * }</pre>
 */
public final class CompressedDoubleList extends CompressedList<DoubleList> {
    CompressedDoubleList(DoubleList values, ListShape shape) {
        super(values, shape);
    }

    /** A list with an element for each inner list, without names. Null within an inner list is a missing value. */
    public static CompressedDoubleList of(List<? extends List<? extends @Nullable Double>> elements) {
        return new CompressedDoubleList(DoubleList.copyOf(flatten(elements)), ListShape.of(elements));
    }

    /**
     * The same list under this class, which it already has. Use it to reach this class's methods on the result of a
     * general one, such as {@link CompressedList#split}.
     */
    public static CompressedDoubleList from(CompressedList<DoubleList> list) {
        return (CompressedDoubleList) list;
    }

    /** The sum of each element; missing where the element is, or holds a missing value. */
    public DoubleList sum() {
        return summarize(Statistic.SUM);
    }

    /** The mean of each element; NaN where it is empty, and missing as for {@link #sum}. */
    public DoubleList mean() {
        return summarize(Statistic.MEAN);
    }

    /** The smallest value of each element; missing where it is empty, and as for {@link #sum}. */
    public DoubleList min() {
        return summarize(Statistic.MIN);
    }

    /** The largest value of each element; missing where it is empty, and as for {@link #sum}. */
    public DoubleList max() {
        return summarize(Statistic.MAX);
    }

    @Override
    public CompressedDoubleList filterWithin(Function<? super DoubleList, BooleanList> test) {
        return from(super.filterWithin(test));
    }

    @Override
    public CompressedDoubleList dropMissingWithin() {
        return from(super.dropMissingWithin());
    }

    @Override
    public CompressedDoubleList sortWithin() {
        return from(super.sortWithin());
    }

    @Override
    public CompressedDoubleList uniqueWithin() {
        return from(super.uniqueWithin());
    }

    @Override
    public CompressedDoubleList take(Positions rows) {
        return from(super.take(rows));
    }

    @Override
    public CompressedDoubleList withNames(Names names) {
        return from(super.withNames(names));
    }

    @Override
    public CompressedDoubleList withElementMetadata(BiocFrame data) {
        return from(super.withElementMetadata(data));
    }

    @Override
    public CompressedDoubleList withMetadata(NamedList metadata) {
        return from(super.withMetadata(metadata));
    }
}
