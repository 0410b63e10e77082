package org.biocj.utils;

import java.util.function.DoubleBinaryOperator;
import org.biocj.utils.internal.Sizes;

/** Element-wise work on two lists, of which either may be a single value that stands for all rows. */
final class Arithmetic {
    /** The common operations are told apart inside one loop, which is several times faster than calling a function. */
    enum Operation {
        PLUS("plus"),
        MINUS("minus"),
        TIMES("times"),
        DIVIDED_BY("dividedBy");

        private final String method;

        Operation(String method) {
            this.method = method;
        }

        private double apply(double left, double right) {
            return this == PLUS
                    ? left + right
                    : this == MINUS ? left - right : this == TIMES ? left * right : left / right;
        }
    }

    private Arithmetic() {}

    static DoubleList doubles(NumberList list) {
        if (list instanceof IntegerList integers) {
            int[] stored = integers.storage();
            double[] widened = new double[integers.length];
            for (int i = 0; i < widened.length; i++) {
                int value = stored[integers.offset + i];
                widened[i] = value == IntegerList.MISSING ? DoubleList.MISSING : value;
            }
            return DoubleList.adopt(widened);
        }
        return Bioc.cast(list, DoubleList.class);
    }

    /** The length of the result. */
    static int length(String operation, Column left, Column right) {
        if (left.length() != 1 && right.length() != 1) {
            Sizes.require(operation, "the other list", right.length(), "value", left.length());
        }
        return left.length() == 1 ? right.length() : left.length();
    }

    /** How far a list moves on for each row of the result. */
    static int step(Column list) {
        return list.length() == 1 ? 0 : 1;
    }

    static DoubleList apply(Operation operation, NumberList left, NumberList right) {
        double[] results = new double[length(operation.method, left, right)];
        DoubleList a = doubles(left);
        DoubleList b = doubles(right);
        int leftStep = step(a);
        int rightStep = step(b);
        Stripes.map(0, results.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                double x = a.values[a.offset + row * leftStep];
                double y = b.values[b.offset + row * rightStep];
                double result = operation.apply(x, y);
                results[row] = Double.isNaN(result) && isAnyMissing(x, y) ? DoubleList.MISSING : result;
            }
            return results;
        });
        return finish(DoubleList.adopt(results), left, right);
    }

    static DoubleList zip(NumberList left, NumberList right, DoubleBinaryOperator function) {
        double[] results = new double[length("zip", left, right)];
        DoubleList a = doubles(left);
        DoubleList b = doubles(right);
        for (int row = 0; row < results.length; row++) {
            double x = a.values[a.offset + row * step(a)];
            double y = b.values[b.offset + row * step(b)];
            results[row] = isAnyMissing(x, y) ? DoubleList.MISSING : function.applyAsDouble(x, y);
        }
        return finish(DoubleList.adopt(results), left, right);
    }

    static IntegerList exactly(Operation operation, IntegerList left, IntegerList right) {
        int[] results = new int[length(operation.method, left, right)];
        int[] a = left.storage();
        int[] b = right.storage();
        int leftStep = step(left);
        int rightStep = step(right);
        for (int row = 0; row < results.length; row++) {
            long x = a[left.offset + row * leftStep];
            long y = b[right.offset + row * rightStep];
            long result = operation == Operation.PLUS ? x + y : operation == Operation.MINUS ? x - y : x * y;
            if (x == IntegerList.MISSING || y == IntegerList.MISSING) {
                result = IntegerList.MISSING;
            } else if (Math.abs(result) > Integer.MAX_VALUE) {
                throw new IllegalArgumentException(operation.method + ": position " + row + " gives " + result
                        + ", which an integer cannot hold; cast the values to doubles first");
            }
            results[row] = (int) result;
        }
        return finish(IntegerList.adopt(results), left, right);
    }

    private static boolean isAnyMissing(double left, double right) {
        return DoubleList.isMissingValue(left) || DoubleList.isMissingValue(right);
    }

    /** The result with the names of the first side that has one for each row, and a note of units and the like. */
    static <L extends AtomicList<L, ?>> L finish(L result, Named left, Named right) {
        Names names = left.length() == result.length() && left.names().isPresent()
                ? left.names()
                : right.length() == result.length() ? right.names() : Names.NONE;
        String kind = "a computed list";
        return result.attach(
                names,
                Extras.on(left)
                        .afterConversion(kind)
                        .withLossesOf(Extras.on(right).afterConversion(kind)));
    }
}
