package org.biocj.utils;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A list of calendar dates: R's Date. As in R, the days behind them may be fractional or infinite.
 *
 * <pre>{@code
 * DateList visits = StringList.of("2024-02-29", "2023-11-05").parseDates();
 * BooleanList recent = visits.isAtLeast(LocalDate.of(2024, 1, 1)); // [true, false]
 * }</pre>
 */
public final class DateList extends DoubleBacked<DateList, LocalDate> {
    private static final double MAX_DAYS = 3e11;

    private DateList(double[] days, View view) {
        super(days, view);
    }

    /** Dates that are these many days after 1970-01-01, without a copy. */
    public static DateList fromEpochDays(DoubleList days) {
        return new DateList(days.values, days.namedView());
    }

    /** A list of these values, without names. Null stands for a missing one. */
    public static DateList of(@Nullable LocalDate... values) {
        return copyOf(Arrays.asList(values));
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static DateList copyOf(Collection<? extends @Nullable LocalDate> values) {
        DoubleList.Builder numbers = DoubleList.builder();
        values.forEach(value -> numbers.add(value == null ? DoubleList.MISSING : days(value)));
        return fromEpochDays(numbers.build());
    }

    private static double days(LocalDate date) {
        double days = (double) date.toEpochDay();
        if (Math.abs(days) > MAX_DAYS) {
            throw outOfRange(date);
        }
        return days;
    }

    /** Starts a list to which values are added one at a time. */
    public static Builder<DateList, LocalDate> builder() {
        return new Builder<>(DateList::copyOf);
    }

    /**
     * The value at a position, counted from 0.
     *
     * @throws NoSuchElementException if it is missing; see {@link #getOrNull}
     */
    public LocalDate get(int row) {
        return LocalDate.ofEpochDay((long) Math.floor(within(row, MAX_DAYS, "epochDays()")));
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public LocalDate get(String name) {
        return get(named(name));
    }

    /** The days since 1970-01-01, without a copy. */
    public DoubleList epochDays() {
        return numbers();
    }

    /** Each date as text in a format, with its name. {@link StringList#parseDates} is the way back. */
    public StringList format(DateTimeFormatter format) {
        return texts(row -> format.format(get(row)));
    }

    @Override
    String label(int row) {
        return Math.abs(values[at(row)]) <= MAX_DAYS
                ? get(row).toString()
                : numbers().label(row);
    }

    @Override
    public String typeName() {
        return "date";
    }

    @Override
    DateList create(double[] storage, View view) {
        return new DateList(storage, view);
    }

    @Override
    DateList single(LocalDate value) {
        return fromEpochDays(DoubleList.of((double) value.toEpochDay()));
    }

    @Override
    LocalDate boxed(int row) {
        return get(row);
    }
}
