package org.biocj.lists;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** A compressed list of factors that share their levels. */
public final class CompressedFactorList extends CompressedList<Factor> {
    CompressedFactorList(Factor values, Shape shape) {
        super(values, shape);
    }

    /** These elements, in which null is a missing value. */
    public static CompressedFactorList of(List<? extends List<? extends @Nullable String>> elements) {
        return new CompressedFactorList(Factor.copyOf(flatten(elements)), Shape.of(elements));
    }

    @Override
    public CompressedFactorList take(Positions rows) {
        return (CompressedFactorList) super.take(rows);
    }

    @Override
    public CompressedFactorList withNames(Names names) {
        return (CompressedFactorList) super.withNames(names);
    }

    @Override
    public CompressedFactorList withElementMetadata(BiocFrame data) {
        return (CompressedFactorList) super.withElementMetadata(data);
    }

    @Override
    public CompressedFactorList withMetadata(NamedList metadata) {
        return (CompressedFactorList) super.withMetadata(metadata);
    }
}
