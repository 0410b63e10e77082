package org.biocj.rds.matrix;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/** Reads the slots that matrix classes have in common. */
final class MatrixSlots {
    /** How many rows or columns a file may claim without storing anything for them. */
    private static final int FREE_LINES = 1 << 21;

    private static final int LINES_PER_ENTRY = 16;

    private MatrixSlots() {}

    static String className(NodeReader in) {
        return in.classes().isEmpty() ? in.node().typeName() : in.classes().get(0);
    }

    static IntegerList integers(NodeReader in, String slot) {
        return in.slot(slot).value(IntegerList.class).withNames(Names.NONE);
    }

    /** As {@link #integers}, without unpacking them. */
    static NumberStore integerStore(NodeReader vector) {
        return vector.node() instanceof RInteger integers && integers.store().isPresent()
                ? integers.store().get()
                : NumberStore.of(vector.value(IntegerList.class).withNames(Names.NONE));
    }

    /** The length of a slot that holds a vector, or else 0. */
    static int length(NodeReader in, String slot) {
        return in.peek(slot).orElse(in).node() instanceof RVector vector ? vector.length() : 0;
    }

    static int[] sizes(NodeReader dim) {
        IntegerList sizes = dim.value(IntegerList.class);
        for (int d = 0; d < sizes.length(); d++) {
            if (sizes.getOrElse(d, -1) < 0) {
                throw new IllegalArgumentException(
                        "dimension " + d + " has size " + sizes.cell(d) + ", but 0 or more is expected");
            }
        }
        return sizes.stream().toArray();
    }

    static boolean justifies(long lines, long stored) {
        return lines <= FREE_LINES + LINES_PER_ENTRY * stored;
    }

    /** Whether the file holds enough to justify a pointer for each of the columns that it claims. */
    static boolean justifiesColumns(NodeReader in, String dim, long stored) {
        return in.peek(dim)
                .filter(slot -> length(in, dim) == 2)
                .map(slot -> justifies(sizes(slot)[1], stored))
                .orElse(true);
    }

    /** Claims a slot that holds one of some words. */
    static String word(NodeReader in, String slot, String... allowed) {
        StringList words = in.slot(slot).value(StringList.class);
        if (words.length() != 1 || words.isMissing(0) || !List.of(allowed).contains(words.get(0))) {
            throw new IllegalArgumentException(
                    "slot " + slot + " is \"" + Text.abridge(words.length(), words::cell, " ") + "\", but "
                            + String.join(" or ", allowed) + " is expected");
        }
        return words.get(0);
    }

    static boolean isUnchanged(Matrix matrix) {
        return matrix instanceof Extensible value
                && !UnclaimedParts.isEdited(value, Along.ROWS)
                && !UnclaimedParts.isEdited(value, Along.COLUMNS);
    }

    static Matrix named(Matrix matrix, List<Names> names) {
        return matrix.withRowNames(names.get(0)).withColumnNames(names.get(1));
    }

    /** Cells as a reader hands them over, as a list of their own type. */
    static AtomicList<?, ?> list(ValueType type, double[] cells) {
        IntPredicate missing = i -> DoubleList.isMissingValue(cells[i]);
        return switch (type) {
            case DOUBLE -> DoubleList.adopt(cells);
            case BOOLEAN -> BooleanList.generate(cells.length, missing, i -> cells[i] != 0);
            case INTEGER ->
                IntegerList.adopt(IntStream.range(0, cells.length)
                        .map(i -> missing.test(i) ? IntegerList.MISSING : (int) cells[i])
                        .toArray());
        };
    }

    /** A list of booleans, integers or doubles as a matrix of one column, which gives each of them as a double. */
    static DenseMatrix column(AtomicList<?, ?> values) {
        return DenseMatrix.of(values.length(), 1, values);
    }

    static double cell(Matrix matrix, int row, int column) {
        return matrix.getOrElse(row, column, DoubleList.MISSING);
    }
}
