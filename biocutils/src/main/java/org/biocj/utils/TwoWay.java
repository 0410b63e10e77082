package org.biocj.utils;

/** An object with rows and columns: a frame, a matrix or an experiment. As a {@link Column} it is its rows. */
public interface TwoWay extends Column {
    /** The number of rows. */
    int rowCount();

    /** The number of columns. */
    int columnCount();

    @Override
    default int length() {
        return rowCount();
    }

    /** The names of the rows, or {@link Names#NONE}. */
    Names rowNames();

    /** The names of the columns, or {@link Names#NONE}. */
    Names columnNames();

    /** This object with other row names, or with none. */
    TwoWay withRowNames(Names names);

    /** This object with other column names. */
    TwoWay withColumnNames(Names names);

    @Override
    TwoWay take(Positions rows);

    /** The columns at these positions, in their order. */
    TwoWay takeColumns(Positions columns);

    /** The columns of all inputs, side by side. Callers use {@link Bioc#combineColumns} instead. */
    TwoWay concatenateColumns(Inputs<?> inputs);

    /**
     * The rows that a subscript chooses, in its order, with all columns: R's {@code x[i, ]}.
     *
     * @throws IllegalArgumentException if a position is out of range, a name is unknown, or a mask has another length
     */
    default TwoWay subsetRows(Subscript rows) {
        return take(rows.resolve("subsetRows", rowCount(), rowNames()));
    }

    /**
     * The columns that a subscript chooses, in its order, with all rows: R's {@code x[, j]}.
     *
     * @throws IllegalArgumentException if a position is out of range, a name is unknown, or a mask has another length
     */
    default TwoWay subsetColumns(Subscript columns) {
        return takeColumns(columns.resolve("subsetColumns", columnCount(), columnNames()));
    }

    /** The chosen rows of the chosen columns: R's {@code x[i, j, drop = FALSE]}. */
    default TwoWay subset(Subscript rows, Subscript columns) {
        return subsetColumns(columns).subsetRows(rows);
    }
}
