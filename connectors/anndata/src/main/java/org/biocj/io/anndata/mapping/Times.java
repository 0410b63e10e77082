package org.biocj.io.anndata.mapping;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.StringList;

/** Dates and instants as ISO 8601 text, which pandas parses. If text would change any value, they stay numbers since 1970. */
record Times(DoubleFunction<String> spelling, ToDoubleFunction<String> parsing) {
    static final Times DAYS = new Times(day -> LocalDate.ofEpochDay((long) day).toString(), text ->
            (double) LocalDate.parse(text).toEpochDay());
    static final Times SECONDS = new Times(Times::spellInstant, Times::parseInstant);

    private static final String NUMBERS = "numbers";
    private static final int NANO_DIGITS = 9;

    Kind.Split split(DoubleList times, Hint facts) {
        return Hint.attempt(() -> spell(times))
                .filter(text -> parse(text).equals(times))
                .map(text -> Kind.Split.of(text, facts))
                .orElseGet(() -> Kind.Split.of(times, facts.with(NUMBERS, true)));
    }

    DoubleList join(Column column, Hint hint) {
        return hint.has(NUMBERS) ? Kind.numbers(column, DoubleList.class) : parse(Kind.text(column));
    }

    private StringList spell(DoubleList times) {
        AtomicList.Builder<StringList, String> text = StringList.builder();
        times.forEach(time -> text.add(time == null ? null : spelling.apply(time)));
        return text.build();
    }

    private DoubleList parse(StringList text) {
        return DoubleList.adopt(IntStream.range(0, text.length())
                .mapToDouble(row -> text.isMissing(row) ? DoubleList.MISSING : parsing.applyAsDouble(text.get(row)))
                .toArray());
    }

    private static String spellInstant(double seconds) {
        BigDecimal exact = BigDecimal.valueOf(seconds);
        long nanos = exact.remainder(BigDecimal.ONE).movePointRight(NANO_DIGITS).longValue();
        return Instant.ofEpochSecond(exact.longValue(), nanos).toString();
    }

    private static double parseInstant(String text) {
        Instant instant = Instant.parse(text);
        return BigDecimal.valueOf(instant.getEpochSecond())
                .add(BigDecimal.valueOf(instant.getNano(), NANO_DIGITS))
                .doubleValue();
    }
}
