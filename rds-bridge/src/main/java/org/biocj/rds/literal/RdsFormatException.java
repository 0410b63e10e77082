package org.biocj.rds.literal;

import java.io.IOException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A file is not one of R's, is truncated or corrupt, or passes a limit. The message is one line. */
public final class RdsFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    private final long offset;
    private final String path;

    /** States a problem, the offset at which it was found (or -1) and the path into the object (or ""). */
    public RdsFormatException(String problem, long offset, String path, @Nullable Throwable cause) {
        super(message(problem, offset, path), cause);
        this.offset = offset;
        this.path = path;
    }

    /** The offset in the uncompressed bytes, or -1 if the problem has no place among them. */
    public long offset() {
        return offset;
    }

    /** The path into the object, such as {@code @assays@data[[0]]}, with positions from 0; empty at the root. */
    public String path() {
        return path;
    }

    private static String message(String problem, long offset, String path) {
        StringJoiner place = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (offset >= 0) {
            place.add("at byte " + offset);
        }
        if (!path.isEmpty()) {
            place.add("in " + path);
        }
        // Names come from the file, and must not break the line or steer a terminal.
        return (problem + place).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }
}
