package org.biocj.rds.base;

import java.util.Optional;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/**
 * An object with rows that has no Java class. All its slots ride along, so it goes back unchanged while its rows stay,
 * and after that as far as the rules of its class keep the slots in step. Without such rules it cannot be written.
 */
public final class OpaqueColumn implements Named, Extensible {
    private final RNode original;
    private final String typeName;
    private final int length;
    private final Names names;
    private final boolean intact;
    private final Extras extras;
    private final boolean lost;

    OpaqueColumn(RNode original, String typeName, int length) {
        this(original, typeName, length, Names.NONE, true, Extras.NONE, false);
    }

    private OpaqueColumn(
            RNode original, String typeName, int length, Names names, boolean intact, Extras extras, boolean lost) {
        this.original = original;
        this.typeName = typeName;
        this.length = length;
        this.names = names;
        this.intact = intact;
        this.extras = extras;
        this.lost = lost;
    }

    private OpaqueColumn edited(int newLength, Names newNames, Extras changed) {
        boolean follows = original instanceof RS4
                && changed.get(UnclaimedParts.class)
                        .filter(unclaimed -> unclaimed.standsFor(newLength))
                        .isPresent();
        return new OpaqueColumn(original, typeName, newLength, newNames, false, changed, !follows);
    }

    RNode original() {
        return original;
    }

    boolean isIntact() {
        return intact;
    }

    boolean isLost() {
        return lost;
    }

    /** Why nothing is known of the rows. */
    String whyLost() {
        return "its rows changed, and its class " + typeName + " has no mapping"
                + extras.losses().stream()
                        .findFirst()
                        .map(loss -> " (" + loss + ")")
                        .orElse("");
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public Names names() {
        return names;
    }

    @Override
    public OpaqueColumn withNames(Names others) {
        return new OpaqueColumn(
                original, typeName, length, others.requireLength("withNames", length), intact, extras, lost);
    }

    @Override
    public String typeName() {
        return typeName;
    }

    @Override
    public OpaqueColumn take(Positions rows) {
        return rows.isAllOf(length)
                ? this
                : edited(rows.length(), names.take(rows), extras.afterTaking(Along.ROWS, rows));
    }

    @Override
    public OpaqueColumn concatenate(Inputs<?> inputs) {
        Inputs<OpaqueColumn> all = inputs.as(OpaqueColumn.class);
        return edited(
                all.totalLength(), all.combineNames(Named::names, Named::length), Extras.combine(Along.ROWS, all));
    }

    @Override
    public boolean isMissing(int row) {
        return false;
    }

    @Override
    public String cell(int row) {
        return "####";
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public OpaqueColumn withExtras(Extras others) {
        return intact
                ? new OpaqueColumn(original, typeName, length, names, true, others, false)
                : edited(length, names, others);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof OpaqueColumn other)
                || length != other.length
                || lost != other.lost
                || !names.equals(other.names)) {
            return false;
        }
        Optional<UnclaimedParts> theirs = UnclaimedParts.of(other);
        if (original instanceof RS4 && !lost && theirs.isPresent()) {
            return UnclaimedParts.of(this).filter(theirs.get()::agreesWith).isPresent();
        }
        return original.equals(other.original);
    }

    @Override
    public int hashCode() {
        return length;
    }

    @Override
    public String toString() {
        return typeName + " of length " + length;
    }
}
