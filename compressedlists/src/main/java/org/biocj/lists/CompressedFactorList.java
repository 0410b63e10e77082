package org.biocj.lists;

import java.util.List;
import java.util.function.Function;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * A list whose elements are factors that share their levels: IRanges' FactorList.
 *
 * <pre>{@code
 * CompressedFactorList tissues = CompressedFactorList.of(List.of(List.of("lung", "gut"), List.of("lung")));
 * StringList levels = tissues.get(1).levels(); // [gut, lung]
 * }</pre>
 */
public final class CompressedFactorList extends CompressedList<Factor> {
    CompressedFactorList(Factor values, ListShape shape) {
        super(values, shape);
    }

    /** A list with an element for each inner list, without names. Null within an inner list is a missing value. */
    public static CompressedFactorList of(List<? extends List<? extends @Nullable String>> elements) {
        return new CompressedFactorList(Factor.copyOf(flatten(elements)), ListShape.of(elements));
    }

    /**
     * The same list under this class, which it already has. Use it to reach this class's methods on the result of a
     * general one, such as {@link CompressedList#split}.
     */
    public static CompressedFactorList from(CompressedList<Factor> list) {
        return (CompressedFactorList) list;
    }

    /** The labels of each element, joined; missing where the element is, or holds a missing value. */
    public StringList join(String separator) {
        return Reductions.join(this, separator);
    }

    @Override
    public CompressedFactorList filterWithin(Function<? super Factor, BooleanList> test) {
        return from(super.filterWithin(test));
    }

    @Override
    public CompressedFactorList dropMissingWithin() {
        return from(super.dropMissingWithin());
    }

    @Override
    public CompressedFactorList sortWithin() {
        return from(super.sortWithin());
    }

    @Override
    public CompressedFactorList uniqueWithin() {
        return from(super.uniqueWithin());
    }

    @Override
    public CompressedFactorList take(Positions rows) {
        return from(super.take(rows));
    }

    @Override
    public CompressedFactorList withNames(Names names) {
        return from(super.withNames(names));
    }

    @Override
    public CompressedFactorList withElementMetadata(BiocFrame data) {
        return from(super.withElementMetadata(data));
    }

    @Override
    public CompressedFactorList withMetadata(NamedList metadata) {
        return from(super.withMetadata(metadata));
    }
}
