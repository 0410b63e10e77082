package org.biocj.rds.literal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A single string outside a character vector, which only compiled code can put there. */
public final class RChar extends RNode {
    private final @Nullable String value;
    private final Encoding encoding;

    private RChar(@Nullable String value, Encoding encoding) {
        super("char");
        this.value = value;
        this.encoding = encoding;
    }

    /** A string, missing if null. */
    public static RChar of(@Nullable String value, Encoding encoding) {
        return new RChar(value, encoding);
    }

    /** The string, or null if it is missing. */
    public @Nullable String value() {
        return value;
    }

    /** How the string is stored. */
    public Encoding encoding() {
        return encoding;
    }

    @Override
    Object payload() {
        return Optional.ofNullable(value);
    }
}
