package org.biocj.io.text.ranges;

/** Judges whether columns 7 to 9 of a .bed file are BED's thick range and colour, or other numbers, such as a peak's. */
final class ThickColumns {
    private String fraction = "";
    private String misfit = "";
    private String stray = "";
    private boolean anyTouches;
    private boolean anyLists;

    void inspect(LineCursor line) {
        for (int column = 6; column < 9 && fraction.isEmpty(); column++) {
            double value = number(line, column);
            if (value < 0 || (value >= 0 && (line.field(column).contains(".") || value != Math.rint(value)))) {
                fraction = describe(line, column);
            }
        }
        anyLists |= line.field(8).contains(",") || line.field(10).contains(",") || isOneBlock(line);
        double from = number(line, 6);
        double to = number(line, 7);
        if (misfit.isEmpty() && (to < from || number(line, 8) > 0)) {
            misfit = to < from ? describe(line, 7) + ", less than column 7" : describe(line, 8);
        }
        // Two zeros say that nothing is thick. A range that was clipped still touches its thick part.
        if (to > 0 && !anyTouches) {
            anyTouches = from <= number(line, 2) && to >= number(line, 1);
            stray = stray.isEmpty() ? describe(line, 7) + ", outside the range as on every line" : stray;
        }
    }

    private static boolean isOneBlock(LineCursor line) {
        return line.field(9).equals("1") && number(line, 10) == number(line, 2) - number(line, 1);
    }

    /** What speaks against BED, or nothing. A colour or a list of blocks outweighs any whole number. */
    String objection() {
        if (!fraction.isEmpty() || anyLists) {
            return fraction;
        }
        return !misfit.isEmpty() || anyTouches ? misfit : stray;
    }

    private static double number(LineCursor line, int column) {
        Double value = line.optional(column) == null ? null : LineCursor.decimal(line.field(column));
        return value == null ? Double.NaN : value;
    }

    private static String describe(LineCursor line, int column) {
        return "line " + line.number() + ", column " + (column + 1) + " is " + line.field(column);
    }
}
