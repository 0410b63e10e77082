package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** However its bytes are laid out, a list of strings behaves as a plain list of them does. */
class StringStorageTest {
    private static final List<String> PIECES =
            List.of("", "a", "gene", "?", "é", "細", "🧬", "\0", "\uFFFD", "12345678");
    private static final Comparator<String> BY_CODE_POINT = Comparator.nullsLast((one, other) ->
            Arrays.compare(one.codePoints().toArray(), other.codePoints().toArray()));

    private static String word(long number) {
        Random random = new Random(number * 7919);
        return number % 23 == 0
                ? null
                : PIECES.get(random.nextInt(PIECES.size())).repeat(number % 1000 == 1 ? 9000 : 1)
                        + (number % 3 == 0 ? PIECES.get(random.nextInt(PIECES.size())) : number);
    }

    private static List<String> words(Random random) {
        int length = random.nextInt(1 << random.nextInt(15));
        int kinds = 1 + random.nextInt(1 << random.nextInt(24));
        return IntStream.range(0, length)
                .mapToObj(i -> word(random.nextInt(kinds)))
                .toList();
    }

    @RepeatedTest(60)
    void editsAgreeWithAPlainList(RepetitionInfo trial) {
        Random random = new Random(trial.getCurrentRepetition() * 0x9E3779B97F4A7C15L);
        List<String> expected = new ArrayList<>();
        List<StringList> parts = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
            List<String> words = words(random);
            StringList whole = StringList.copyOf(words);
            int from = random.nextBoolean() ? 0 : random.nextInt(words.size() + 1);
            int[] rows = random.ints(
                            words.isEmpty() ? 0 : random.nextInt(2 * words.size()), 0, Math.max(1, words.size()))
                    .toArray();
            parts.add(whole.take(Positions.range(words.size(), from, words.size())));
            expected.addAll(words.subList(from, words.size()));
            if (random.nextBoolean()) {
                parts.add(whole.take(Positions.adopt(words.size(), rows)));
                Arrays.stream(rows).mapToObj(words::get).forEach(expected::add);
            }
        }
        StringList all = Bioc.combine(parts);

        assertThat(all.asList()).isEqualTo(expected);
        assertThat(all).isEqualTo(StringList.copyOf(expected)).hasSameHashCodeAs(StringList.copyOf(expected));
        assertThat(Bioc.unique(all).asList())
                .isEqualTo(expected.stream().distinct().toList());
        assertThat(Bioc.sort(all).asList())
                .isEqualTo(expected.stream().sorted(BY_CODE_POINT).toList());
        assertThat(all.replaceAll("e+", "E").asList())
                .isEqualTo(expected.stream()
                        .map(text -> text == null ? null : text.replaceAll("e+", "E"))
                        .toList());
        String name = word(5);
        assertThat(Names.from(all).indexOf(name)).isEqualTo(expected.indexOf(name));
    }

    @Test
    void halfASurrogatePairIsKept() {
        List<String> odd = List.of("a\uDCE9b", "\uD83E", "\uDDEC\uD83E", "a?b", "\uD7FF🧬");
        StringList many = Bioc.combine(StringList.generate(100, row -> "row" + row), StringList.copyOf(odd));

        assertThat(Bioc.tail(many, odd.size()).asList()).isEqualTo(odd);
        assertThat(many.take(Positions.adopt(105, new int[] {102, 100}))).containsExactly(odd.get(2), odd.get(0));
        assertThat(Names.from(many).indexOf(odd.get(0))).isEqualTo(100);
        assertThat(many.utf8().mayHaveSurrogates()).isTrue();
    }

    @Test
    void repeatsAreStoredOnce() {
        Utf8Strings genes =
                StringList.generate(100_000, row -> "gene" + row * 31 % 700).utf8();

        assertThat(genes.isDictionary()).isTrue();
        assertThat(genes.entries().length()).isEqualTo(700);
    }

    @Test
    void aBuilderGoesOnWithoutChangingWhatItGave() {
        Utf8Builder builder = new Utf8Builder().add("one");
        StringList first = StringList.adopt(builder.soFar());
        IntStream.range(0, 100_000).forEach(i -> builder.addMissing().add("row" + i));

        assertThat(first).containsExactly("one");
        assertThat(Bioc.tail(StringList.adopt(builder.build()), 2)).containsExactly(null, "row99999");
    }

    @Test
    void adoptedBytesMustBeCutInOrder() {
        byte[] bytes = "TP53MYC".getBytes(StandardCharsets.UTF_8);

        assertThat(StringList.adopt(Utf8Strings.adopt(bytes, new int[] {4, 4, 7})))
                .containsExactly("TP53", "", "MYC");
        assertThatThrownBy(() -> Utf8Strings.adopt(bytes, new int[] {4, 3})).hasMessageContaining("string 1");
    }
}
