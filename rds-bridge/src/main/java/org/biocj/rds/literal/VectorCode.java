package org.biocj.rds.literal;

import java.util.stream.IntStream;
import org.biocj.rds.syntax.Quoting;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.spi.Numbers;

/** Spells the values of atomic vectors as R code. */
final class VectorCode {
    private VectorCode() {}

    static boolean isSequence(RVector vector) {
        if (!(vector instanceof RInteger integers)
                || vector.length() < 2
                || integers.values().isMissing(0)) {
            return false;
        }
        IntegerList values = integers.values();
        return IntStream.range(0, values.length())
                .allMatch(i -> !values.isMissing(i) && values.get(i) == (long) values.get(0) + i);
    }

    static String empty(RVector vector) {
        return (vector instanceof RDouble ? "numeric" : vector.typeName()) + "(0)";
    }

    static String value(RVector vector, int i) {
        Column values = (Column) vector.payload();
        if (values.isMissing(i)) {
            boolean telling = vector.length() == 1 && !(vector instanceof RLogical);
            return telling ? "NA_" + (vector instanceof RDouble ? "real" : vector.typeName()) + "_" : "NA";
        } else if (vector instanceof RString text) {
            return Quoting.string(text.values().get(i));
        } else if (vector instanceof RLogical logical) {
            return logical.values().get(i) == 0 ? "FALSE" : "TRUE";
        } else if (vector instanceof RDouble numbers) {
            return Numbers.asCharacter(numbers.values().get(i), 0);
        }
        return (vector instanceof RRaw ? "0x" : "") + values.cell(i) + (vector instanceof RInteger ? "L" : "");
    }
}
