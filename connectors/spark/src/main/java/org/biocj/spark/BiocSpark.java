package org.biocj.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.Notices;
import org.jspecify.annotations.Nullable;

/**
 * Moves tables between Spark and the driver's memory.
 *
 * <pre>{@code
 * BiocFrame sizes = BiocSpark.toFrame(cells.groupBy("cell_type").count());
 * SingleCellExperiment some = BiocSpark.toExperiment(counts.where("feature like 'CD%'"), "counts");
 * }</pre>
 *
 * <p>Notes and warnings go to the logger "org.biocj.spark".
 */
public final class BiocSpark {
    private BiocSpark() {}

    /**
     * Collects a table. Structs become nested frames, arrays compressed lists, and nulls missing values. The column
     * "row_name" gives the row names, unless only some rows have one.
     *
     * @throws IllegalArgumentException if a value would change, as a decimal does that has more digits than a double
     */
    public static BiocFrame toFrame(Dataset<?> table) {
        Notices notices = notices(table.sparkSession(), "toFrame");
        // A type that cannot be had fails before the job.
        ColumnBuilder.table(table.schema(), Collections.emptyIterator(), notices);
        List<InternalRow> rows = table.queryExecution()
                .toRdd()
                .toJavaRDD()
                .map(InternalRow::copy)
                .collect();
        return ColumnBuilder.table(table.schema(), rows.iterator(), notices);
    }

    /** A frame as a table, with the types that the data source gives. Its row names, if any, are the column "row_name". */
    public static Dataset<Row> toDataset(SparkSession spark, BiocFrame frame) {
        Notices notices = notices(spark, "toDataset");
        BiocFrame plain = PlainColumns.of(frame, name -> true, notices);
        List<Column> columns = new ArrayList<>(plain.columns());
        boolean named = frame.rowNames().isPresent();
        if (named) {
            columns.add(0, frame.rowNames().values());
        }
        return spark.createDataFrame(
                IntStream.range(0, frame.rowCount())
                        .mapToObj(row -> row(columns, row))
                        .toList(),
                Fields.of(plain, named ? List.of(Tables.ROW_NAME) : List.of(), notices));
    }

    /**
     * Collects a long table, with the columns "feature", "cell" and "value", as one sparse assay. A null value is NA. If
     * there is a column "file", cells of one name in two files stay apart, and the column data has their files.
     *
     * <p>Features and cells are sorted. Those that have no entry are not known; the other form of this method keeps them.
     *
     * @throws IllegalArgumentException if two rows are for the same feature and cell
     */
    public static SingleCellExperiment toExperiment(Dataset<?> entries, String assayName) {
        return LongTable.collect(entries, notices(entries.sparkSession(), "toExperiment"))
                .toExperiment(assayName);
    }

    /**
     * As {@link #toExperiment(Dataset, String)}, with the features and the cells of two frames, which are matched by row
     * name. Cells are matched by file too, if both the entries and the column data have that column.
     *
     * @throws IllegalArgumentException also if a frame lacks the feature or the cell of an entry, or has one twice
     */
    public static SingleCellExperiment toExperiment(
            Dataset<?> entries, String assayName, BiocFrame rowData, BiocFrame columnData) {
        return LongTable.collect(entries, notices(entries.sparkSession(), "toExperiment"))
                .toExperiment(assayName, rowData, columnData);
    }

    private static Notices notices(SparkSession spark, String operation) {
        return DriverLog.of(spark, false).about(operation);
    }

    private static Row row(List<Column> columns, int row) {
        return RowFactory.create(
                columns.stream().map(column -> value(column, row)).toArray());
    }

    private static @Nullable Object value(Column column, int row) {
        if (column instanceof BiocFrame frame) {
            return row(frame.columns(), row);
        } else if (column instanceof CompressedList<?> list) {
            Column element = list.get(row);
            return list.isMissing(row)
                    ? null
                    : IntStream.range(0, element.length())
                            .mapToObj(i -> value(element, i))
                            .toArray();
        }
        return ((AtomicList<?, ?>) column).getOrNull(row);
    }
}
