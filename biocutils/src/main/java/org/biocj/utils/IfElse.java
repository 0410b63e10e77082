package org.biocj.utils;

import java.util.Arrays;
import java.util.List;
import org.biocj.utils.spi.Sizes;

/** Chooses each row from one of two columns, by joining them and taking from the whole. */
final class IfElse {
    private IfElse() {}

    static void requireFit(String operation, String what, Column values, int length) {
        if (values.length() != 1) {
            Sizes.require(operation, what, values.length(), "row", length);
        }
    }

    static <C extends Column> C between(String operation, BooleanList test, C yes, C no) {
        requireFit(operation, "the column for true", yes, test.length());
        requireFit(operation, "the column for false", no, test.length());
        C both = Inputs.of(
                        operation,
                        false,
                        List.of(ColumnAccess.withNames(yes, Names.NONE), ColumnAccess.withNames(no, Names.NONE)))
                .combineRows();
        int yesStep = Arithmetic.step(yes);
        int noStep = Arithmetic.step(no);
        int noStart = yes.length();
        int[] sources = new int[test.length()];
        Arrays.setAll(
                sources,
                row -> test.isMissing(row)
                        ? Positions.MISSING
                        : test.get(row) ? row * yesStep : noStart + row * noStep);
        return ColumnAccess.take(both, Positions.adopt(both.length(), sources));
    }
}
