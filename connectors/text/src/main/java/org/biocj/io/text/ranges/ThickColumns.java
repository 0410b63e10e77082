package org.biocj.io.text.ranges;

/** Judges whether columns 7 to 9 of a .bed file are BED's thick range and colour, or other numbers, such as counts. */
final class ThickColumns {
    private String fraction = "";
    private String misfit = "";
    private boolean anyLists;

    void inspect(RangeLine line) {
        for (int column = 6; column < 9 && fraction.isEmpty(); column++) {
            double value = line.numberOrNaN(column);
            if (value < 0 || (value >= 0 && (line.holds(column, '.') || value != Math.rint(value)))) {
                fraction = describe(line, column);
            }
        }
        anyLists |= line.holds(8, ',') || line.holds(10, ',') || isOneBlock(line);
        if (misfit.isEmpty()) {
            misfit = misfit(line);
        }
    }

    void include(ThickColumns later) {
        fraction = fraction.isEmpty() ? later.fraction : fraction;
        misfit = misfit.isEmpty() ? later.misfit : misfit;
        anyLists |= later.anyLists;
    }

    private static String misfit(RangeLine line) {
        double from = line.numberOrNaN(6);
        double to = line.numberOrNaN(7);
        if (to < from) {
            return describe(line, 7) + ", less than column 7";
        } else if (line.numberOrNaN(8) > 0) {
            return describe(line, 8);
        } else if (to > line.numberOrNaN(2)) {
            return describe(line, 7) + ", outside the range";
        }
        // Two zeros say that nothing is thick.
        return to > 0 && from < line.numberOrNaN(1) ? describe(line, 6) + ", outside the range" : "";
    }

    private static boolean isOneBlock(RangeLine line) {
        return line.is(9, '1') && line.numberOrNaN(10) == line.numberOrNaN(2) - line.numberOrNaN(1);
    }

    /** What speaks against BED, or nothing. A colour or a list of blocks outweighs any whole number. */
    String objection() {
        return !fraction.isEmpty() || anyLists ? fraction : misfit;
    }

    boolean hasLists() {
        return anyLists;
    }

    boolean hasFraction() {
        return !fraction.isEmpty();
    }

    private static String describe(RangeLine line, int column) {
        return "line " + line.number() + ", column " + (column + 1) + " is " + line.field(column);
    }
}
