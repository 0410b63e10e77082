package org.biocj.spark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.unsafe.types.UTF8String;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;

/** The builders for Spark's types of single values. */
final class ScalarBuilders {
    /** Repeated strings are shared, up to so many different ones. */
    private static final int SHARED_STRINGS = 1 << 16;

    private interface Adder {
        void add(SpecializedGetters from, int ordinal);
    }

    private interface WholeGetter {
        long get(SpecializedGetters from, int ordinal);
    }

    private interface DoubleGetter {
        double get(SpecializedGetters from, int ordinal);
    }

    private final String column;
    private final Notices notices;

    private ScalarBuilders(String column, Notices notices) {
        this.column = column;
        this.notices = notices;
    }

    /** Messages call the column by this label. */
    static ColumnBuilder of(DataType type, String column, Notices notices) {
        return new ScalarBuilders(column, notices).of(type);
    }

    private ColumnBuilder of(DataType type) {
        if (type instanceof StringType) {
            return strings();
        } else if (type instanceof DecimalType decimal) {
            return doubles((from, i) -> exact(from.getDecimal(i, decimal.precision(), decimal.scale())), list -> list);
        } else if (type instanceof DayTimeIntervalType) {
            return doubles(this::seconds, list -> DurationList.fromAmounts(list, ChronoUnit.SECONDS));
        }
        return switch (type.typeName()) {
            case "boolean", "void" -> booleans();
            case "byte" -> integers(SpecializedGetters::getByte);
            case "short" -> integers(SpecializedGetters::getShort);
            case "integer" -> integers(SpecializedGetters::getInt);
            case "long" -> longs();
            case "float" -> doubles(SpecializedGetters::getFloat, list -> list);
            case "double" -> doubles(SpecializedGetters::getDouble, list -> list);
            case "date" -> doubles(SpecializedGetters::getInt, DateList::fromEpochDays);
            case "timestamp" -> instants();
            case "timestamp_ntz" -> {
                notices.note(column + " has times without a zone, which are taken as UTC");
                yield instants();
            }
            default ->
                throw new IllegalArgumentException(
                        column + " is " + type.simpleString() + ", for which R has no type; cast it to string");
        };
    }

    private static ColumnBuilder booleans() {
        var values = BooleanList.builder();
        return builder((from, i) -> values.add(from.getBoolean(i)), values::addMissing, values::build);
    }

    private ColumnBuilder integers(WholeGetter getter) {
        IntegerList.Builder values = IntegerList.builder();
        return builder(
                (from, i) -> values.add((int) unlessMark(getter.get(from, i), IntegerList.MISSING, "long")),
                values::addMissing,
                values::build);
    }

    private ColumnBuilder longs() {
        LongList.Builder values = LongList.builder();
        return builder(
                (from, i) -> values.add(unlessMark(from.getLong(i), LongList.MISSING, "string")),
                values::addMissing,
                values::build);
    }

    private long unlessMark(long value, long missingMark, String wider) {
        if (value == missingMark) {
            throw new IllegalArgumentException(column + " has " + value + ", which is NA to R; cast it to " + wider);
        }
        return value;
    }

    private static ColumnBuilder doubles(DoubleGetter getter, Function<DoubleList, Column> finish) {
        DoubleList.Builder values = DoubleList.builder();
        return builder(
                (from, i) -> {
                    // No NaN of Spark's may pass for NA.
                    double value = getter.get(from, i);
                    values.add(Double.isNaN(value) ? Double.NaN : value);
                },
                values::addMissing,
                () -> finish.apply(values.build()));
    }

    /** The double that prints as this decimal. */
    private double exact(Decimal decimal) {
        BigDecimal given = decimal.toJavaBigDecimal().stripTrailingZeros();
        double value = given.doubleValue();
        MathContext digits = new MathContext(given.precision() - Math.min(0, given.scale()));
        if (new BigDecimal(value).round(digits).compareTo(given) != 0) {
            throw new IllegalArgumentException(column + " has " + given.toPlainString()
                    + ", with more digits than a double holds; cast it to double, long or string");
        }
        return value;
    }

    private ColumnBuilder instants() {
        return doubles(this::seconds, list -> InstantList.fromEpochSeconds(list).withZone("UTC"));
    }

    private double seconds(SpecializedGetters from, int ordinal) {
        long micros = from.getLong(ordinal);
        double whole = (double) Math.floorDiv(micros, Scalar.MICROS_PER_SECOND);
        long rest = Math.floorMod(micros, Scalar.MICROS_PER_SECOND);
        double seconds = whole + rest / 1e6;
        if (rest % 1000 != 0 && Math.round((seconds - whole) * 1e6) != rest) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            column + " has a time so large that a double would round its microseconds")
                    .withRemedy("cut it to milliseconds, or cast it to string")
                    .exception();
        }
        return seconds;
    }

    private ColumnBuilder strings() {
        var values = StringList.builder();
        Map<String, String> shared = new HashMap<>();
        return builder(
                (from, i) -> {
                    UTF8String bytes = from.getUTF8String(i);
                    String text = bytes.toString();
                    if (text.indexOf(0xFFFD) >= 0
                            && !Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes.getBytes())) {
                        throw new IllegalArgumentException(column + " has bytes that are not UTF-8; cast it to binary");
                    }
                    if (shared.size() == SHARED_STRINGS) {
                        shared.clear();
                    }
                    values.add(shared.computeIfAbsent(text, Function.identity()));
                },
                values::addMissing,
                values::build);
    }

    private static ColumnBuilder builder(Adder adder, Runnable missing, Supplier<Column> result) {
        return new ColumnBuilder() {
            @Override
            void add(SpecializedGetters from, int ordinal) {
                adder.add(from, ordinal);
            }

            @Override
            void addMissing() {
                missing.run();
            }

            @Override
            Column build() {
                return result.get();
            }
        };
    }
}
