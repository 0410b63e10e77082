package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.format.DateTimeFormatter;
import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parsing, spelling and patterns, against R. */
class TextWorkTest {
    @RegisterExtension
    static final Recorded R = new Recorded("genes <- c('MT-CO1', NA, 'CD3E.1.2', '')");

    private static final StringList GENES = StringList.of("MT-CO1", null, "CD3E.1.2", "");

    @Test
    void patterns() {
        R.expect("grepl('^MT-|E', genes)", GENES.containsMatch("^MT-|E"));
        R.expect("sub('[.]([0-9])', '<\\\\1>', genes)", GENES.replaceFirst("[.]([0-9])", "<$1>"));
        R.expect("gsub('[0-9]', '', genes)", GENES.replaceAll("[0-9]", ""));
        R.expect("ifelse(is.na(genes), NA, paste0(genes, '!'))", GENES.zip(StringList.of("!"), String::concat));
    }

    @Test
    void numbersBothWays() {
        R.expect(
                "suppressWarnings(as.numeric(c(' 1.5', '-2e-3', '.5', '5.', 'NA', '', NA, '-Inf', 'NaN')))",
                StringList.of(" 1.5", "-2e-3", ".5", "5.", "NA", "", null, "-Inf", "NaN")
                        .parseDoubles());
        R.expect(
                "as.integer(c('+7', '1e3', '2.0', NA))",
                StringList.of("+7", "1e3", "2.0", null).parseIntegers());
        R.expect(
                "bit64::as.integer64('9007199254740993')",
                StringList.of("9007199254740993").parseLongs());
        R.expect(
                "as.character(c(1 / 3, 1e5, 123456, NA, NaN))",
                DoubleList.of(1.0 / 3, 1e5, 123456, DoubleList.MISSING, Double.NaN)
                        .asText());
        R.expect(
                "as.character(addNA(factor(c('a', NA))))",
                Factor.fromCodes(IntegerList.of(0, 1), StringList.of("a", null)).asText());
    }

    @Test
    void datesBothWays() {
        DateTimeFormatter european = DateTimeFormatter.ofPattern("dd/MM/yyyy");
        DateList dates = StringList.of("2024-02-29", null).parseDates();
        R.expect("as.Date(c('2024-02-29', NA))", dates);
        R.expect(
                "as.Date('01/02/2024', '%d/%m/%Y')", StringList.of("01/02/2024").parseDates(european));
        R.expect("format(as.Date(c('2024-02-29', NA)), '%d/%m/%Y')", dates.format(european));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StringList.of("30/02/2024").parseDates(european));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1d", "0x1A", "1e999", "-", "1 2"})
    void whatIsNoNumberIsAnError(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StringList.of("1", text).parseDoubles())
                .withMessage("parseDoubles: position 1 is \"" + text + "\", but a number is expected");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5", "2147483648", "-2147483648", "Inf"})
    void whatIsNoIntegerIsAnError(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StringList.of(text).parseIntegers())
                .withMessageContaining(text);
    }

    /** The expected values are those of R's as.numeric. */
    @Test
    void numbersAreSpelledAsInTables() {
        assertThat(StringList.of("inf", "-Infinity", "nan", "+.5e1", "2.", "1e-00002")
                        .parseDoubles()
                        .asList())
                .containsExactly(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN, 5.0, 2.0, 0.01);
    }
}
