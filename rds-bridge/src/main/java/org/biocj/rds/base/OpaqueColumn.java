package org.biocj.rds.base;

import java.util.List;
import java.util.Optional;
import org.biocj.utils.Column;
import org.biocj.utils.Inputs;
import org.biocj.utils.Positions;

/**
 * A frame's column that has no mapping. It goes back unchanged while the frame's rows stay; after that it is rebuilt
 * from its parallel slots if those are known, and otherwise written as missing values, with a warning.
 */
record OpaqueColumn(Object content, String typeName, int length, boolean intact, Optional<ParallelSlots> slots)
        implements Column {
    boolean isLost() {
        return !intact && slots.isEmpty();
    }

    @Override
    public OpaqueColumn take(Positions rows) {
        return new OpaqueColumn(
                content,
                typeName,
                rows.length(),
                rows.isAllOf(length) && intact,
                slots.flatMap(known -> known.take(rows)));
    }

    @Override
    public OpaqueColumn concatenate(Inputs<?> inputs) {
        List<OpaqueColumn> all = inputs.as(OpaqueColumn.class).list();
        List<ParallelSlots> known =
                all.stream().flatMap(each -> each.slots.stream()).toList();
        return new OpaqueColumn(
                content,
                typeName,
                inputs.totalLength(),
                false,
                known.size() == all.size() ? ParallelSlots.combine(known) : Optional.empty());
    }

    @Override
    public boolean isMissing(int row) {
        return isLost();
    }

    @Override
    public String cell(int row) {
        return isLost() ? "NA" : "####";
    }
}
