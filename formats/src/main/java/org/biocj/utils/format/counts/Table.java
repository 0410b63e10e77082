package org.biocj.utils.format.counts;

import java.util.List;
import java.util.Optional;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.jspecify.annotations.Nullable;

/** The columns in which {@link CountsTable} looks for counts. Row names are one of them, as they are in a CSV file. */
public interface Table {
    /**
     * What a file says about its table, beside the values.
     *
     * @param known the tool that wrote it
     * @param firstRow the fields by which that tool is known
     * @param annotations the number of leading columns that hold no samples, or 0 if that is not said
     * @param samples lines that each have a name, and then a value for each sample
     * @param metadata what concerns the whole table
     */
    record Context(
            Optional<KnownLayout> known,
            List<String> firstRow,
            int annotations,
            List<List<String>> samples,
            NamedList metadata) {
        boolean has(KnownLayout.Trait trait) {
            return known.isPresent() && known.get().traits().contains(trait);
        }
    }

    /** What surrounds the values. */
    Context context();

    /** The name of each column. */
    List<String> headings();

    /** The number of rows. */
    int rowCount();

    /** The values of a column. */
    Column column(int column);

    /** The type that a column has in a matrix; null if no matrix holds it. */
    @Nullable
    ValueType valueType(int column);

    /** A column's values, if they are all whole numbers that an int holds. */
    Optional<IntegerList> wholeNumbers(int column);

    /** Puts the values of a column that are not zero, and their rows, into the arrays. Gives their number. */
    int entries(int column, int[] rows, double[] values);

    /** These rows and columns, in ascending order, as a matrix without names. Each column has a {@link #valueType}. */
    Matrix toMatrix(int[] rows, int[] columns);

    /** Describes the first value of a column that is no number, if that is known. */
    default Optional<String> culprit(int column) {
        return Optional.empty();
    }

    /** Whether the settings "types" and "missing" say how the values are read. */
    default boolean isText() {
        return false;
    }

    /** Whether a matrix was written as this table, so that no row or column of it is a total. */
    default boolean isMatrix() {
        return false;
    }
}
