package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Names;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;

/** Reads a table that is one object, as pandas and R write it. */
final class TableObject {
    private final JsonParser in;
    private final Orient orient;
    private final List<String> rowKeys = new ArrayList<>();
    private List<String> columnKeys = List.of();
    private int rowCount;

    private TableObject(JsonParser in, Orient orient) {
        this.in = in;
        this.orient = orient;
    }

    static BiocFrame read(JsonParser in, Orient orient, ColumnCollector table, FormatOptions options)
            throws IOException {
        TableObject object = new TableObject(in, orient);
        in.nextToken();
        object.members(table);
        if (in.nextToken() != null) {
            throw RecordsReader.error(in, "more follows the table");
        }
        List<String> keys = object.rowKeys;
        BiocFrame frame = Columns.unite(List.of(new Columns.Part(table, 0)), object.rowCount, options);
        boolean counts =
                IntStream.range(0, keys.size()).allMatch(row -> keys.get(row).equals(Integer.toString(row)));
        return counts ? frame : frame.withRowNames(Names.copyOf(keys));
    }

    private void members(ColumnCollector table) throws IOException {
        require(in.hasToken(JsonToken.START_OBJECT), "an object");
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
            in.nextToken();
            if (orient == Orient.ARRAYS || orient == Orient.COLUMNS) {
                column(table.field(key));
            } else if (orient == Orient.INDEX) {
                rowKeys.add(key);
                row(table);
            } else if (key.equals("columns")) {
                columnKeys = labels();
            } else if (key.equals("index")) {
                rowKeys.addAll(labels());
            } else if (key.equals("data")) {
                require(in.hasToken(JsonToken.START_ARRAY), "an array");
                columnKeys.forEach(table::field);
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    row(table);
                }
            } else {
                in.skipChildren();
            }
        }
    }

    private void column(ColumnCollector column) throws IOException {
        int row = 0;
        if (in.hasToken(JsonToken.START_ARRAY)) {
            while (in.nextToken() != JsonToken.END_ARRAY) {
                column.add(in, row++);
            }
        } else if (orient == Orient.ARRAYS) {
            members(column);
        } else {
            require(in.hasToken(JsonToken.START_OBJECT), "a column");
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                if (row == rowKeys.size()) {
                    rowKeys.add(key);
                } else if (!key.equals(rowKeys.get(row))) {
                    throw RecordsReader.error(
                            in,
                            "found the row " + Text.quote(key) + " where an earlier column has "
                                    + Text.quote(rowKeys.get(row)));
                }
                in.nextToken();
                column.add(in, row++);
            }
        }
        rowCount = Math.max(rowCount, row);
    }

    private void row(ColumnCollector table) throws IOException {
        if (orient == Orient.SPLIT) {
            require(in.hasToken(JsonToken.START_ARRAY), "a row");
            for (String key : columnKeys) {
                require(in.nextToken() != JsonToken.END_ARRAY, "a value for each column");
                table.field(key).add(in, rowCount);
            }
            require(in.nextToken() == JsonToken.END_ARRAY, "the end of the row");
        } else {
            require(in.hasToken(JsonToken.START_OBJECT), "a record");
            table.add(in, rowCount);
        }
        rowCount++;
    }

    private List<String> labels() throws IOException {
        require(in.hasToken(JsonToken.START_ARRAY), "an array");
        List<String> labels = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            require(in.currentToken().isScalarValue(), "a name");
            labels.add(in.getText());
        }
        return labels;
    }

    private void require(boolean isFound, String what) throws IOException {
        if (!isFound) {
            throw RecordsReader.error(in, "found " + RecordsReader.describe(in) + ", but " + what + " is expected");
        }
    }
}
