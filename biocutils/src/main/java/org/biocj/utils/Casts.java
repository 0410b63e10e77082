package org.biocj.utils;

import java.util.Arrays;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/** Conversions between list types that lose nothing. Numbers meet as longs or doubles, not pair by pair. */
final class Casts {
    private Casts() {}

    /** A cast that cannot be made, with a text that reads on from the name of the column. */
    static final class LossException extends Exception {
        private static final long serialVersionUID = 1;

        private final String problem;

        LossException(String problem) {
            this.problem = problem;
        }

        String problem() {
            return problem;
        }
    }

    static Column decoded(Column column) {
        return column instanceof Rle<?> rle ? rle.decode() : column;
    }

    static <C extends Column> C cast(Column column, Class<C> type) throws LossException {
        if (type.isInstance(column)) {
            return type.cast(column);
        }
        if (column instanceof Rle<?> rle) {
            return cast(rle.decode(), type);
        }
        if (column instanceof Spelled spelled) {
            Column text = spelled.asText();
            if (type.isInstance(text) || (type == Factor.class && text instanceof StringList)) {
                return cast(text, type);
            }
        }
        AtomicList<?, ?> result = null;
        if (column instanceof Factor factor && type == StringList.class) {
            result = factor.labels();
        } else if (column instanceof StringList && type == Factor.class) {
            result = Bioc.factorize(column);
        } else if (column instanceof AtomicList<?, ?> list && isNumber(list)) {
            result = castNumbers(list, type);
        }
        if (result == null) {
            throw new LossException("is " + column.typeName() + ", which cannot be cast to " + type.getSimpleName());
        }
        return type.cast(
                result.attach(ColumnAccess.names(column), Extras.on(column).afterConversion(result.typeName())));
    }

    private static boolean isNumber(Column list) {
        return isWhole(list) || list instanceof DoubleList || list instanceof ComplexList;
    }

    private static boolean isWhole(Column list) {
        return list instanceof BooleanList
                || list instanceof RawList
                || list instanceof IntegerList
                || list instanceof LongList;
    }

    private static @Nullable AtomicList<?, ?> castNumbers(AtomicList<?, ?> list, Class<?> type) throws LossException {
        if (type == DoubleList.class) {
            return DoubleList.adopt(doubles(list, type));
        }
        if (type == ComplexList.class) {
            double[] real = doubles(list, type);
            double[] pairs = new double[Sizes.checked("cast", 2L * real.length)];
            for (int i = 0; i < real.length; i++) {
                pairs[2 * i] = real[i];
                pairs[2 * i + 1] = list.isMissing(i) ? DoubleList.MISSING : 0;
            }
            return ComplexList.adopt(pairs);
        }
        if (type == LongList.class) {
            return LongList.adopt(longs(list, type, LongList.MISSING + 1, Long.MAX_VALUE));
        }
        if (type == IntegerList.class) {
            long[] longs = longs(list, type, IntegerList.MISSING + 1L, Integer.MAX_VALUE);
            int[] ints = new int[longs.length];
            Arrays.setAll(ints, i -> longs[i] == LongList.MISSING ? IntegerList.MISSING : (int) longs[i]);
            return IntegerList.adopt(ints);
        }
        if (type == BooleanList.class) {
            long[] longs = longs(list, type, 0, 1);
            return BooleanList.generate(longs.length, list::isMissing, i -> longs[i] == 1);
        }
        if (type == RawList.class) {
            return RawList.copyOf(Arrays.stream(longs(list, type, 0, 255))
                    .mapToObj(value -> value == LongList.MISSING ? null : Byte.valueOf((byte) value))
                    .toList());
        }
        return null;
    }

    private static double[] doubles(AtomicList<?, ?> list, Class<?> type) throws LossException {
        double[] doubles = new double[list.length()];
        boolean whole = isWhole(list);
        for (int i = 0; i < doubles.length; i++) {
            if (list.isMissing(i)) {
                doubles[i] = DoubleList.MISSING;
            } else if (whole) {
                long value = list.key(i);
                doubles[i] = (double) value;
                require(doubles[i] < 0x1p63 && (long) doubles[i] == value, list, i, type);
            } else if (list instanceof ComplexList complex) {
                doubles[i] = complex.get(i).real();
                require(complex.get(i).imaginary() == 0, list, i, type);
            } else {
                doubles[i] = ((DoubleList) list).get(i);
            }
        }
        return doubles;
    }

    private static long[] longs(AtomicList<?, ?> list, Class<?> type, long min, long max) throws LossException {
        double[] doubles = isWhole(list) ? null : doubles(list, type);
        long[] longs = new long[list.length()];
        for (int i = 0; i < longs.length; i++) {
            if (list.isMissing(i)) {
                longs[i] = LongList.MISSING;
            } else {
                longs[i] = doubles == null ? list.key(i) : (long) doubles[i];
                boolean exact = doubles == null || (doubles[i] < 0x1p63 && (double) longs[i] == doubles[i]);
                require(exact && longs[i] >= min && longs[i] <= max, list, i, type);
            }
        }
        return longs;
    }

    private static void require(boolean lossless, AtomicList<?, ?> list, int row, Class<?> type) throws LossException {
        if (!lossless) {
            throw new LossException("has " + list.label(row) + " at position " + row + ", which " + type.getSimpleName()
                    + " cannot hold");
        }
    }
}
