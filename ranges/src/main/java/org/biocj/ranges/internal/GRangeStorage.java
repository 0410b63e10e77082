package org.biocj.ranges.internal;

import java.util.List;
import org.biocj.frame.spi.RecordStorage;
import org.biocj.ranges.GRange;
import org.biocj.ranges.GRanges;
import org.jspecify.annotations.Nullable;

/** Stores the GRange components of records as GRanges. */
public final class GRangeStorage implements RecordStorage<GRange, GRanges> {
    /** Called by the service loader. */
    public GRangeStorage() {}

    @Override
    public Class<GRange> recordType() {
        return GRange.class;
    }

    @Override
    public Class<GRanges> columnType() {
        return GRanges.class;
    }

    @Override
    public GRanges pack(List<@Nullable GRange> records) {
        return GRanges.copyOf(records);
    }

    @Override
    public List<@Nullable GRange> unpack(GRanges column) {
        return column.asList();
    }
}
