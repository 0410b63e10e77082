package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.arrow.memory.util.Float16;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Strings;

/** Arrow's flat types as typed lists. No value turns into a missing one. */
final class ScalarDecoders {
    private static final double SECONDS_PER_DAY = 86_400;

    private final List<Slice> slices;
    private final int rows;
    private final ColumnPath place;

    ScalarDecoders(List<Slice> slices, ColumnPath place) {
        this.slices = slices;
        this.place = place;
        rows = Slice.rows(slices);
    }

    Column read(Field field) {
        ArrowType type = field.getType();
        return switch (type.getTypeID()) {
            case Null -> BooleanList.missing(rows);
            case Bool -> booleans();
            case Int -> integers((ArrowType.Int) type, SchemaNotes.hasType(field, SchemaNotes.RAW));
            case FloatingPoint -> doubles(((ArrowType.FloatingPoint) type).getPrecision());
            case Decimal -> decimals((ArrowType.Decimal) type);
            case Utf8, LargeUtf8, Utf8View -> strings(type);
            case Binary, LargeBinary, BinaryView, FixedSizeBinary -> binaries(type);
            case Date ->
                DateList.fromEpochDays(
                        ((ArrowType.Date) type).getUnit() == DateUnit.DAY
                                ? counts(Integer.SIZE, 1)
                                : counts(Long.SIZE, SECONDS_PER_DAY * 1000));
            case Timestamp -> instants((ArrowType.Timestamp) type, SchemaNotes.hasType(field, SchemaNotes.ZONELESS));
            case Time -> durations(((ArrowType.Time) type).getBitWidth(), ((ArrowType.Time) type).getUnit(), field);
            case Duration -> durations(Long.SIZE, ((ArrowType.Duration) type).getUnit(), field);
            default ->
                throw place.failure(
                        Problem.Kind.UNSUPPORTED, "has the Arrow type " + type + ", which is not supported");
        };
    }

    /** Whether the task says yes for every slice. It is done for each. */
    private boolean all(Slice.Task<Boolean> task) {
        return !Slice.map(slices, task).contains(false);
    }

    private Column booleans() {
        int[] states = new int[rows];
        all((slice, first) -> {
            byte[] bits = slice.bits(1);
            for (int row = 0, end = slice.rows(); row < end; row++) {
                states[first + row] = (bits[row >> 3] >> (row & 7)) & 1;
            }
            slice.missing().stream().forEach(row -> states[first + row] = 2);
            return true;
        });
        return BooleanList.copyOf(Arrays.asList(false, true, null)).take(Positions.adopt(3, states));
    }

    private Column integers(ArrowType.Int type, boolean raw) {
        if (type.getBitWidth() == Long.SIZE) {
            return longs(type);
        }
        int[] values = new int[rows];
        if (!all((slice, first) -> readInts(type, slice, values, first))) {
            return longs(type);
        }
        IntegerList list = IntegerList.adopt(values);
        if (!raw || type.getBitWidth() != Byte.SIZE || list.hasMissing()) {
            return list;
        }
        byte[] bytes = new byte[rows];
        for (int row = 0; row < rows; row++) {
            bytes[row] = (byte) values[row];
        }
        return RawList.adopt(bytes);
    }

    /** Tells whether all values fit. One that does not is left as the mark of a missing one. */
    static boolean readInts(ArrowType.Int type, Slice slice, int[] target, int first) throws IOException {
        int width = width(type.getBitWidth());
        boolean signed = type.getIsSigned();
        BitSet missing = slice.missing();
        boolean[] fits = {true};
        slice.values(width, (values, row, count) -> {
            if (width == Integer.BYTES && signed) {
                values.asIntBuffer().get(target, first + row, count);
            } else {
                for (int i = 0; i < count; i++) {
                    long value = whole(values, i, width, signed);
                    target[first + row + i] =
                            value == (int) value && (signed || value >= 0) ? (int) value : IntegerList.MISSING;
                }
            }
            for (int i = row; i < row + count; i++) {
                if (target[first + i] == IntegerList.MISSING && !missing.get(i)) {
                    fits[0] = false;
                }
            }
        });
        missing.stream().forEach(row -> target[first + row] = IntegerList.MISSING);
        return fits[0];
    }

    private static int width(int bits) {
        if (bits < Byte.SIZE || bits > Long.SIZE || Integer.bitCount(bits) != 1) {
            throw new IllegalArgumentException("no whole number has " + bits + " bits");
        }
        return bits / Byte.SIZE;
    }

    private static long whole(ByteBuffer values, int index, int width, boolean signed) {
        long value = switch (width) {
            case Byte.BYTES -> values.get(index);
            case Short.BYTES -> values.getShort(index * Short.BYTES);
            case Integer.BYTES -> values.getInt(index * Integer.BYTES);
            default -> values.getLong(index * Long.BYTES);
        };
        return signed ? value : value & (-1L >>> (Long.SIZE - width * Byte.SIZE));
    }

    private Column longs(ArrowType.Int type) {
        int width = width(type.getBitWidth());
        boolean signed = type.getIsSigned();
        long[] values = new long[rows];
        boolean fit = all((slice, first) -> {
            slice.values(width, (chunk, row, count) -> {
                for (int i = 0; i < count; i++) {
                    values[first + row + i] = whole(chunk, i, width, signed);
                }
            });
            BitSet missing = slice.missing();
            long least = signed ? LongList.MISSING + 1 : 0;
            boolean fits = true;
            for (int row = 0; row < slice.rows(); row++) {
                fits &= values[first + row] >= least || missing.get(row);
            }
            missing.stream().forEach(row -> values[first + row] = LongList.MISSING);
            return fits;
        });
        if (fit) {
            return LongList.adopt(values);
        }
        place.warn("read as text, since no type of number holds all its values exactly");
        return StringList.adopt(Utf8Strings.concatenate(Slice.map(slices, (slice, first) -> {
            BitSet missing = slice.missing();
            LongFunction<String> spelling = signed ? Long::toString : Long::toUnsignedString;
            return StringList.generate(
                            slice.rows(), row -> missing.get(row) ? null : spelling.apply(values[first + row]))
                    .utf8();
        })));
    }

