package org.biocj.io.arrow.internal;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.StrayBytes;

/** Where a column lies in its frame, for messages. */
record ColumnPath(String path, FormatOptions options) {
    ColumnPath child(String name) {
        return new ColumnPath(path.isEmpty() ? name : path + "." + name, options);
    }

    void warn(String message) {
        options.warn(this + ": " + message);
    }

    /** What to throw for a column that cannot be read. */
    UncheckedIOException failure(Problem.Kind kind, String problem) {
        return new UncheckedIOException(new BadFileException(Problem.of(kind, this + " " + problem)));
    }

    /** A list's text as valid UTF-8. */
    StringList checked(StringList text) {
        if (!text.utf8().mayHaveSurrogates()) {
            return text;
        }
        text.forEach(new StrayBytes(this::warn)::check);
        return text.map(value -> new String(value.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return path.isEmpty() ? "the frame" : "column \"" + path + "\"";
    }
}
