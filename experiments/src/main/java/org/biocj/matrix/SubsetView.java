package org.biocj.matrix;

import java.util.Arrays;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;

/** Chosen rows and columns of another matrix, under names of their own, read on demand. */
record SubsetView(Matrix source, Positions rows, Positions columns, Dimnames dimnames) implements Matrix {
    static SubsetView of(Matrix source) {
        return new SubsetView(
                source,
                Positions.range(source.rowCount(), 0, source.rowCount()),
                Positions.range(source.columnCount(), 0, source.columnCount()),
                Dimnames.of(source));
    }

    @Override
    public MatrixReader reader(Axis axis) {
        Positions along = axis == Axis.ROWS ? rows : columns;
        Positions across = axis == Axis.ROWS ? columns : rows;
        MatrixReader reader = source.reader(axis);
        double[] whole = new double[across.sourceLength()];
        return (index, buffer) -> {
            if (along.get(index) == Positions.MISSING) {
                Arrays.fill(buffer, 0, across.size(), DoubleList.MISSING);
                return;
            }
            reader.read(along.get(index), whole);
            for (int i = 0; i < across.size(); i++) {
                buffer[i] = across.get(i) == Positions.MISSING ? DoubleList.MISSING : whole[across.get(i)];
            }
        };
    }

    @Override
    public ValueType valueType() {
        return source.valueType();
    }

    @Override
    public boolean isSparse() {
        return source.isSparse();
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public int columnCount() {
        return columns.size();
    }

    @Override
    public Names rowNames() {
        return dimnames.rows();
    }

    @Override
    public Names columnNames() {
        return dimnames.columns();
    }

    @Override
    public Matrix withRowNames(Names names) {
        return new SubsetView(source, rows, columns, dimnames.withRows(names, rowCount()));
    }

    @Override
    public Matrix withColumnNames(Names names) {
        return new SubsetView(source, rows, columns, dimnames.withColumns(names, columnCount()));
    }

    @Override
    public Matrix take(Positions chosen) {
        return new SubsetView(source, rows.then(chosen), columns, dimnames.takeRows(chosen));
    }

    @Override
    public Matrix takeColumns(Positions chosen) {
        return new SubsetView(source, rows, columns.then(chosen), dimnames.takeColumns(chosen));
    }

    @Override
    public String toString() {
        return MatrixPrinter.print("lazy Matrix", this);
    }
}
