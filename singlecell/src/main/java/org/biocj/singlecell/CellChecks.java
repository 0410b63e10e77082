package org.biocj.singlecell;

import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;

/** Checks and wording about cells that all steps share. */
final class CellChecks {
    private CellChecks() {}

    static String label(Names names, int position) {
        String name = names.getOrNull(position);
        return name == null ? Integer.toString(position) : '"' + name + '"';
    }

    /** A grouping with a group for every cell. */
    static Factor groups(String operation, Column grouping, int cellCount) {
        if (grouping.length() != cellCount) {
            throw new IllegalArgumentException(operation + ": the grouping has " + grouping.length()
                    + " values, but there are " + cellCount + " cells");
        }
        Factor groups = Bioc.factorize(grouping).dropUnusedLevels();
        Positions missing = Bioc.which(Bioc.isMissing(groups));
        if (missing.length() > 0) {
            throw new IllegalArgumentException(operation + ": cell " + missing.get(0)
                    + " has no group; drop such cells with CellFilter.withKnown");
        }
        return groups;
    }

    /** One block that holds all cells. */
    static Factor oneBlock(int cellCount) {
        return Bioc.repeat(Factor.of("all"), cellCount);
    }
}
