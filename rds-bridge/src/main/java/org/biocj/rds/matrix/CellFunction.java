package org.biocj.rds.matrix;

import static org.biocj.matrix.ValueType.BOOLEAN;
import static org.biocj.matrix.ValueType.DOUBLE;
import static org.biocj.matrix.ValueType.INTEGER;
import static org.biocj.utils.DoubleList.MISSING;
import static org.biocj.utils.DoubleList.isMissingValue;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.biocj.matrix.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * One of R's element-wise functions. A function of one argument ignores the second.
 *
 * @param seesMissing whether a missing argument reaches the formula, rather than making the result missing
 */
record CellFunction(Typing typing, boolean seesMissing, DoubleBinaryOperator formula) {
    private static final Typing FLAGS = new Typing(BOOLEAN, BOOLEAN);
    private static final Typing INTEGERS = new Typing(INTEGER, INTEGER);
    private static final Typing REALS = new Typing(DOUBLE, DOUBLE);
    private static final Typing NUMBERS = new Typing(INTEGER, DOUBLE);

    /** A result has the wider type of its two arguments, within these bounds. */
    record Typing(ValueType least, ValueType most) {
        ValueType of(ValueType left, ValueType right) {
            ValueType widest = Collections.max(List.of(least, left, right));
            return widest.compareTo(most) > 0 ? most : widest;
        }
    }

    /** The result as a cell of its type. Overflow and division by zero give a missing integer. */
    double apply(double x, double y, ValueType type) {
        if (!seesMissing && (isMissingValue(x) || isMissingValue(y))) {
            return MISSING;
        }
        double result = formula.applyAsDouble(x, y);
        if (type != INTEGER) {
            return result;
        }
        return Math.abs(result) < 0x1p31 ? (int) result : MISSING;
    }

    CellFunction swapped() {
        return new CellFunction(typing, seesMissing, (x, y) -> formula.applyAsDouble(y, x));
    }

    /** R's function of this name and one argument, if it is known. */
    static @Nullable CellFunction unary(String name) {
        return switch (name) {
            case "+" -> ofOne(NUMBERS, x -> x);
            case "-" -> ofOne(NUMBERS, x -> -x);
            case "abs" -> ofOne(NUMBERS, Math::abs);
            case "!" -> ofOne(FLAGS, x -> Double.isNaN(x) ? MISSING : flag(x == 0));
            case "is.na" -> test(Double::isNaN);
            case "is.nan" -> test(x -> Double.isNaN(x) && !isMissingValue(x));
            case "is.finite" -> test(Double::isFinite);
            case "is.infinite" -> test(Double::isInfinite);
            default -> {
                DoubleUnaryOperator formula = math(name);
                yield formula == null ? null : ofOne(REALS, formula);
            }
        };
    }

    /** The Math group, without the cumulative functions: what they give depends on the block that R reads. */
    private static @Nullable DoubleUnaryOperator math(String name) {
        return switch (name) {
            case "sign" -> x -> Math.signum(x) + 0.0;
            case "sqrt" -> Math::sqrt;
            case "ceiling" -> Math::ceil;
            case "floor" -> Math::floor;
            case "trunc" -> x -> x < 0 ? Math.ceil(x) : Math.floor(x);
            case "exp" -> Math::exp;
            case "expm1" -> Math::expm1;
            case "log" -> Math::log;
            case "log10" -> Math::log10;
            case "log2" -> RMath::log2;
            case "log1p" -> Math::log1p;
            case "gamma" -> RMath::gamma;
            case "lgamma" -> RMath::lgamma;
            case "digamma" -> RMath::digamma;
            case "trigamma" -> RMath::trigamma;
            default -> trigonometry(name);
        };
    }

    private static @Nullable DoubleUnaryOperator trigonometry(String name) {
        return switch (name) {
            case "cos" -> Math::cos;
            case "sin" -> Math::sin;
            case "tan" -> Math::tan;
            case "acos" -> Math::acos;
            case "asin" -> Math::asin;
            case "atan" -> Math::atan;
            case "cosh" -> Math::cosh;
            case "sinh" -> Math::sinh;
            case "tanh" -> Math::tanh;
            case "acosh" -> RMath::acosh;
            case "asinh" -> RMath::asinh;
            case "atanh" -> FastMath::atanh;
            case "cospi" -> RMath::cospi;
            case "sinpi" -> RMath::sinpi;
            case "tanpi" -> RMath::tanpi;
            default -> null;
        };
    }

