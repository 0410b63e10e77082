package org.biocj.rds.matrix;

import java.util.Arrays;
import java.util.Optional;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;

/** Rewrites a pMatrix or an indMatrix for Matrix before 1.6, which ignores the slot margin and reads each by row. */
public final class IndexMargin {
    /** Bioconductor 3.19 needs R 4.4, which comes with Matrix 1.7. R 4.3 started out with Matrix 1.5. */
    private static final int FIRST_RELEASE = 19;

    private IndexMargin() {}

    /** The same matrix, in a layout that means the same to every Matrix that this release may have. */
    public static RS4 forRelease(RS4 matrix, boolean isPermutation, int release) {
        if (release >= FIRST_RELEASE) {
            return matrix;
        }
        // Matrix 1.7 dropped this slot, and the earlier ones demand it.
        RS4 whole =
                matrix.attributes().get("factors").isPresent() ? matrix : matrix.withAttribute("factors", RList.of());
        return integers(whole, "margin")
                .filter(IntegerList.of(2)::equals)
                .flatMap(byColumn -> integers(whole, "perm"))
                .map(rows -> isPermutation ? byRow(whole, rows) : asPattern(whole, rows))
                .orElse(whole);
    }

    private static RS4 byRow(RS4 matrix, IntegerList rows) {
        int[] columns = Bioc.order(rows).stream().toArray();
        Arrays.setAll(columns, row -> columns[row] + 1);
        // The slot stays, for an old release with a new Matrix.
        return matrix.withAttribute("perm", RInteger.of(IntegerList.adopt(columns)))
                .withAttribute("margin", RInteger.of(1));
    }

    private static RS4 asPattern(RS4 matrix, IntegerList rows) {
        Attributes slots = matrix.attributes()
                .without("perm", "margin")
                .with("i", RInteger.of(rows.map(row -> row - 1)))
                .with("p", RInteger.of(IntegerList.range(0, rows.length() + 1)))
                .with("class", RString.of("ngCMatrix").withAttribute("package", RString.of("Matrix")));
        return matrix.withAttributes(slots);
    }

    private static Optional<IntegerList> integers(RS4 matrix, String slot) {
        return matrix.attributes()
                .get(slot)
                .map(node -> node instanceof RAltrep compact ? compact.expand().orElse(node) : node)
                .filter(RInteger.class::isInstance)
                .map(node -> ((RInteger) node).values());
    }
}
