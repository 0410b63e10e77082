package org.biocj.rds.edits;

import java.util.function.Supplier;
import org.biocj.rds.mapping.SlotRule;
import org.biocj.utils.Extras.Along;

/** What becomes of a slot when its object's rows change, and when its columns do. */
enum Rule {
    /** The slot has no rule. */
    NONE(Fate.JUDGED, Fate.JUDGED),
    FIXED(Fate.STAYS, Fate.STAYS),
    ROWS(Fate.ITS_ROWS_FOLLOW, Fate.STAYS),
    COLUMNS(Fate.STAYS, Fate.ITS_ROWS_FOLLOW),
    /** Has the rows and columns of its container. */
    CELLS(Fate.ITS_ROWS_FOLLOW, Fate.ITS_COLUMNS_FOLLOW),
    /** Has the columns of its container, and rows of its own. */
    SAME_COLUMNS(Fate.STAYS, Fate.ITS_COLUMNS_FOLLOW),
    /** Follows the rows, and is filled in for rows that lack it, as {@code mcols} are. */
    ROW_ANNOTATION(Fate.ITS_ROWS_FOLLOW, Fate.STAYS),
    /** Follows the rows or, if it is a compressed list, each of its elements does. */
    ROWS_OF_EACH(Fate.ITS_ROWS_FOLLOW, Fate.STAYS),
    /** Says nothing of the rows, and may describe the columns. */
    ABOUT_COLUMNS(Fate.STAYS, Fate.JUDGED),
    COLUMN_NUMBERS(Fate.STAYS, Fate.GOES),
    ROW_NUMBERS(Fate.GOES, Fate.STAYS),
    /** Was computed from the values. */
    DERIVED(Fate.GOES, Fate.GOES),
    /** Gives the values their meaning, so that every input of a combine needs the same. */
    MEANING(Fate.STAYS, Fate.STAYS),
    /** Names some values. Inputs that have labels need the same, and the others adopt them, as in R. */
    LABELS(Fate.STAYS, Fate.STAYS),
    /** Only restates the class, and so goes with it, without a word. */
    RESTATES_CLASS(Fate.STAYS, Fate.STAYS);

    enum Fate {
        STAYS,
        GOES,
        /** Goes if any part of it has the dimension's length or holds its names. */
        JUDGED,
        ITS_ROWS_FOLLOW,
        /** Only in a {@link Container}. */
        ITS_COLUMNS_FOLLOW;

        boolean follows() {
            return this == ITS_ROWS_FOLLOW || this == ITS_COLUMNS_FOLLOW;
        }

        /** For a slot that does not follow. */
        void requireStays(Along along, Supplier<ValueDimension.Tie> tie) throws Slot.Unfit {
            if (this == JUDGED && tie.get() != ValueDimension.Tie.NONE) {
                throw new Slot.Unfit("the " + Slot.noun(along) + " changed, and it may depend on them");
            } else if (this != JUDGED && this != STAYS) {
                throw new Slot.Unfit("the " + Slot.noun(along) + " changed");
            }
        }
    }

    private final Fate byRows;
    private final Fate byColumns;

    Rule(Fate byRows, Fate byColumns) {
        this.byRows = byRows;
        this.byColumns = byColumns;
    }

    static Rule of(SlotRule rule) {
        return switch (rule) {
            case FOLLOWS_ROWS -> ROWS;
            case FOLLOWS_COLUMNS -> COLUMNS;
            case FIXED -> FIXED;
            case GIVES_MEANING -> MEANING;
        };
    }

    Fate fate(Along along) {
        return along == Along.ROWS ? byRows : byColumns;
    }

    boolean follows(Along along) {
        return fate(along) == Fate.ITS_ROWS_FOLLOW;
    }

    boolean givesMeaning() {
        return this == MEANING || this == LABELS;
    }
}