    /** R's function of this name and two arguments, if it is known. */
    static @Nullable CellFunction binary(String name) {
        return switch (name) {
            case "+" -> of(NUMBERS, (x, y) -> x + y);
            case "-" -> of(NUMBERS, (x, y) -> x - y);
            case "*" -> of(NUMBERS, (x, y) -> x * y);
            case "/" -> of(REALS, (x, y) -> x / y);
            case "%%" -> of(NUMBERS, RMath::modulo);
            case "%/%" -> of(NUMBERS, RMath::quotient);
            case "^" -> new CellFunction(REALS, true, CellFunction::power);
            case "pmin2" -> of(NUMBERS, Math::min);
            case "pmax2" -> of(NUMBERS, Math::max);
            case "log" -> of(REALS, RMath::log);
            case "round" -> of(REALS, RMath::round);
            case "signif" -> of(REALS, RMath::signif);
            default -> logic(name);
        };
    }

    private static @Nullable CellFunction logic(String name) {
        return switch (name) {
            case "==" -> comparison((x, y) -> flag(x == y));
            case "!=" -> comparison((x, y) -> flag(x != y));
            case "<" -> comparison((x, y) -> flag(x < y));
            case "<=" -> comparison((x, y) -> flag(x <= y));
            case ">" -> comparison((x, y) -> flag(x > y));
            case ">=" -> comparison((x, y) -> flag(x >= y));
            case "&" -> new CellFunction(FLAGS, true, (x, y) -> x == 0 || y == 0 ? 0 : ifKnown(x, y, 1));
            case "|" -> new CellFunction(FLAGS, true, (x, y) -> isTrue(x) || isTrue(y) ? 1 : ifKnown(x, y, 0));
            default -> null;
        };
    }

    /** The change to a storage mode, if a matrix can have it. */
    static @Nullable CellFunction cast(String mode) {
        return switch (mode) {
            case "double", "numeric" -> ofOne(REALS, x -> x);
            case "integer" -> ofOne(INTEGERS, x -> x);
            case "logical" -> ofOne(FLAGS, x -> Double.isNaN(x) ? MISSING : flag(x != 0));
            default -> null;
        };
    }

    /** {@code x[] <- y}. */
    static CellFunction fill() {
        return new CellFunction(new Typing(BOOLEAN, DOUBLE), true, (x, y) -> y);
    }

    /** {@code x[y] <- value}, for a mask y. */
    static CellFunction replace(ValueType ofValue, double value) {
        return new CellFunction(new Typing(ofValue, DOUBLE), true, (x, y) -> isTrue(y) ? value : x);
    }

    private static CellFunction ofOne(Typing typing, DoubleUnaryOperator formula) {
        return of(typing, (x, unused) -> formula.applyAsDouble(x));
    }

    private static CellFunction of(Typing typing, DoubleBinaryOperator formula) {
        return new CellFunction(typing, false, formula);
    }

    private static CellFunction test(DoublePredicate test) {
        return new CellFunction(FLAGS, true, (x, unused) -> flag(test.test(x)));
    }

    private static CellFunction comparison(DoubleBinaryOperator formula) {
        return of(FLAGS, (x, y) -> ifKnown(x, y, formula.applyAsDouble(x, y)));
    }

    private static double power(double x, double y) {
        double power = RMath.power(x, y);
        return power != 1 && (isMissingValue(x) || isMissingValue(y)) ? MISSING : power;
    }

    private static double ifKnown(double x, double y, double result) {
        return Double.isNaN(x) || Double.isNaN(y) ? MISSING : result;
    }

    private static boolean isTrue(double x) {
        return Math.abs(x) > 0;
    }

    private static double flag(boolean value) {
        return value ? 1 : 0;
    }
}
