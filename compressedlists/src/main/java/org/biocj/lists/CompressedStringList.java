package org.biocj.lists;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** A compressed list of strings. */
public final class CompressedStringList extends CompressedList<StringList> {
    CompressedStringList(StringList values, Shape shape) {
        super(values, shape);
    }

    /** These elements, in which null is a missing value. */
    public static CompressedStringList of(List<? extends List<? extends @Nullable String>> elements) {
        return new CompressedStringList(StringList.copyOf(flatten(elements)), Shape.of(elements));
    }

    @Override
    public CompressedStringList take(Positions rows) {
        return (CompressedStringList) super.take(rows);
    }

    @Override
    public CompressedStringList withNames(Names names) {
        return (CompressedStringList) super.withNames(names);
    }

    @Override
    public CompressedStringList withElementMetadata(BiocFrame data) {
        return (CompressedStringList) super.withElementMetadata(data);
    }

    @Override
    public CompressedStringList withMetadata(NamedList metadata) {
        return (CompressedStringList) super.withMetadata(metadata);
    }
}
