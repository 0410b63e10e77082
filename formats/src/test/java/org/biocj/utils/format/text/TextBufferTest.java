package org.biocj.utils.format.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.biocj.utils.spi.Decimal;
import org.junit.jupiter.api.Test;

class TextBufferTest {
    private static String spelt(Consumer<TextBuffer> writing) {
        TextBuffer text = new TextBuffer();
        writing.accept(text);
        return new String(text.toArray(), StandardCharsets.UTF_8);
    }

    /** Any bits, measurements, widened floats, rounded values and binary fractions. */
    private static DoubleStream doubles(int count) {
        SplittableRandom random = new SplittableRandom(26);
        return IntStream.range(0, count).boxed().flatMapToDouble(i -> {
            double measured = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 20));
            return DoubleStream.of(
                    Double.longBitsToDouble(random.nextLong()),
                    measured,
                    (float) measured,
                    random.nextInt(100_000) / Math.pow(10, random.nextInt(12)),
                    Math.scalb((double) random.nextInt(1000), random.nextInt(-70, 60)));
        });
    }

    @Test
    void doublesAreSpeltAsJavaSpellsThem() {
        DoubleStream edges = DoubleStream.concat(
                        IntStream.rangeClosed(-1075, 1024).mapToDouble(power -> Math.scalb(1.0, power)),
                        IntStream.rangeClosed(-324, 308)
                                .boxed()
                                .flatMapToDouble(power -> IntStream.range(1, 10)
                                        .mapToDouble(digit -> Double.parseDouble(digit + "e" + power))))
                .flatMap(edge -> DoubleStream.of(Math.nextDown(edge), edge, -edge, Math.nextUp(edge)));
        DoubleStream.concat(edges, doubles(40_000))
                .forEach(value -> assertEquals(Double.toString(value), spelt(text -> text.putDouble(value))));
    }

    @Test
    void theDigitsAreTheFewestAndTheNearest() {
        int decided = 0;
        for (double value : doubles(2000).map(Math::abs).toArray()) {
            Decimal decimal = Decimal.shortest(value);
            if (decimal != null) {
                decided++;
                BigDecimal digits = BigDecimal.valueOf(decimal.significand(), decimal.scale());
                BigDecimal exact = new BigDecimal(value);
                assertEquals(value, Double.parseDouble(digits.toString()));
                assertEquals(0, exact.round(new MathContext(digits.precision())).compareTo(digits));
                for (RoundingMode side : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
                    BigDecimal shorter = exact.setScale(decimal.scale() - 1, side);
                    assertNotEquals(value, Double.parseDouble(shorter.toString()));
                }
            }
        }
        assertTrue(decided > 7500, decided + " of 10000 were decided");
    }

    @Test
    void wholeNumbersAreSpeltAsJavaSpellsThem() {
        SplittableRandom random = new SplittableRandom(26);
        LongStream edges = LongStream.iterate(1, power -> power * 10)
                .limit(19)
                .flatMap(power -> LongStream.of(power - 1, power, -power, Long.MIN_VALUE, Long.MAX_VALUE));
        LongStream.concat(edges, random.longs(100_000).map(bits -> bits >> random.nextInt(64)))
                .forEach(value -> assertEquals(Long.toString(value), spelt(text -> text.putWhole(value))));
    }

    @Test
    void theDoublesOfTablesKeepTheirType() {
        assertEquals(
                List.of("3,0", "-0,0", "12345678,0", "3000000000", "1,0E20", "1,5E-7", "0,025", "-Inf", "NaN"),
                DoubleStream.of(3, -0.0, 12345678, 3e9, 1e20, 1.5e-7, 0.025, Double.NEGATIVE_INFINITY, Double.NaN)
                        .mapToObj(value -> spelt(text -> text.putDouble(value, ',')))
                        .toList());
    }
}
