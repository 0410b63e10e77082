package org.biocj.utils;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The methods behind Groovy's operators on a {@link NumberList}, which make {@code x + 0.5} and {@code x * 2} arithmetic.
 * Without them Groovy would append to the list and repeat it, as it does for any {@link Iterable}. Java code has no need of
 * them.
 */
public sealed interface GroovyOperators permits NumberList {
    /** {@code x + 0.5}, whose number is a BigDecimal in Groovy. */
    default DoubleList plus(BigDecimal value) {
        return self().plus(Arithmetic.operand(value));
    }

    /** {@code x + 1G}. */
    default DoubleList plus(BigInteger value) {
        return self().plus(Arithmetic.operand(value));
    }

    /** {@code x - 0.5}. */
    default DoubleList minus(BigDecimal value) {
        return self().minus(Arithmetic.operand(value));
    }

    /** {@code x - 1G}. */
    default DoubleList minus(BigInteger value) {
        return self().minus(Arithmetic.operand(value));
    }

    /** {@code x * y}. Integers stay integers. */
    default NumberList multiply(NumberList other) {
        return this instanceof IntegerList left && other instanceof IntegerList right
                ? left.times(right)
                : self().times(other);
    }

    /** {@code x * 2}. */
    default NumberList multiply(Number value) {
        return multiply(Arithmetic.operand(value));
    }

    /** {@code x / y}. */
    default DoubleList div(NumberList other) {
        return self().dividedBy(other);
    }

    /** {@code x / 2}. */
    default DoubleList div(Number value) {
        return div(Arithmetic.operand(value));
    }

    /** {@code x ** y}. */
    default DoubleList power(NumberList other) {
        return self().zip(other, Math::pow);
    }

    /** {@code x ** 2}. */
    default DoubleList power(Number value) {
        return power(Arithmetic.operand(value));
    }

    /** {@code x % y} up to Groovy 4. As in Groovy and unlike in R, the result has the sign of {@code x}. */
    default DoubleList mod(NumberList other) {
        return remainder(other);
    }

    /** {@code x % 2} up to Groovy 4. */
    default DoubleList mod(Number value) {
        return remainder(value);
    }

    /** {@code x % y} from Groovy 5 on. */
    default DoubleList remainder(NumberList other) {
        return self().zip(other, (left, right) -> left % right);
    }

    /** {@code x % 2} from Groovy 5 on. */
    default DoubleList remainder(Number value) {
        return remainder(Arithmetic.operand(value));
    }

    /** {@code -x}. */
    default NumberList negative() {
        return multiply(-1);
    }

    private NumberList self() {
        return (NumberList) this;
    }
}
