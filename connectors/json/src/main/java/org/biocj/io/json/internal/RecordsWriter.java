package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import org.biocj.utils.Column;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;

/** Writes a table a record at a time, each on its own line. */
final class RecordsWriter {
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .rootValueSeparator("")
            .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private static final int CELLS_PER_REPORT = 1 << 14;

    private RecordsWriter() {}

    static void write(Object value, OutputStream target, boolean lines, FormatOptions options) throws IOException {
        if (!(value instanceof Column table)) {
            throw new IllegalArgumentException("records cannot hold "
                    + value.getClass().getSimpleName() + "; a frame, a matrix or a list is expected");
        }
        CellWriters.Cell record = new CellWriters(options).records(table);
        int step =
                table instanceof TwoWay wide ? Math.max(1, CELLS_PER_REPORT / Math.max(1, wide.columnCount())) : 1024;
        TextFile.write(target, options, text -> {
            try (JsonGenerator out = JSON.createGenerator(new SurrogateEscaper(text))) {
                out.writeRaw(lines ? "" : "[\n");
                for (int row = 0; row < table.length(); row++) {
                    record.write(out, row);
                    out.writeRaw(lines || row == table.length() - 1 ? "\n" : ",\n");
                    if (row % step == 0) {
                        options.progress().update("writing", row, table.length());
                    }
                }
                out.writeRaw(lines ? "" : "]\n");
            }
        });
    }

    /** JSON can escape half a surrogate pair, which UTF-8 would turn into a question mark. */
    private static final class SurrogateEscaper extends FilterWriter {
        SurrogateEscaper(Writer out) {
            super(out);
        }

        @Override
        public void write(char[] text, int from, int count) throws IOException {
            int start = from;
            int end = from + count;
            for (int i = from; i < end; i++) {
                boolean paired = (i + 1 < end && Character.isSurrogatePair(text[i], text[i + 1]))
                        || (i > from && Character.isSurrogatePair(text[i - 1], text[i]));
                if (Character.isSurrogate(text[i]) && !paired) {
                    out.write(text, start, i - start);
                    out.write("\\u" + Integer.toHexString(text[i]));
                    start = i + 1;
                }
            }
            out.write(text, start, end - start);
        }
    }
}
