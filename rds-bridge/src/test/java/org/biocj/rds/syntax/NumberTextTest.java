package org.biocj.rds.syntax;

import java.util.stream.DoubleStream;
import org.biocj.testing.Recorded;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** R may store text as the numbers that it was made from, so the reader must spell them as R does. */
class NumberTextTest {
    @RegisterExtension
    static final Recorded R = new Recorded("");

    private static StringList spelled(int scipen, double... values) {
        return StringList.copyOf(DoubleStream.of(values)
                .mapToObj(value -> Numbers.asCharacter(value, scipen))
                .toList());
    }

    @Test
    void theNarrowerNotationWins() {
        R.expect("as.character(c(0, -1e4, 1e5, 1e-3, 1e-4, 1e100))", spelled(0, 0, -1e4, 1e5, 1e-3, 1e-4, 1e100));
        R.expect("old <- options(scipen = 1); x <- paste(c(1e5, 1e6)); options(old); x", spelled(1, 1e5, 1e6));
    }

    @Test
    void fifteenDigitsAreKeptAtEveryMagnitude() {
        R.expect(
                "as.character(c(1, 2^-90, 2^60, 2^200) / 3)",
                spelled(0, 1 / 3.0, 0x1p-90 / 3, 0x1p60 / 3, 0x1p200 / 3));
        R.expect(
                "as.character(c(0.1 + 0.2, 1 - 2^-53, -Inf, NaN))",
                spelled(0, 0.1 + 0.2, 1 - 0x1p-53, -1 / 0.0, 0 / 0.0));
    }
}
