package org.biocj.io.json;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.biocj.utils.Complex;
import org.biocj.utils.DoubleList;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The single Java values in a named list that JSON cannot tell apart, and that travel as a class's name and a text. */
enum BoxedScalar {
    DOUBLE(Double.class),
    FLOAT(Float.class),
    LONG(Long.class),
    SHORT(Short.class),
    BYTE(Byte.class),
    BIG_INTEGER(BigInteger.class),
    BIG_DECIMAL(BigDecimal.class),
    COMPLEX(Complex.class),
    DATE(LocalDate.class),
    INSTANT(Instant.class),
    DURATION(Duration.class);

    private final Class<?> type;

    BoxedScalar(Class<?> type) {
        this.type = type;
    }

    static @Nullable BoxedScalar of(Object value) {
        return Stream.of(values())
                .filter(boxed -> boxed.type.isInstance(value))
                .findFirst()
                .orElse(null);
    }

    static Object read(Node node) {
        node.allow("class", "value");
        BoxedScalar boxed = Stream.of(values())
                .filter(each -> each.javaName().equals(node.get("class").text()))
                .findFirst()
                .orElseThrow(() -> node.get("class").unexpected("the name of a number's or a time's class"));
        String text = node.get("value").text();
        try {
            return boxed.parse(text);
        } catch (NumberFormatException | DateTimeException e) {
            throw node.get("value").unexpected(boxed.javaName());
        }
    }

    String javaName() {
        return type.getSimpleName();
    }

    String spell(Object value) {
        if (value instanceof Complex number) {
            return spell(number.real()) + " " + spell(number.imaginary());
        }
        return value instanceof Double number && DoubleList.isMissingValue(number) ? "NA" : value.toString();
    }

    private Object parse(String text) {
        return switch (this) {
            case DOUBLE -> Double.valueOf(number(text));
            case FLOAT -> Float.valueOf(text);
            case LONG -> Long.valueOf(text);
            case SHORT -> Short.valueOf(text);
            case BYTE -> Byte.valueOf(text);
            case BIG_INTEGER -> new BigInteger(text);
            case BIG_DECIMAL -> new BigDecimal(text);
            case COMPLEX -> {
                int space = Math.max(0, text.indexOf(' '));
                yield new Complex(number(text.substring(0, space)), number(text.substring(space + 1)));
            }
            case DATE -> LocalDate.parse(text);
            case INSTANT -> Instant.parse(text);
            case DURATION -> Duration.parse(text);
        };
    }

    private static double number(String text) {
        return text.equals("NA")
                ? DoubleList.MISSING
                : Numeral.any(text).orElseThrow(() -> new NumberFormatException(Text.quote(text) + " is no number"));
    }
}
