package org.biocj.io.json.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;

/** A frame as one JSON object for each row. The two formats write different layouts, and each reads both. */
public abstract class RecordsFormat implements StreamFormat {
    /** The key under which jsonlite keeps row names. */
    static final String ROW_NAMES = "_row";

    private final boolean lines;

    private RecordsFormat(boolean lines) {
        this.lines = lines;
    }

    /** An array of records. */
    public static final class Json extends RecordsFormat {
        /** For the service loader. */
        public Json() {
            super(false);
        }
    }

    /** A record on each line. */
    public static final class Lines extends RecordsFormat {
        /** For the service loader. */
        public Lines() {
            super(true);
        }
    }

    @Override
    public String name() {
        return lines ? "jsonl" : "json";
    }

    @Override
    public String description() {
        return lines ? "a frame as JSON Lines, a record on each line" : "a frame as a JSON array of records";
    }

    @Override
    public List<String> endings() {
        return lines ? TextFile.endings(".jsonl", ".ndjson") : TextFile.endings(".json");
    }

    @Override
    public Map<String, String> settings() {
        return new TreeMap<>(Map.of(
                "encoding", TextFile.ENCODING_HELP,
                "non-finite", "write NaN and infinities as string (the default), bare (as Python does) or null",
                "orient", "a file that is one object has columns, rows (index), or is one record (records)",
                "text", "keys whose values are read as text, as in id,location.start; * names all"));
    }

    @Override
    public Match recognize(Path source) {
        return Recognition.of(source, lines);
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        Optional<Format> table = Recognition.misnamedTable(source);
        if (table.isPresent()) {
            options.note("it is not JSON, and is read as a table");
            return misnamed(table.get(), source, wanted, options);
        }
        return RecordsReader.read(TextFile.open(source, options), lines, options);
    }

    /** The settings that settle a table's doubts are not this format's. */
    private static Object misnamed(Format table, Path source, Class<?> wanted, FormatOptions options)
            throws IOException {
        try {
            return table.read(source, wanted, options);
        } catch (BadFileException | ProblemException e) {
            if (Problem.of(e).settings().isEmpty()) {
                throw e;
            }
            throw new BadFileException(
                    Problem.of(e).at("as a table (name the format " + table.name() + " to give it settings)"), e);
        }
    }

    @Override
    public Class<?> mainType() {
        return BiocFrame.class;
    }

    @Override
    public void write(Object value, OutputStream target, FormatOptions options) throws IOException {
        RecordsWriter.write(value, target, lines, options);
    }
}
