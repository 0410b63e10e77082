package org.biocj.rds.literal;

import java.util.StringJoiner;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.jspecify.annotations.Nullable;

/**
 * A file is not one of R's, is truncated or corrupt, or passes a limit. {@link #problem} says which. The message is one
 * line.
 */
public final class RdsFormatException extends BadFileException {
    private static final long serialVersionUID = 1L;

    private final long offset;
    private final String path;
    private final String message;

    /** States a problem, the offset at which it was found (or -1) and the path into the object (or ""). */
    public RdsFormatException(Problem problem, long offset, String path, @Nullable Throwable cause) {
        super(problem.at(place(offset, path)), cause);
        String place = place(offset, path);
        this.message = printable(place.isEmpty() ? problem.toString() : problem + " (" + place + ")");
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

    @Override
    public String getMessage() {
        return message;
    }

    private static String place(long offset, String path) {
        StringJoiner place = new StringJoiner(", ");
        if (offset >= 0) {
            place.add("at byte " + offset);
        }
        if (!path.isEmpty()) {
            place.add("in " + path);
        }
        return printable(place.toString());
    }

    /** Names come from the file, and must not break the line or steer a terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }
}
