package org.biocj.lists;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;

/** All that a compressed list is besides its values. */
record ListShape(Partitioning partitioning, BiocFrame elementMetadata, NamedList metadata, Extras extras) {
    static ListShape of(Partitioning partitioning) {
        return new ListShape(partitioning, BiocFrame.empty(partitioning.length()), NamedList.EMPTY, Extras.NONE);
    }

    static ListShape of(List<? extends List<?>> elements) {
        return of(Partitioning.fromElements(elements));
    }
}
