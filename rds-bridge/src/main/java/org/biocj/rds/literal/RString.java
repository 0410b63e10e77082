package org.biocj.rds.literal;

import java.util.List;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8;
import org.biocj.utils.text.Utf8Strings;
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
        return of(StringList.of(values));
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
        Utf8Strings text = values.utf8();
        if (!encodings.isEmpty()) {
            return encodings.get(position);
        } else if (values.isMissing(position) || text.mayHaveSurrogates()) {
            return Encoding.of(values.getOrNull(position));
        }
        int entry = text.entry(position);
        return Utf8.isAscii(text.page(entry), text.start(entry), text.end(entry)) ? Encoding.ASCII : Encoding.UTF8;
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
