package org.biocj.utils;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A list of instants: R's POSIXct. They are kept as R keeps them, as seconds in a double, and read to the microsecond.
 * An {@link Instant} that would not read back as it was given is an error: one with nanoseconds, as {@link Instant#now} may
 * have, or with microseconds after the year 2241. The time zone only affects printing. Combining keeps it if all inputs have the same one.
 *
 * <pre>{@code
 * InstantList times = InstantList.of(Instant.parse("2024-02-29T12:00:00Z"), null).withZone("Europe/Paris");
 * Instant first = times.get(0); // 2024-02-29T12:00:00Z
 * }</pre>
 */
public final class InstantList extends DoubleBacked<InstantList, Instant> {
    private static final double MAX_SECONDS = 3e16;
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final @Nullable String zone;

    private InstantList(double[] seconds, @Nullable String zone, View view) {
        super(seconds, view);
        this.zone = zone;
    }

    /** Instants that are these many seconds after 1970-01-01T00:00Z, without a copy and without a time zone. */
    public static InstantList fromEpochSeconds(DoubleList seconds) {
        return new InstantList(seconds.values, null, seconds.namedView());
    }

    /** A list of these values, without names. Null stands for a missing one. */
    public static InstantList of(@Nullable Instant... values) {
        return copyOf(Arrays.asList(values));
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static InstantList copyOf(Collection<? extends @Nullable Instant> values) {
        DoubleList.Builder numbers = DoubleList.builder();
        values.forEach(value -> numbers.add(
                value == null
                        ? DoubleList.MISSING
                        : DurationList.exactSeconds(value, value.getEpochSecond(), value.getNano(), MAX_SECONDS)));
        return fromEpochSeconds(numbers.build());
    }

    /** Starts a list to which values are added one at a time. */
    public static Builder<InstantList, Instant> builder() {
        return new Builder<>(InstantList::copyOf);
    }

    /**
     * The value at a position, counted from 0.
     *
     * @throws NoSuchElementException if it is missing; see {@link #getOrNull}
     */
    public Instant get(int row) {
        return Instant.EPOCH.plus(DurationList.toDuration(within(row, MAX_SECONDS, "epochSeconds()")));
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public Instant get(String name) {
        return get(named(name));
    }

    /** The seconds since 1970-01-01T00:00Z, without a copy. */
    public DoubleList epochSeconds() {
        return numbers();
    }

    /** The name of the time zone. It is text because files name zones that Java does not know; those print as UTC. */
    public Optional<String> zone() {
        return Optional.ofNullable(zone);
    }

    /** The same instants with another time zone, or with none. */
    public InstantList withZone(@Nullable String name) {
        return new InstantList(values, name, new View(offset, length, names(), extras()));
    }

    @Override
    public String cell(int row) {
        if (!(Math.abs(values[at(row)]) <= MAX_SECONDS)) {
            return numbers().cell(row);
        }
        boolean known = zone != null && ZoneId.getAvailableZoneIds().contains(zone);
        return FORMAT.format(get(row).atZone(known ? ZoneId.of(zone) : ZoneOffset.UTC));
    }

    @Override
    String label(int row) {
        return Math.abs(values[at(row)]) <= MAX_SECONDS
                ? get(row).toString()
                : numbers().label(row);
    }

    @Override
    List<?> typeDetails() {
        return List.of(zone());
    }

    @Override
    InstantList join(List<InstantList> parts, int total) {
        boolean shared = parts.stream().allMatch(part -> Objects.equals(part.zone, zone));
        return super.join(parts, total).withZone(shared ? zone : null);
    }

    @Override
    Extras extrasAfterJoining(Inputs<InstantList> parts) {
        Extras extras = super.extrasAfterJoining(parts);
        for (InstantList part : parts.list()) {
            if (zone == null && part.zone != null && !part.zone.isEmpty()) {
                extras = extras.withLoss(
                        "the time zone " + part.zone, "the inputs differ in it; the instants are unchanged");
            }
        }
        return extras;
    }

    @Override
    public String typeName() {
        return "instant";
    }

    @Override
    InstantList create(double[] storage, View view) {
        return new InstantList(storage, zone, view);
    }

    @Override
    InstantList single(Instant value) {
        return fromEpochSeconds(DoubleList.of(value.getEpochSecond() + value.getNano() / 1e9));
    }

    @Override
    Instant boxed(int row) {
        return get(row);
    }
}
