package org.biocj.lists;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.BooleanList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** A compressed list of booleans. */
public final class CompressedBooleanList extends CompressedList<BooleanList> {
    CompressedBooleanList(BooleanList values, Shape shape) {
        super(values, shape);
    }

    /** These elements, in which null is a missing value. */
    public static CompressedBooleanList of(List<? extends List<? extends @Nullable Boolean>> elements) {
        return new CompressedBooleanList(BooleanList.copyOf(flatten(elements)), Shape.of(elements));
    }

    @Override
    public CompressedBooleanList take(Positions rows) {
        return (CompressedBooleanList) super.take(rows);
    }

    @Override
    public CompressedBooleanList withNames(Names names) {
        return (CompressedBooleanList) super.withNames(names);
    }

    @Override
    public CompressedBooleanList withElementMetadata(BiocFrame data) {
        return (CompressedBooleanList) super.withElementMetadata(data);
    }

    @Override
    public CompressedBooleanList withMetadata(NamedList metadata) {
        return (CompressedBooleanList) super.withMetadata(metadata);
    }
}
