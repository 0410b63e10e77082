package org.biocj.spark;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;

/** One file's table as a batch. Only the columns that the query needs are converted. */
final class TableBatch {
    private TableBatch() {}

    static ColumnarBatch of(OpenFile file, Query query) throws IOException {
        BiocFrame whole = file.table();
        StructField[] fields = query.schema().fields();
        Set<String> wanted = Stream.of(fields)
                .filter(field -> !isAdded(field))
                .map(Fields::columnName)
                .collect(Collectors.toSet());
        BiocFrame table = PlainColumns.of(whole, wanted::contains, file.notices())
                .take(query.select(Tables.ROW_NAME, whole.rowNames(), whole.rowCount()));
        int rows = table.rowCount();
        ColumnVector[] vectors = new ColumnVector[fields.length];
        for (int i = 0; i < fields.length; i++) {
            StructField field = fields[i];
            Optional<Column> column = isAdded(field) ? added(field, table, file.name()) : Fields.find(table, field);
            if (column.isEmpty() && !query.isInferred()) {
                requireNoOtherCase(whole, Fields.columnName(field));
                file.notices()
                        .note("it has no " + PlainColumns.label(Fields.columnName(field))
                                + ", which is null in its rows");
            }
            vectors[i] = Vectors.of(column.orElseGet(() -> BooleanList.missing(rows)), field.dataType(), field.name());
        }
        return new ColumnarBatch(vectors, rows);
    }

    /** Spark ignores case, so the author of a schema may well have meant a column that differs only in that. */
    private static void requireNoOtherCase(BiocFrame table, String wanted) {
        for (String name : table.columnNames().values().asList()) {
            if (wanted.equalsIgnoreCase(name) && !table.columnNames().contains(wanted)) {
                throw Problem.doubt("it has no " + PlainColumns.label(wanted) + ", but " + PlainColumns.label(name))
                        .withRemedy("spell it so in the schema, or give no schema")
                        .exception();
            }
        }
    }

    private static boolean isAdded(StructField field) {
        return field.name().equals(Tables.FILE) || field.name().equals(Tables.ROW_NAME);
    }

    private static Optional<Column> added(StructField field, BiocFrame table, String file) {
        if (field.name().equals(Tables.FILE)) {
            return Optional.of(Bioc.repeat(StringList.of(file), table.rowCount()));
        }
        return table.rowNames().isPresent() ? Optional.of(table.rowNames().values()) : Optional.empty();
    }
}
