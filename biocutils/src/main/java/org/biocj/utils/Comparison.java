package org.biocj.utils;

import java.util.List;
import org.biocj.utils.parallel.Parallel;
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
        Names names = left.names().isPresent() || right.length() != length ? left.names() : right.names();
        return compare(left.plain(), right.plain(), step).withNames(names);
    }

    private BooleanList compare(AtomicList<?, ?> left, AtomicList<?, ?> right, int step) {
        int length = left.length();
        if (fitsDoubles(left) && fitsDoubles(right)) {
            return numbers((NumberList) left, (NumberList) right);
        }
        if (step == 0 && left instanceof Factor factor && factor.levels().length() < length / 2) {
            int count = factor.levels().length();
            Factor each = Factor.ofChecked(IntegerList.range(0, count), factor.levels());
            return compare(each.withOrdered(factor.isOrdered()), right, 0).take(factor.positionsInLevels());
        }
        if (step == 0
                && length > 0
                && left instanceof StringList strings
                && strings.utf8().isDictionary()) {
            return strings.onceForEach(each -> compare(each, right, 0));
        }
        AtomicList<?, ?> both = Inputs.<AtomicList<?, ?>>of(operation, false, List.of(left, right))
                .combineRows();
        if (this != EQUAL) {
            requireOrder(left, right, both);
        }
        return BooleanList.generate(
                length,
                i -> both.isUnordered(i) || both.isUnordered(length + i * step),
                i -> holds(Integer.signum(both.compare(i, length + i * step))));
    }

    private boolean holds(int sign) {
        return sign >= lowestSign && sign <= highestSign;
    }

    private static boolean fitsDoubles(Column list) {
        return list instanceof IntegerList || list instanceof DoubleList;
    }

    private BooleanList numbers(NumberList left, NumberList right) {
        byte[] results = new byte[left.length()];
        byte[] bySides = {
            BooleanList.MISSING,
            BooleanList.byteOf(holds(-1)),
            BooleanList.byteOf(holds(1)),
            BooleanList.byteOf(holds(0))
        };
        Parallel.stripes(0, results.length, (from, to) -> {
            double[][] blocks = new double[2][Math.min(Arithmetic.BLOCK, to - from)];
            for (int done = from, count; done < to; done += count) {
                count = Math.min(Arithmetic.BLOCK, to - done);
                double[] one = Arithmetic.block(left, done, blocks[0], count);
                double[] other = Arithmetic.block(right, done, blocks[1], count);
                for (int i = 0; i < count; i++) {
                    results[done + i] = bySides[side(one[i], other[i])];
                }
            }
            return results;
        });
        return BooleanList.adopt(results);
    }

    /** 1 for less, 2 for greater, 3 for equal, and 0 for none of them. A branch on that would be guessed wrong half the time. */
    private static int side(double one, double other) {
        double difference = one - other;
        if (Double.isNaN(difference)) {
            return one == other ? 3 : 0;
        }
        long bits = Double.doubleToRawLongBits(difference + 0.0);
        return (int) (3 - ((bits | -bits) >>> 63) - (bits >>> 63));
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
