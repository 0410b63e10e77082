package org.biocj.io.hts.vcf;

import java.util.stream.DoubleStream;
import org.biocj.utils.DoubleList;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Text;

/** Reads VCF's numbers, of which many have exponents. One thread uses it. */
final class Decimals extends Numeral {
    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** The value of a number, of Inf or NaN, or the missing one for a dot or nothing. */
    double read(byte[] text, int from, int to) {
        if (Fields.isMissing(text, from, to)) {
            return DoubleList.MISSING;
        }
        double value = finite(text, from, to);
        if (!Double.isNaN(value)) {
            return value;
        }
        String word = Fields.text(text, from, to);
        return Numeral.any(word.strip())
                .orElseThrow(() -> new IllegalArgumentException(Text.quote(word) + " is not a number"));
    }

    /** A product or quotient of two exact doubles is rounded correctly. */
    @Override
    protected double parse() {
        int mark = start + wholeDigits + (hasMark ? 1 : 0) + fractionDigits;
        long power = hasExponent && bytes.length - end >= Long.BYTES
                ? unsigned(bytes, bytes[mark + 1] == '-' || bytes[mark + 1] == '+' ? mark + 2 : mark + 1, end)
                : -1;
        if (power < 0 || wholeDigits + fractionDigits > 15) {
            return super.parse();
        }
        long significand = 0;
        for (int at = start; at < mark; at++) {
            significand = isDigit(bytes[at]) ? 10 * significand + bytes[at] - '0' : significand;
        }
        long scale = (bytes[mark + 1] == '-' ? -power : power) - fractionDigits;
        if (Math.abs(scale) >= TENS.length) {
            return super.parse();
        }
        return scale < 0 ? (double) significand / TENS[(int) -scale] : (double) significand * TENS[(int) scale];
    }
}
