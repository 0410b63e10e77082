package org.biocj.rds.literal;

import java.util.List;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** A character vector. {@link Encoding} tells how bytes that are not valid text appear in the values. */
public final class RString extends RVector {
    private final StringList values;
    /** Empty where every encoding follows from its string. */
    private final List<Encoding> encodings;

    private RString(StringList values, List<Encoding> encodings, Attributes attributes, Flags flags) {
        super("character", attributes, flags);
        this.values = values;
        this.encodings = encodings;
    }

    /** A vector without attributes that shares these values. */
    public static RString of(StringList values) {
        return new RString(values, List.of(), Attributes.EMPTY, Flags.NONE);
    }

    /** A vector without attributes that copies these values. Null is missing. */
    public static RString of(@Nullable String... values) {
        return of(StringList.adopt(values.clone()));
    }

    /** A vector that states each string's encoding. One that cannot hold its string is written as UTF-8. */
    public static RString of(StringList values, List<Encoding> encodings) {
        if (encodings.size() != values.length()) {
            throw new IllegalArgumentException(
                    "RString.of: got " + encodings.size() + " encodings, expected " + values.length());
        }
        return new RString(values, List.copyOf(encodings), Attributes.EMPTY, Flags.NONE);
    }

    /** The values, without a copy. */
    public StringList values() {
        return values;
    }

    /** How the string at a position is stored. */
    public Encoding encoding(int position) {
        return encodings.isEmpty() ? Encoding.of(values.getOrNull(position)) : encodings.get(position);
    }

    @Override
    public int length() {
        return values.length();
    }

    @Override
    public RString with(Attributes attributes, Flags flags) {
        return new RString(values, encodings, attributes, flags);
    }

    @Override
    Object payload() {
        return values;
    }
}
