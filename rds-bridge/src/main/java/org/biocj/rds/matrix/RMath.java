package org.biocj.rds.matrix;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** The functions of numbers that Java lacks, or defines otherwise than R. */
final class RMath {
    private static final double LN_2 = Math.log(2);
    private static final int EXACT_DIGITS = 15;
    private static final int MAX_EXPONENT = 308;

    /** The Bernoulli numbers B2 to B12, whose series reach full precision from {@link #ASYMPTOTIC} on. */
    private static final double[] BERNOULLI = {1. / 6, -1. / 30, 1. / 42, -1. / 30, 5. / 66, -691. / 2730};

    private static final int ASYMPTOTIC = 15;

    private RMath() {}

    static double power(double x, double y) {
        if (x == 1 || y == 0) {
            return 1;
        }
        boolean whole = Double.isFinite(y) && y == Math.rint(y);
        return x < 0 && !whole ? Double.NaN : Math.pow(x + 0.0, y);
    }

    /** The remainder with the sign of the divisor. */
    static double modulo(double x, double y) {
        double ratio = x / y;
        double rest = (Math.abs(ratio) >= 1 && Math.abs(ratio) <= 0x1p52 ? less(x, Math.floor(ratio), y) : x) % y;
        return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest + 0.0;
    }

    /** The quotient that goes with {@link #modulo}: 1 holds 0.1 nine times, though the division rounds to 10. */
    static double quotient(double x, double y) {
        double ratio = x / y;
        if (!(Math.abs(ratio) <= 0x1p52)) {
            return ratio;
        } else if (Math.abs(ratio) < 1) {
            return x != 0 && (x < 0) != (y < 0) ? -1 : 0;
        }
        double whole = Math.floor(ratio);
        return whole + Math.floor(less(x, whole, y) / y);
    }

    /** {@code x - times * y}, with the product rounded to 64 binary digits, as R has it on x86-64. */
    private static double less(double x, double times, double y) {
        double product = times * y;
        double unit = Math.max(Math.ulp(product) / 0x1p11, Double.MIN_VALUE);
        return (x - product) - Math.rint(Math.fma(times, y, -product) / unit) * unit;
    }

    /** Exact for powers of two. */
    static double log2(double x) {
        double log = Math.log(x) / LN_2;
        double whole = Math.rint(log);
        return x > 0 && Math.scalb(1.0, (int) whole) == x ? whole : log;
    }

    static double log(double x, double base) {
        if (base == 2) {
            return log2(x);
        }
        return base == 10 ? Math.log10(x) : Math.log(x) / Math.log(base);
    }

    /** The nearer of the two neighbours with this many decimals, or the even one, as from R 4.0. */
    static double round(double x, double digits) {
        double places = Math.floor(digits + 0.5);
        double size = Math.abs(x);
        if (Double.isNaN(places)) {
            return places;
        } else if (places == 0 || !Double.isFinite(x)) {
            return Math.rint(x);
        } else if (places < -MAX_EXPONENT) {
            return 0;
        } else if (x == 0 || places + (Math.getExponent(x) + 0.5) * Math.log10(2) > EXACT_DIGITS) {
            return x;
        }
        double scale = Math.pow(10, Math.min(places, MAX_EXPONENT));
        double beyond = Math.pow(10, Math.max(places - MAX_EXPONENT, 0));
        double scaled = size * scale * beyond;
        double below = Math.floor(scaled) / scale / beyond;
        double above = Math.ceil(scaled) / scale / beyond;
        boolean down = size - below == above - size ? Math.floor(scaled) % 2 == 0 : size - below < above - size;
        return Math.copySign(down ? below : above, x);
    }

    static double signif(double x, double digits) {
        if (Double.isNaN(digits)) {
            return digits;
        } else if (x == 0 || !Double.isFinite(x) || digits > 22) {
            return x;
        }
        double places = Math.max(1, Math.floor(digits + 0.5)) - 1 - Math.floor(Math.log10(Math.abs(x)));
        double scale = Math.pow(10, Math.min(Math.abs(places), MAX_EXPONENT));
        double beyond = Math.pow(10, Math.max(places - MAX_EXPONENT, 0));
        return places > 0 ? Math.rint(x * scale * beyond) / scale / beyond : Math.rint(x / scale) * scale;
    }

    /** The square of a large argument would overflow, and the 1 beside it no longer counts. */
    static double asinh(double x) {
        double size = Math.abs(x);
        return size > 0x1p28 ? Math.copySign(Math.log(size) + LN_2, x) : FastMath.asinh(x);
    }

    static double acosh(double x) {
        if (x < 1) {
            return Double.NaN;
        }
        return x > 0x1p28 ? Math.log(x) + LN_2 : FastMath.acosh(x);
    }

    static double sinpi(double x) {
        return x % 1 == 0 ? 0 : Math.sin(Math.PI * Math.IEEEremainder(x, 2));
    }

    static double cospi(double x) {
        return Math.abs(x % 1) == 0.5 ? 0 : Math.cos(Math.PI * (x % 2));
    }

    static double tanpi(double x) {
        double part = Math.IEEEremainder(x, 1);
        if (Math.abs(part) == 0.5) {
            return Double.NaN;
        }
        return Math.abs(part) == 0.25 ? 4 * part : Math.tan(Math.PI * part) + 0.0;
    }

    private static boolean isPole(double x) {
        return x <= 0 && x == Math.rint(x);
    }

    static double gamma(double x) {
        if (isPole(x) || Double.isNaN(x)) {
            return Double.NaN;
        }
        // The library's own formula overflows before the result does.
        return Math.abs(x) <= 100 ? Gamma.gamma(x) : Math.copySign(Math.exp(lgamma(x)), x > 0 ? 1 : sinpi(x));
    }

    static double lgamma(double x) {
        if (isPole(x) || Double.isInfinite(x)) {
            return Double.POSITIVE_INFINITY;
        }
        return x < 0 ? Math.log(Math.PI / Math.abs(sinpi(x))) - Gamma.logGamma(1 - x) : Gamma.logGamma(x) + 0.0;
    }

    static double digamma(double x) {
        if (x <= 0) {
            return isPole(x) ? Double.NaN : digamma(1 - x) - Math.PI * cospi(x) / sinpi(x);
        } else if (x < ASYMPTOTIC) {
            return digamma(x + 1) - 1 / x;
        }
        double sum = Math.log(x) - 0.5 / x;
        for (int k = 1; k <= BERNOULLI.length; k++) {
            sum -= BERNOULLI[k - 1] / (2 * k * Math.pow(x, 2 * k));
        }
        return sum;
    }

    static double trigamma(double x) {
        if (x <= 0) {
            return isPole(x) ? Double.POSITIVE_INFINITY : Math.pow(Math.PI / sinpi(x), 2) - trigamma(1 - x);
        } else if (x < ASYMPTOTIC) {
            return trigamma(x + 1) + 1 / (x * x);
        }
        double sum = (1 + 0.5 / x) / x;
        for (int k = 1; k <= BERNOULLI.length; k++) {
            sum += BERNOULLI[k - 1] / Math.pow(x, 2 * k + 1);
        }
        return sum;
    }
}
