package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Inputs long enough for every path of the radix sort, against the JDK's stable sort. */
class OrderingTest {
    private static final int LENGTH = 150_000;
    private static final Comparator<String> BY_CODE_POINT =
            Comparator.comparing(text -> text.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned);

    private final Random random = new Random(7);

    private <T> List<T> draw(Supplier<T> value) {
        return Stream.generate(() -> random.nextInt(20) == 0 ? null : value.get())
                .limit(LENGTH)
                .toList();
    }

    private String text() {
        List<String> pieces = List.of("", "a", "b", "\0", "ÿ", "\uFFFF", "🧬", "x".repeat(50));
        return Stream.generate(() -> pieces.get(random.nextInt(pieces.size())))
                .limit(4)
                .collect(Collectors.joining());
    }

    @Test
    void severalKeysInBothDirections() {
        List<String> texts = draw(this::text);
        List<Long> longs = draw(() -> List.of(Long.MAX_VALUE, Long.MIN_VALUE + 1, 0L, random.nextLong())
                .get(random.nextInt(4)));
        List<Double> doubles = draw(() -> Math.rint(random.nextGaussian() * 1000) / 8 + 0.0);
        StringList textList = StringList.copyOf(texts);

        assertThat(Bioc.order(SortKey.descending(textList), SortKey.ascending(LongList.copyOf(longs))).stream()
                        .toArray())
                .isEqualTo(sorted(
                        by(texts, BY_CODE_POINT.reversed()).thenComparing(by(longs, Comparator.naturalOrder()))));
        assertThat(Bioc.order(SortKey.descending(LongList.copyOf(longs)), SortKey.ascending(textList)).stream()
                        .toArray())
                .isEqualTo(sorted(by(longs, Comparator.<Long>reverseOrder()).thenComparing(by(texts, BY_CODE_POINT))));
        List<String> distinct = draw(() -> text() + random.nextInt());
        assertThat(Bioc.order(StringList.copyOf(distinct)).stream().toArray())
                .isEqualTo(sorted(by(distinct, BY_CODE_POINT)));
        assertThat(Bioc.order(DoubleList.copyOf(doubles)).stream().toArray())
                .isEqualTo(sorted(by(doubles, Comparator.<Double>naturalOrder())));
    }

    @Test
    void fewDistinctValuesThenDoubles() {
        List<String> genes = draw(() -> "g" + random.nextInt(1500));
        // Some groups have a missing, an infinite or a far value, and some have many ties.
        List<Double> odd = Arrays.asList(null, Double.NEGATIVE_INFINITY, 1e300, -Double.MAX_VALUE, Double.MIN_VALUE);
        List<Double> doubles = Stream.generate(() -> random.nextInt(200) == 0
                        ? odd.get(random.nextInt(odd.size()))
                        : Double.valueOf(Math.rint(random.nextGaussian() * 20) / 8 + 0.0))
                .limit(LENGTH)
                .toList();
        List<Integer> ties = draw(() -> random.nextInt(5));
        DoubleList numbers = DoubleList.copyOf(doubles);
        IntegerList last = IntegerList.copyOf(ties);

        for (Column first : List.of(StringList.copyOf(genes), Factor.copyOf(genes))) {
            assertThat(Bioc.order(first, numbers, last).stream().toArray())
                    .isEqualTo(sorted(by(genes, BY_CODE_POINT)
                            .thenComparing(by(doubles, Comparator.<Double>naturalOrder()))
                            .thenComparing(by(ties, Comparator.<Integer>naturalOrder()))));
            assertThat(Bioc.order(SortKey.descending(first), SortKey.descending(numbers)).stream()
                            .toArray())
                    .isEqualTo(sorted(by(genes, BY_CODE_POINT.reversed())
                            .thenComparing(by(doubles, Comparator.<Double>reverseOrder()))));
        }
    }

    @Test
    void identifiersWithASharedPrefixAndOfUnequalLength() {
        List<String> ids = draw(() -> "ENSG000" + Long.toString(random.nextLong() >>> random.nextInt(64), 4));
        StringList list = StringList.copyOf(ids);
        assertThat(Bioc.order(list).stream().toArray()).isEqualTo(sorted(by(ids, BY_CODE_POINT)));
        assertThat(Bioc.order(SortKey.descending(list)).stream().toArray())
                .isEqualTo(sorted(by(ids, BY_CODE_POINT.reversed())));
    }

    @Test
    void groupsOfALongListCountInOrderOfAppearance() {
        List<String> texts = draw(() -> "g" + random.nextInt(LENGTH));
        Map<String, Integer> seen = new HashMap<>();
        int[] expected = texts.stream()
                .mapToInt(text -> seen.computeIfAbsent(text, key -> seen.size()))
                .toArray();
        Groups groups = Groups.of(StringList.copyOf(texts));
        assertThat(IntStream.range(0, LENGTH).map(groups::groupOf).toArray()).isEqualTo(expected);
        assertThat(groups.count()).isEqualTo(seen.size());
    }

    private static <T> Comparator<Integer> by(List<T> values, Comparator<T> order) {
        return Comparator.comparing(values::get, Comparator.nullsLast(order));
    }

    private static int[] sorted(Comparator<Integer> order) {
        return IntStream.range(0, LENGTH)
                .boxed()
                .sorted(order)
                .mapToInt(row -> row)
                .toArray();
    }
}
