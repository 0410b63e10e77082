package org.biocj.lists.internal;

import java.util.Optional;
import org.biocj.frame.spi.ListStorage;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Column;

/** Stores the List components of records as compressed lists. */
public final class CompressedStorage implements ListStorage {
    /** Called by the service loader. */
    public CompressedStorage() {}

    @Override
    public Column pack(Flat flat) {
        return CompressedList.of(flat.values(), Partitioning.fromLengths(flat.lengths()));
    }

    @Override
    public Optional<Flat> unpack(Column column) {
        return column instanceof CompressedList<?> list
                ? Optional.of(new Flat(list.unlist(), list.lengths()))
                : Optional.empty();
    }
}
