package org.biocj.io.json.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.biocj.utils.Column;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.parallel.Parallel;

/** Writes a table as records, each on its own line. */
final class RecordsWriter {
    private RecordsWriter() {}

    static void write(Object value, OutputStream target, boolean lines, FormatOptions options) throws IOException {
        if (!(value instanceof Column table)) {
            throw new IllegalArgumentException("records cannot hold "
                    + value.getClass().getSimpleName() + "; a frame, a matrix or a list is expected");
        }
        CellWriters cells = new CellWriters(options);
        CellWriters.Records records = cells.records(table);
        int last = table.length() - 1;
        TextOutput.Rows rows = (from, to) -> {
            CellWriters.Cell record = records.between(from, to);
            return (row, text) -> {
                record.write(text, row);
                if (!lines && row < last) {
                    text.put(',');
                }
                text.put('\n');
            };
        };
        Parallel.onThreads(cells.needsOneThread() ? 1 : Parallel.threads(), () -> {
            TextOutput.write(target, options, out -> {
                out.put(lines ? "" : "[\n");
                out.putRows(table.length(), table instanceof TwoWay wide ? wide.columnCount() : 1, rows);
                out.put(lines ? "" : "]\n");
            });
            return true;
        });
    }
}
