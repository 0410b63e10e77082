package org.biocj.rds.edits;

import java.util.Optional;
import org.biocj.utils.Column;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** A fixed slot that a combine made from the versions of its inputs. */
record MergedSlot(@Override String name, @Override KnownClass.Entry entry, Column values) implements Slot {
    @Override
    public boolean isEmpty() {
        return false;
    }

    @Override
    public Optional<FollowingSlot> following() {
        return Optional.empty();
    }

    @Override
    public Slot afterEdit(Along along, @Nullable Positions taken) {
        return this;
    }

    @Override
    public Slot under(Object value) {
        return this;
    }

    @Override
    public Object content() {
        return values;
    }
}
