package org.biocj.utils.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.junit.jupiter.api.Test;

class NumbersTest {
    /** A column is rounded by BigDecimal; a single number takes a shortcut, and has no zeros at the end of its decimals. */
    private static void agreesWithExactArithmetic(double center) {
        for (double value : new double[] {Math.nextDown(center), center, Math.nextUp(center), -center}) {
            for (int digits : new int[] {1, 7, 15}) {
                String inColumn = Numbers.format(new double[] {value}, digits).get(0);
                assertThat(Numbers.format(value, digits))
                        .isEqualTo(inColumn.replaceFirst("\\.0+(?=e|$)|(\\.\\d*[1-9])0+(?=e|$)", "$1"));
            }
        }
    }

    @Test
    void roundsAtEveryMagnitude() {
        for (int exponent = -324; exponent <= 309; exponent++) {
            agreesWithExactArithmetic(Double.parseDouble("1e" + exponent));
            agreesWithExactArithmetic(Double.parseDouble("9.999999999999995e" + exponent));
        }
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            agreesWithExactArithmetic(Math.scalb(1.0, exponent));
        }
    }

    @Test
    void roundsRandomValuesAndTies() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            agreesWithExactArithmetic(Double.longBitsToDouble(random.nextLong()));
            agreesWithExactArithmetic(random.nextDouble() * Math.pow(10, random.nextInt(-8, 23)));
            agreesWithExactArithmetic(random.nextInt(100_000) / 1000.0);
            agreesWithExactArithmetic(random.nextLong(1_000_000_000_000_000L) + 0.5);
        }
    }

    /** Expected values are those of R's as.character and format, which exact rounding would miss. */
    @Test
    void nearTiesFallAsInR() {
        assertThat(Numbers.format(0x1.9a6ba8475c6p-28, 15)).isEqualTo("5.9724048548378e-09");
        assertThat(Numbers.asCharacter(0x1.9a6ba8475c6p-28, 0)).isEqualTo("5.9724048548378e-09");
        assertThat(Numbers.format(0x1.135aa5ba5ffe5p-60, 7)).isEqualTo("9.32936e-19");
    }

    /** Expected values are those of R's {@code table}. */
    @Test
    void doublesWithOneLabelShareALevel() {
        IntegerList counts = Bioc.table(DoubleList.of(0.3, 1e5, 1.0 / 3, 0.1 + 0.2, -0.0, 0, 1e-300, 123456.7));
        assertThat(counts.names().values().asList())
                .containsExactly("0", "1e-300", "0.3", "0.333333333333333", "1e+05", "123456.7");
        assertThat(counts.asList()).containsExactly(2, 1, 2, 1, 1, 1);
    }
}
