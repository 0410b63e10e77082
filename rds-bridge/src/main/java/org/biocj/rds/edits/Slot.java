package org.biocj.rds.edits;

import java.util.Optional;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** One slot or attribute that no mapping models: as the file had it, or as it has followed its object since. */
sealed interface Slot permits ReadSlot, FollowingSlot {
    /** Says why a slot cannot stay. It is control flow, and so has no stack trace. */
    final class Unfit extends Exception {
        private static final long serialVersionUID = 1;

        final String why;

        Unfit(String why) {
            super(why, null, false, false);
            this.why = why;
        }

        static Unfit misfit(Along along) {
            return new Unfit("what should follow the " + noun(along) + " has another length or no mapping");
        }
    }

    String name();

    KnownClass.Entry entry();

    default Rule rule() {
        return entry().rule();
    }

    /** Whether it says nothing, so that nobody would miss it. */
    boolean isEmpty();

    /** The slot as a typed value that can follow its object; empty if it has no such value, or one of another size. */
    Optional<FollowingSlot> following();

    /** The slot after its object's rows or columns were taken, or changed in an unknown way if there are no positions. */
    Slot afterEdit(Along along, @Nullable Positions taken) throws Unfit;

    /** The slot for its object as it is written, whose names may have changed. */
    Slot under(Object value) throws Unfit;

    /** A literal node, or a typed value. */
    Object content();

    static String noun(Along along) {
        return along == Along.ROWS ? "rows" : "columns";
    }
}
