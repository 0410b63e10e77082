package org.biocj.lists;

import java.util.List;
import java.util.function.Function;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.BooleanList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * A list whose elements are lists of strings: IRanges' CharacterList.
 *
 * <pre>{@code
 * CompressedStringList aliases = CompressedStringList.of(List.of(List.of("p53", "LFS1"), List.of("c-Myc")));
 * StringList joined = aliases.join("/"); // [p53/LFS1, c-Myc]
 * }</pre>
 */
public final class CompressedStringList extends CompressedList<StringList> {
    CompressedStringList(StringList values, ListShape shape) {
        super(values, shape);
    }

    /** A list with an element for each inner list, without names. Null within an inner list is a missing value. */
    public static CompressedStringList of(List<? extends List<? extends @Nullable String>> elements) {
        return new CompressedStringList(StringList.copyOf(flatten(elements)), ListShape.of(elements));
    }

    /**
     * The same list under this class, which it already has. Use it to reach this class's methods on the result of a
     * general one, such as {@link CompressedList#split}.
     */
    public static CompressedStringList from(CompressedList<StringList> list) {
        return (CompressedStringList) list;
    }

    /** The strings of each element, joined; missing where the element is, or holds a missing value. */
    public StringList join(String separator) {
        return Reductions.join(this, separator);
    }

    @Override
    public CompressedStringList filterWithin(Function<? super StringList, BooleanList> test) {
        return from(super.filterWithin(test));
    }

    @Override
    public CompressedStringList dropMissingWithin() {
        return from(super.dropMissingWithin());
    }

    @Override
    public CompressedStringList sortWithin() {
        return from(super.sortWithin());
    }

    @Override
    public CompressedStringList uniqueWithin() {
        return from(super.uniqueWithin());
    }

    @Override
    public CompressedStringList take(Positions rows) {
        return from(super.take(rows));
    }

    @Override
    public CompressedStringList withNames(Names names) {
        return from(super.withNames(names));
    }

    @Override
    public CompressedStringList withElementMetadata(BiocFrame data) {
        return from(super.withElementMetadata(data));
    }

    @Override
    public CompressedStringList withMetadata(NamedList metadata) {
        return from(super.withMetadata(metadata));
    }
}
