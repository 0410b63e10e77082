package org.biocj.utils;

import java.util.List;
import java.util.function.IntPredicate;
import org.biocj.utils.spi.Sizes;

/** Compares two lists value by value. Joining them first gives both one type, one set of levels and one unit. */
enum Comparison {
    EQUAL("isEqualTo", 0, 0),
    LESS("isLessThan", -1, -1),
    AT_MOST("isAtMost", -1, 0),
    GREATER("isGreaterThan", 1, 1),
    AT_LEAST("isAtLeast", 0, 1);

    private final String operation;
    private final int lowestSign;
    private final int highestSign;

    Comparison(String operation, int lowestSign, int highestSign) {
        this.operation = operation;
        this.lowestSign = lowestSign;
        this.highestSign = highestSign;
    }

    BooleanList apply(AtomicList<?, ?> left, AtomicList<?, ?> right) {
        int length = left.length();
        int step = right.length() == 1 ? 0 : 1;
        if (step == 1) {
            Sizes.require(operation, "the other list", right.length(), "value", length);
        }
        AtomicList<?, ?> both = Inputs.<AtomicList<?, ?>>of(operation, false, List.of(left.plain(), right.plain()))
                .combineRows();
        if (this != EQUAL) {
            requireOrder(left, right, both);
        }
        IntPredicate unknown = i -> both.isUnordered(i) || both.isUnordered(length + i * step);
        IntPredicate holds = i -> {
            int sign = Integer.signum(both.compare(i, length + i * step));
            return sign >= lowestSign && sign <= highestSign;
        };
        Names names = left.names().isPresent() || right.length() != length ? left.names() : right.names();
        return BooleanList.generate(length, unknown, holds).withNames(names);
    }

    private void requireOrder(Column left, Column right, Column both) {
        if (both instanceof ComplexList) {
            throw new IllegalArgumentException(operation + ": complex numbers have no order");
        }
        if ((left instanceof Factor || right instanceof Factor)
                && !(both instanceof Factor factor && factor.isOrdered())) {
            throw new IllegalArgumentException(
                    operation + ": a factor must be ordered, and be compared with its own levels");
        }
    }
}
