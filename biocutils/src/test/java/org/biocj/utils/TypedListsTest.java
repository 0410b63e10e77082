package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.NoSuchElementException;
import org.biocj.utils.spi.Text;
import org.junit.jupiter.api.Test;

class TypedListsTest {
    @Test
    void buildersKeepMissingValuesAndCanGoOn() {
        IntegerList.Builder builder = IntegerList.builder().add(1).addMissing();
        IntegerList early = builder.build();
        assertThat(builder.add(3).build().asList()).containsExactly(1, null, 3);
        assertThat(early.asList()).containsExactly(1, null);
        assertThat(LongList.builder().add(1L << 40).addMissing().build().asList())
                .containsExactly(1L << 40, null);
        assertThat(DoubleList.builder().add(Double.NaN).addMissing().build().asList())
                .containsExactly(Double.NaN, null);
        assertThat(BooleanList.builder().add(true).addMissing().build().asList())
                .containsExactly(true, null);
        assertThat(RawList.builder().add((byte) -1).addMissing().build().asList())
                .containsExactly((byte) -1, null);
        assertThat(StringList.builder().add("").add("NA").addMissing().build().asList())
                .containsExactly("", "NA", null);
        assertThat(Factor.builder()
                        .add("b")
                        .addMissing()
                        .add("a")
                        .build()
                        .codes()
                        .asList())
                .containsExactly(1, null, 0);
    }

    @Test
    void ofCopiesItsArray() {
        int[] values = {1};
        IntegerList list = IntegerList.of(values);
        values[0] = 2;
        assertThat(list.get(0)).isEqualTo(1);
    }

    @Test
    void streamsShowTheWindowAndNeverASentinel() {
        assertThat(Bioc.tail(IntegerList.of(IntegerList.MISSING, 2, 3), 2).stream())
                .containsExactly(2, 3);
        assertThat(Bioc.head(LongList.of(1, 2), 1).stream()).containsExactly(1L);
        assertThat(Bioc.tail(StringList.of("a", "b"), 1).stream()).containsExactly("b");
        DoubleList gap = DoubleList.of(1.5, DoubleList.MISSING);
        assertThat(Bioc.dropMissing(gap).stream()).containsExactly(1.5);
        assertThatThrownBy(() -> gap.stream().sum())
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("get: the double at position 1 is missing");
        assertThatThrownBy(() -> Bioc.head(gap, 1).get(1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void timesHaveJavaTimeViews() {
        assertThat(DateList.fromEpochDays(DoubleList.of(-0.5, 59, DoubleList.MISSING))
                        .asList())
                .containsExactly(LocalDate.of(1969, 12, 31), LocalDate.of(1970, 3, 1), null);
        Instant instant = Instant.parse("2020-07-01T12:00:00.123456Z");
        assertThat(InstantList.of(instant).get(0)).isEqualTo(instant);
        assertThat(InstantList.of(instant).withZone("Asia/Tokyo").cell(0)).isEqualTo("2020-07-01 21:00:00");
        assertThat(InstantList.fromEpochSeconds(DoubleList.of(-0.25)).get(0)).isEqualTo("1969-12-31T23:59:59.750Z");
        DurationList hours = DurationList.fromAmounts(DoubleList.of(1.5), ChronoUnit.HOURS);
        assertThat(hours.get(0)).isEqualTo(Duration.ofMinutes(90));
        assertThat(hours.isEqualTo(Duration.ofMinutes(90)).get(0)).isTrue();
        assertThatThrownBy(() -> DateList.fromEpochDays(DoubleList.of(Double.POSITIVE_INFINITY))
                        .get(0))
                .isInstanceOf(DateTimeException.class)
                .hasMessage("get: the date at position 0 is Inf, which java.time cannot hold; use epochDays()");
    }

    @Test
    void longsBeyondDoublesStayDistinct() {
        long big = 1L << 60;
        LongList list = LongList.of(big + 1, LongList.MISSING, big, -big, big + 1);
        assertThat(Bioc.sort(Bioc.unique(list)).asList()).containsExactly(-big, big, big + 1, null);
        assertThat(list.isGreaterThan(big).asList()).containsExactly(true, null, false, false, true);
    }

    @Test
    void wideCharactersAreAlignedAndCutWhole() {
        assertThat(StringList.of("遺伝子", "e\u0301")
                        .withNames(Names.of("a", "名前"))
                        .toString())
                .isEqualTo("StringList of length 2\n         a 名前\n  \"遺伝子\"  \"e\u0301\"");
        assertThat(Text.fit("遺伝子遺伝子", 7)).isEqualTo("遺伝..");
        assertThat(Text.fit("a\nb\u001b", 20)).isEqualTo("a\\nb\\x1b");
    }

    @Test
    void textSortsByCodePoint() {
        assertThat(Bioc.sort(StringList.of("😀", "Ａ", "a", "Z")).asList()).containsExactly("Z", "a", "Ａ", "😀");
    }

    @Test
    void namedListsReplaceAndRemoveTheFirstOfAName() {
        NamedList list = NamedList.builder().add("a", 1).add("a", 2).build();
        assertThat(list.with("a", null).with("b", 3).asList()).containsExactly(null, 2, 3);
        assertThat(list.without("a").get("a", Integer.class)).isEqualTo(2);
    }
}
