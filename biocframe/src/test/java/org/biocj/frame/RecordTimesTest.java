package org.biocj.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.biocj.utils.InstantList;
import org.junit.jupiter.api.Test;

/** A time comes back from a frame as it went in, or does not go in. */
class RecordTimesTest {
    record Times(Instant at, Duration took, LocalDate day) {}

    @Test
    void ordinaryTimesAreExact() {
        List<Times> times = Stream.concat(
                        new Random(1)
                                .longs(10_000, -4_000_000_000_000_000L, 8_000_000_000_000_000L)
                                .mapToObj(micros -> Duration.of(micros, ChronoUnit.MICROS))
                                .map(span ->
                                        new Times(Instant.EPOCH.plus(span), span, LocalDate.ofEpochDay(span.toDays()))),
                        Stream.of("9999-12-31T23:59:59.999Z", "0001-01-01T00:00:00.001Z")
                                .map(text -> new Times(
                                        Instant.parse(text), Duration.ofMillis(-1), LocalDate.of(9999, 12, 31))))
                .toList();
        assertThat(BiocFrame.fromRecords(times, Times.class).toRecords(Times.class))
                .isEqualTo(times);
    }

    @Test
    void aTimeThatWouldChangeIsAnError() {
        refuses(new Times(Instant.parse("9999-12-31T23:59:59.999999Z"), null, null), "\"at\"", "MILLIS");
        refuses(new Times(Instant.parse("2024-02-29T12:00:00.123456789Z"), null, null), "\"at\"", "MICROS");
        refuses(new Times(Instant.MAX, null, null), "\"at\"", "beyond the range");
        refuses(new Times(null, Duration.ofNanos(1), null), "\"took\"", "MICROS");
        refuses(new Times(null, Duration.ofSeconds(Long.MAX_VALUE), null), "\"took\"", "beyond the range");
        refuses(new Times(null, null, LocalDate.MAX), "\"day\"", "beyond the range");
    }

    @Test
    void anyInstantServesInAComparison() {
        InstantList times = InstantList.of(Instant.EPOCH);
        assertThat(times.isLessThan(Instant.MAX)
                        .and(times.isLessThan(Instant.ofEpochSecond(5, 1)))
                        .allTrue())
                .isTrue();
    }

    private static void refuses(Times times, String... words) {
        assertThatThrownBy(() -> BiocFrame.fromRecords(List.of(times), Times.class))
                .hasMessageContainingAll(words);
    }
}
