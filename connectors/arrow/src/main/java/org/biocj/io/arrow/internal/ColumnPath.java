package org.biocj.io.arrow.internal;

import java.io.UncheckedIOException;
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

    /** The text of a list that is about to be encoded. */
    StringList checked(StringList text) {
        text.forEach(new StrayBytes(this::warn)::check);
        return text;
    }

    @Override
    public String toString() {
        return path.isEmpty() ? "the frame" : "column \"" + path + "\"";
    }
}
