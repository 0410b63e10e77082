package org.biocj.utils;

import java.util.List;

/**
 * Anything with rows. Whatever implements this can be a frame's column or the content of a compressed list, and gets
 * every generic of {@link Bioc}.
 *
 * <p>A column is immutable and has value {@code equals}. {@link #take} and {@link #concatenate} return the receiver's
 * own type; the generics rely on that to spare their callers a cast.
 */
public interface Column {
    /** The number of rows. */
    int length();

    /** The rows at these positions, in their order. {@link Positions#MISSING} asks for a missing row. */
    Column take(Positions rows);

    /**
     * The rows of all inputs, one after another. The receiver only stands for its type: it is among the inputs. Begin
     * with {@link Inputs#as}, which reports inputs of other types. Callers use {@link Bioc#combine} instead.
     */
    Column concatenate(Inputs<?> inputs);

    /** Whether this row is missing. */
    boolean isMissing(int row);

    /** A short text for this row, as a printed table shows it. */
    String cell(int row);

    /** What headers and errors call this type. */
    default String typeName() {
        return getClass().getSimpleName();
    }

    /**
     * The columns, as long as this one, by which its rows are sorted and matched, the most significant first. Without
     * any, rows cannot be sorted, and are matched by {@code equals} on single rows, which is slower.
     */
    default List<Column> keys() {
        return List.of();
    }
}
