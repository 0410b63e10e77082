package org.biocj.utils;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A list of durations: R's difftime. They are amounts of one unit, and are read to the microsecond. Lists of different
 * units combine to seconds. A {@link Duration} that would not read back as it was given, such as one with nanoseconds, is an
 * error.
 *
 * <pre>{@code
 * DurationList waits = DurationList.fromAmounts(DoubleList.of(1.5, 24), ChronoUnit.HOURS);
 * long minutes = waits.get(0).toMinutes(); // 90
 * }</pre>
 */
public final class DurationList extends DoubleBacked<DurationList, Duration> {
    private static final double MAX_SECONDS = 9e18;
    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS);

    private final ChronoUnit unit;

    private DurationList(double[] amounts, ChronoUnit unit, View view) {
        super(amounts, view);
        this.unit = unit;
    }

    /** Durations of these many seconds, minutes, hours, days or weeks, without a copy. */
    public static DurationList fromAmounts(DoubleList amounts, ChronoUnit unit) {
        if (!UNITS.contains(unit)) {
            throw new IllegalArgumentException(
                    "fromAmounts: the unit is " + unit + ", but one of " + UNITS + " is expected");
        }
        return new DurationList(amounts.values, unit, amounts.namedView());
    }

    /** A list of these values, without names. Null stands for a missing one. */
    public static DurationList of(@Nullable Duration... values) {
        return copyOf(Arrays.asList(values));
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static DurationList copyOf(Collection<? extends @Nullable Duration> values) {
        DoubleList.Builder numbers = DoubleList.builder();
        values.forEach(value -> numbers.add(
                value == null
                        ? DoubleList.MISSING
                        : exactSeconds(value, value.toSeconds(), value.toNanosPart(), MAX_SECONDS)));
        return fromAmounts(numbers.build(), ChronoUnit.SECONDS);
    }

    /** Starts a list to which values are added one at a time. */
    public static Builder<DurationList, Duration> builder() {
        return new Builder<>(DurationList::copyOf);
    }

    /**
     * The value at a position, counted from 0.
     *
     * @throws NoSuchElementException if it is missing; see {@link #getOrNull}
     */
    public Duration get(int row) {
        return toDuration(within(row, MAX_SECONDS / unitSeconds(), "amounts()") * unitSeconds());
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public Duration get(String name) {
        return get(named(name));
    }

    /** The amounts of {@link #unit}, without a copy. */
    public DoubleList amounts() {
        return numbers();
    }

    /** The unit of the amounts. */
    public ChronoUnit unit() {
        return unit;
    }

    private double unitSeconds() {
        return seconds(unit.getDuration());
    }

    private static double seconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }

    static Duration toDuration(double seconds) {
        double whole = Math.floor(seconds);
        // After some centuries a double no longer tells microseconds apart, and the roundest reading is the likeliest.
        long millis = Math.round((seconds - whole) * 1e3);
        long micros = whole + millis / 1e3 == seconds ? millis * 1000 : Math.round((seconds - whole) * 1e6);
        return Duration.ofSeconds((long) whole, micros * 1000);
    }

    /** The seconds of a duration or an instant, if they are within the limit and read back as the same value. */
    static double exactSeconds(Object value, long whole, int nanos, double limit) {
        double seconds = whole + nanos / 1e9;
        if (Math.abs(seconds) > limit) {
            throw outOfRange(value);
        }
        Duration read = toDuration(seconds);
        if (read.toSeconds() != whole || read.toNanosPart() != nanos) {
            throw Problem.of(Problem.Kind.LIMIT, value + " has more digits than R's seconds in a double keep")
                    .withRemedy("round it first, as by truncatedTo(ChronoUnit."
                            + (nanos % 1000 == 0 ? "MILLIS" : "MICROS") + ")")
                    .exception();
        }
        return seconds;
    }

    @Override
    String label(int row) {
        return numbers().label(row) + " " + unit.toString().toLowerCase(Locale.ROOT);
    }

    @Override
    List<?> typeDetails() {
        return List.of(unit);
    }

    @Override
    DurationList join(List<DurationList> parts, int total) {
        if (parts.stream().allMatch(part -> part.unit == unit)) {
            return super.join(parts, total);
        }
        List<DoubleList> seconds = parts.stream()
                .map(part -> part.amounts().map(amount -> amount * part.unitSeconds()))
                .toList();
        return fromAmounts(Bioc.combine(seconds), ChronoUnit.SECONDS);
    }

    @Override
    public String typeName() {
        return "duration";
    }

    @Override
    DurationList create(double[] storage, View view) {
        return new DurationList(storage, unit, view);
    }

    @Override
    DurationList single(Duration value) {
        return fromAmounts(DoubleList.of(seconds(value)), ChronoUnit.SECONDS);
    }

    @Override
    Duration boxed(int row) {
        return get(row);
    }
}
