package org.biocj.utils;

import org.biocj.utils.spi.Numbers;

/**
 * A complex number.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record Complex(double real, double imaginary) {
    @Override
    public String toString() {
        return Numbers.format(real, 15) + (imaginary < 0 ? "-" : "+") + Numbers.format(Math.abs(imaginary), 15) + "i";
    }
}