    /** Turns some stored values into doubles, and tells whether that is exact for all that are not null. */
    private interface Conversion {
        boolean convert(ByteBuffer values, double[] target, int at, int count, IntPredicate isNull);
    }

    private DoubleList doubles(int width, String rounding, Conversion conversion) {
        double[] target = new double[rows];
        boolean isExact = all((slice, first) -> {
            BitSet missing = slice.missing();
            boolean[] exact = {true};
            slice.values(
                    width,
                    (values, row, count) -> exact[0] &=
                            conversion.convert(values, target, first + row, count, i -> missing.get(row + i)));
            missing.stream().forEach(row -> target[first + row] = DoubleList.MISSING);
            return exact[0];
        });
        if (!isExact) {
            place.warn(rounding);
        }
        return DoubleList.adopt(target);
    }

    private Column doubles(FloatingPointPrecision precision) {
        int width = switch (precision) {
            case HALF -> Short.BYTES;
            case SINGLE -> Float.BYTES;
            case DOUBLE -> Double.BYTES;
        };
        return doubles(width, "", (values, target, at, count, isNull) -> {
            for (int i = 0; i < count; i++) {
                double value = width == Double.BYTES
                        ? values.getDouble(i * Double.BYTES)
                        : width == Float.BYTES
                                ? values.getFloat(i * Float.BYTES)
                                : Float16.toFloat(values.getShort(i * Short.BYTES));
                target[at + i] = DoubleList.isMissingValue(value) ? Double.NaN : value;
            }
            return true;
        });
    }

    private Column decimals(ArrowType.Decimal type) {
        int width = 4 * width(type.getBitWidth() / 4);
        return doubles(width, "its decimals are rounded to doubles", (values, target, at, count, isNull) -> {
            boolean exact = true;
            byte[] digits = new byte[width];
            for (int i = 0; i < count; i++) {
                for (int b = width - 1; b >= 0; b--) {
                    digits[b] = values.get();
                }
                BigDecimal value = new BigDecimal(new BigInteger(digits), type.getScale());
                target[at + i] = value.doubleValue();
                exact &= isNull.test(i) || BigDecimal.valueOf(target[at + i]).compareTo(value) == 0;
            }
            return exact;
        });
    }

    private Column strings(ArrowType type) {
        return StringList.adopt(Utf8Strings.concatenate(ByteValues.read(type, slices, page -> {
            if (!page.isText()) {
                throw place.failure(Problem.Kind.DAMAGE, "has text that is not UTF-8");
            }
            return page.strings();
        })));
    }

    private Column binaries(ArrowType type) {
        List<ByteValues.Page> pages = ByteValues.read(type, slices, page -> page);
        byte[] bytes = new byte
                [Batches.count(
                        pages.stream().mapToLong(page -> page.bytes().length).sum())];
        int[] ends = new int[rows];
        int filled = 0;
        int row = 0;
        for (ByteValues.Page page : pages) {
            System.arraycopy(page.bytes(), 0, bytes, filled, page.bytes().length);
            for (int end : page.ends()) {
                ends[row++] = filled + end;
            }
            filled += page.bytes().length;
        }
        if (pages.stream().anyMatch(page -> !page.missing().isEmpty())) {
            place.warn("null binary values become empty ones");
        }
        return CompressedList.of(RawList.adopt(bytes), Partitioning.fromEnds(IntegerList.adopt(ends)));
    }

    private Column instants(ArrowType.Timestamp type, boolean zoneless) {
        String zone = Objects.requireNonNullElse(type.getTimezone(), "");
        InstantList instants = InstantList.fromEpochSeconds(counts(Long.SIZE, perSecond(type.getUnit())));
        return zoneless ? instants : instants.withZone(zone.isEmpty() ? "UTC" : zone);
    }

    private Column durations(int bits, TimeUnit stored, Field field) {
        ChronoUnit unit = Stream.of(ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS)
                .filter(noted -> noted.name().equals(field.getMetadata().get(SchemaNotes.UNIT)))
                .findFirst()
                .orElse(ChronoUnit.SECONDS);
        return DurationList.fromAmounts(
                counts(bits, perSecond(stored) * (double) unit.getDuration().toSeconds()), unit);
    }

    /** Every type of time is a count of 32 or 64 bits. */
    private DoubleList counts(int bits, double divisor) {
        int width = width(bits);
        long whole = (long) divisor;
        return doubles(
                width, "its times are rounded to the precision of a double", (values, target, at, length, isNull) -> {
                    boolean exact = true;
                    for (int i = 0; i < length; i++) {
                        long count = whole(values, i, width, true);
                        if (count > -(1L << 53) && count < 1L << 53) {
                            target[at + i] = (double) count / divisor;
                        } else {
                            long units = count / whole;
                            target[at + i] = (double) units + (double) (count % whole) / divisor;
                            // Nanoseconds that are whole microseconds come back by rounding.
                            exact &= (divisor == 1e9 && count % 1000 == 0) || isNull.test(i);
                        }
                    }
                    return exact;
                });
    }

    private static double perSecond(TimeUnit unit) {
        return switch (unit) {
            case SECOND -> 1;
            case MILLISECOND -> 1e3;
            case MICROSECOND -> 1e6;
            case NANOSECOND -> 1e9;
        };
    }
}
