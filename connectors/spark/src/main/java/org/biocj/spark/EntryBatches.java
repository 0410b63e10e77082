package org.biocj.spark;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.utils.Names;

/** The long form of a matrix: a row for each cell that is not zero. It reads a few lines at a time, in the fast direction. */
final class EntryBatches implements Iterator<ColumnarBatch> {
    static final String FEATURE = "feature";
    static final String CELL = "cell";
    static final String VALUE = "value";
    static final StructType SCHEMA = new StructType()
            .add(FEATURE, DataTypes.StringType)
            .add(CELL, DataTypes.StringType)
            .add(VALUE, DataTypes.DoubleType)
            .add(Tables.FILE, DataTypes.StringType);

    private static final int BATCH_ROWS = 1 << 13;

    private final SparseReader reader;
    private final int lineCount;
    private final int[] lineIndices;
    private final double[] lineValues;
    private final int[] lines;
    private final int[] indices;
    private final double[] values;
    private final ColumnarBatch batch;
    private int nextLine;

    EntryBatches(String file, Matrix whole, Query query) {
        Matrix matrix = whole.lazy()
                .takeColumns(query.select(CELL, whole.columnNames(), whole.columnCount()))
                .take(query.select(FEATURE, whole.rowNames(), whole.rowCount()));
        boolean byCell = whole.fastAxis() == Axis.COLUMNS;
        int lineLength = byCell ? matrix.rowCount() : matrix.columnCount();
        reader = matrix.sparseReader(ReadPlan.all(matrix, whole.fastAxis()));
        lineCount = lineLength == 0 ? 0 : byCell ? matrix.columnCount() : matrix.rowCount();
        lineIndices = new int[lineLength];
        lineValues = new double[lineLength];
        lines = new int[BATCH_ROWS + lineLength];
        indices = new int[lines.length];
        values = new double[lines.length];
        batch = new ColumnarBatch(Stream.of(query.schema().fieldNames())
                .map(name -> switch (name) {
                    case FEATURE -> Vectors.coded(matrix.rowNames(), byCell ? indices : lines);
                    case CELL -> Vectors.coded(matrix.columnNames(), byCell ? lines : indices);
                    case VALUE -> Vectors.doubles(values);
                    default -> Vectors.coded(Names.of(file), new int[values.length]);
                })
                .toArray(ColumnVector[]::new));
    }

    /** A schema of the user's may leave columns out, but change none. */
    static void check(StructType given) {
        for (StructField field : given.fields()) {
            if (!List.of(SCHEMA.fieldNames()).contains(field.name())
                    || !SCHEMA.apply(field.name()).dataType().equals(field.dataType())) {
                throw new IllegalArgumentException(
                        "the schema has " + field.toDDL() + ", but an assay has " + SCHEMA.toDDL());
            }
        }
    }

    @Override
    public boolean hasNext() {
        return nextLine < lineCount;
    }

    @Override
    public ColumnarBatch next() {
        int rows = 0;
        for (; rows < BATCH_ROWS && hasNext(); nextLine++) {
            int count = reader.read(nextLine, lineIndices, lineValues);
            for (int i = 0; i < count; i++) {
                if (lineValues[i] != 0) {
                    lines[rows] = nextLine;
                    indices[rows] = lineIndices[i];
                    values[rows++] = lineValues[i];
                }
            }
        }
        batch.setNumRows(rows);
        return batch;
    }
}
