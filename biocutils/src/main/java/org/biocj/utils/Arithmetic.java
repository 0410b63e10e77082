package org.biocj.utils;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Sizes;

/** Element-wise work on two lists, of which either may be a single value that stands for all rows. */
final class Arithmetic {
    /** So many rows of both sides and of the result fit into the processor's nearest cache. */
    static final int BLOCK = 1024;

    /** Each has a loop of its own, which the JVM runs on several values at once. */
    enum Operation {
        PLUS("plus"),
        MINUS("minus"),
        TIMES("times"),
        DIVIDED_BY("dividedBy");

        private final String method;

        Operation(String method) {
            this.method = method;
        }

        private void apply(double[] left, double[] right, double[] results, int from, int to) {
            if (this == PLUS) {
                for (int i = from; i < to; i++) {
                    results[i] = left[i] + right[i];
                }
            } else if (this == MINUS) {
                for (int i = from; i < to; i++) {
                    results[i] = left[i] - right[i];
                }
            } else if (this == TIMES) {
                for (int i = from; i < to; i++) {
                    results[i] = left[i] * right[i];
                }
            } else {
                for (int i = from; i < to; i++) {
                    results[i] = left[i] / right[i];
                }
            }
        }
    }

    private Arithmetic() {}

    /** A number of any class as a list of one. A whole number that fits a long is not rounded. */
    static NumberList operand(Number value) {
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return IntegerList.of(value.intValue());
        }
        boolean isLong = value instanceof Long || (value instanceof BigInteger big && big.bitLength() < Long.SIZE);
        return isLong ? LongList.of(value.longValue()) : DoubleList.of(value.doubleValue());
    }

    static DoubleList doubles(NumberList list) {
        if (list instanceof IntegerList integers) {
            double[] widened = new double[integers.length];
            load(integers, 0, widened, widened.length);
            return DoubleList.adopt(widened);
        }
        return Bioc.cast(list, DoubleList.class);
    }

    /** Copies a stretch of rows, as doubles, to the start of an array. */
    private static void load(NumberList list, int from, double[] into, int count) {
        if (list instanceof IntegerList integers) {
            int[] stored = integers.storage();
            int start = integers.offset + from;
            for (int i = 0; i < count; i++) {
                int value = stored[start + i];
                into[i] = value == IntegerList.MISSING ? DoubleList.MISSING : value;
            }
        } else {
            DoubleList numbers = (DoubleList) list;
            System.arraycopy(numbers.values, numbers.offset + from, into, 0, count);
        }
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
        NumberList a = left instanceof IntegerList ? left : doubles(left);
        NumberList b = right instanceof IntegerList ? right : doubles(right);
        Parallel.stripes(0, results.length, (from, to) -> {
            double[][] blocks = new double[3][Math.min(BLOCK, to - from)];
            for (int done = from, count; done < to; done += count) {
                count = Math.min(BLOCK, to - done);
                // The JVM takes several values at once only where all arrays have the same index.
                if (a instanceof DoubleList x && b instanceof DoubleList y && isAligned(x) && isAligned(y)) {
                    applyToBlock(operation, x.values, y.values, results, done, done + count);
                } else {
                    double[] one = block(a, done, blocks[0], count);
                    applyToBlock(operation, one, block(b, done, blocks[1], count), blocks[2], 0, count);
                    System.arraycopy(blocks[2], 0, results, done, count);
                }
            }
            return results;
        });
        return finish(DoubleList.adopt(results), left, right);
    }

    private static boolean isAligned(DoubleList list) {
        return list.offset == 0 && step(list) == 1;
    }

    /** So many rows of integers or doubles as doubles, in the given array. A single value fills it. */
    static double[] block(NumberList list, int from, double[] into, int count) {
        if (step(list) == 0) {
            load(list, 0, into, 1);
            Arrays.fill(into, into[0]);
        } else {
            load(list, from, into, count);
        }
        return into;
    }

    private static void applyToBlock(
            Operation operation, double[] left, double[] right, double[] results, int from, int to) {
        operation.apply(left, right, results, from, to);
        for (int i = from; i < to; i++) {
            if (Double.isNaN(results[i]) && isAnyMissing(left[i], right[i])) {
                results[i] = DoubleList.MISSING;
            }
        }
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
