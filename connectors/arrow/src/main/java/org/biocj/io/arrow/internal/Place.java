package org.biocj.io.arrow.internal;

import org.biocj.utils.format.FormatOptions;

/** Where a column lies in its frame, for messages. */
record Place(String path, FormatOptions options) {
    Place child(String name) {
        return new Place(path.isEmpty() ? name : path + "." + name, options);
    }

    void warn(String message) {
        options.warn(this + ": " + message);
    }

    @Override
    public String toString() {
        return path.isEmpty() ? "the frame" : "column \"" + path + "\"";
    }
}
