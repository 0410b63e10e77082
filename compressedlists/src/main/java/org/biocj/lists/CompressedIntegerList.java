package org.biocj.lists;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** A compressed list of integers. */
public final class CompressedIntegerList extends CompressedList<IntegerList> {
    CompressedIntegerList(IntegerList values, Shape shape) {
        super(values, shape);
    }

    /** These elements, in which null is a missing value. */
    public static CompressedIntegerList of(List<? extends List<? extends @Nullable Integer>> elements) {
        return new CompressedIntegerList(IntegerList.copyOf(flatten(elements)), Shape.of(elements));
    }

    @Override
    public CompressedIntegerList take(Positions rows) {
        return (CompressedIntegerList) super.take(rows);
    }

    @Override
    public CompressedIntegerList withNames(Names names) {
        return (CompressedIntegerList) super.withNames(names);
    }

    @Override
    public CompressedIntegerList withElementMetadata(BiocFrame data) {
        return (CompressedIntegerList) super.withElementMetadata(data);
    }

    @Override
    public CompressedIntegerList withMetadata(NamedList metadata) {
        return (CompressedIntegerList) super.withMetadata(metadata);
    }
}
