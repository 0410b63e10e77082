package org.biocj.rds.literal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Numbers;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/** Turns the ALTREP classes whose state holds their data into plain vectors. */
final class AltrepExpansion {
    private static final double MAX_R_LENGTH = 0x1p52;
    private static final int BYTES_OF_SHORT_STRING = 48;

    private AltrepExpansion() {}

    static OptionalLong length(RAltrep altrep) {
        RNode core = unwrap(altrep);
        Deferred deferred = Deferred.of(core);
        RNode source = deferred == null ? core : deferred.numbers();
        if (source instanceof RVector vector) {
            return OptionalLong.of(vector.length());
        }
        Sequence sequence = Sequence.of(source);
        return sequence == null ? OptionalLong.empty() : OptionalLong.of(sequence.length());
    }

    static long bytes(RAltrep altrep) {
        long length = length(altrep).orElse(0);
        RNode core = unwrap(altrep);
        if (length > Sizes.MAX_LENGTH) {
            return 0;
        } else if (Deferred.of(core) != null) {
            return length * BYTES_OF_SHORT_STRING;
        }
        Sequence sequence = Sequence.of(core);
        return sequence == null ? 0 : length * (sequence.integer() ? Integer.BYTES : Double.BYTES);
    }

    static Optional<RVector> values(RAltrep altrep) {
        RNode core = unwrap(altrep);
        Deferred deferred = Deferred.of(core);
        return deferred == null ? plain(core) : plain(deferred.numbers()).map(deferred::format);
    }

    private static Optional<RVector> plain(RNode node) {
        if (node instanceof RVector vector) {
            return Optional.of(vector);
        }
        return Optional.ofNullable(Sequence.of(node))
                .filter(s -> s.length() <= Sizes.MAX_LENGTH)
                .map(Sequence::expand);
    }

    /** Looks through the classes that only wrap another vector. */
    private static RNode unwrap(RNode outer) {
        RNode node = outer;
        while (node instanceof RAltrep altrep) {
            boolean wrapper = altrep.className().startsWith("wrap_");
            if (wrapper && altrep.state() instanceof RPairList pair) {
                node = pair.cells().get(0).value();
            } else if (altrep.className().startsWith("arrow::array_")) {
                node = altrep.state();
            } else {
                break;
            }
        }
        return node;
    }

    private static double[] doubles(RVector numbers) {
        double[] values = new double[numbers.length()];
        if (numbers instanceof RDouble reals) {
            reals.values().copyTo(0, values, 0, values.length);
        } else if (numbers instanceof RInteger integers) {
            IntegerList list = integers.values();
            Arrays.setAll(values, i -> list.isMissing(i) ? Double.NaN : list.get(i));
        }
        return values;
    }

    private static boolean isNumeric(RNode node) {
        return node instanceof RDouble || node instanceof RInteger;
    }

    private record Sequence(boolean integer, long length, double first, double step) {
        static @Nullable Sequence of(RNode node) {
            if (!(node instanceof RAltrep altrep
                    && altrep.state() instanceof RVector state
                    && isNumeric(state)
                    && state.length() == 3)) {
                return null;
            }
            boolean integer = altrep.className().equals("compact_intseq");
            double[] values = doubles(state);
            Sequence sequence = new Sequence(integer, (long) values[0], values[1], values[2]);
            boolean known = integer || altrep.className().equals("compact_realseq");
            return known && values[0] >= 0 && values[0] <= MAX_R_LENGTH && sequence.isValid() ? sequence : null;
        }

        private boolean isValid() {
            double farthest = Math.max(Math.abs(first), Math.abs(first + step * (double) (length - 1)));
            return Math.abs(step) == 1 && farthest <= (integer ? Integer.MAX_VALUE : Double.MAX_VALUE);
        }

        RVector expand() {
            if (integer) {
                int[] values = new int[(int) length];
                Arrays.setAll(values, i -> (int) (first + step * i));
                return RInteger.of(IntegerList.adopt(values));
            }
            double[] values = new double[(int) length];
            Arrays.setAll(values, i -> first + step * i);
            return RDouble.of(DoubleList.adopt(values));
        }
    }

    /** Numbers that R had yet to turn into strings, with the options that were in force. */
    private record Deferred(RNode numbers, int scipen, String decimalMark) {
        static @Nullable Deferred of(RNode node) {
            if (!(node instanceof RAltrep altrep
                    && altrep.className().equals("deferred_string")
                    && altrep.state() instanceof RPairList pair
                    && pair.tail() instanceof RInteger scipen
                    && scipen.length() == 1
                    && !scipen.values().isMissing(0))) {
                return null;
            }
            RNode numbers = unwrap(pair.cells().get(0).value());
            if (!isNumeric(numbers) && Sequence.of(numbers) == null) {
                return null;
            }
            String mark = scipen.attributes().get("OutDec").orElse(null) instanceof RString text && text.length() == 1
                    ? text.values().getOrNull(0)
                    : null;
            return new Deferred(numbers, scipen.values().get(0), mark == null ? "." : mark);
        }

        RVector format(RVector plain) {
            if (plain instanceof RInteger integers) {
                IntegerList list = integers.values();
                return RString.of(StringList.generate(
                        list.length(), i -> list.isMissing(i) ? null : Integer.toString(list.get(i))));
            }
            double[] values = doubles(plain);
            return RString.of(StringList.generate(
                    values.length,
                    i -> DoubleList.isMissingValue(values[i])
                            ? null
                            : Numbers.asCharacter(values[i], scipen).replace(".", decimalMark)));
        }
    }
}
