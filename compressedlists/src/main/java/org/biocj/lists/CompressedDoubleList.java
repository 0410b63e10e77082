package org.biocj.lists;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** A compressed list of doubles. */
public final class CompressedDoubleList extends CompressedList<DoubleList> {
    CompressedDoubleList(DoubleList values, Shape shape) {
        super(values, shape);
    }

    /** These elements, in which null is a missing value. */
    public static CompressedDoubleList of(List<? extends List<? extends @Nullable Double>> elements) {
        return new CompressedDoubleList(DoubleList.copyOf(flatten(elements)), Shape.of(elements));
    }

    @Override
    public CompressedDoubleList take(Positions rows) {
        return (CompressedDoubleList) super.take(rows);
    }

    @Override
    public CompressedDoubleList withNames(Names names) {
        return (CompressedDoubleList) super.withNames(names);
    }

    @Override
    public CompressedDoubleList withElementMetadata(BiocFrame data) {
        return (CompressedDoubleList) super.withElementMetadata(data);
    }

    @Override
    public CompressedDoubleList withMetadata(NamedList metadata) {
        return (CompressedDoubleList) super.withMetadata(metadata);
    }
}
