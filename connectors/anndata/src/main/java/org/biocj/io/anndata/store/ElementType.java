package org.biocj.io.anndata.store;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Column;
import org.biocj.utils.StringList;

/**
 * The type of an array's elements, as NumPy's {@code dtype} states it apart from the order of bytes.
 *
 * @param bytes the size of a number, or 0 for text and records
 * @param fields the types of a record's fields, in their order; empty for any other kind
 */
public record ElementType(Kind kind, int bytes, List<ElementType> fields) {
    /** True or false, in one byte. */
    public static final ElementType BOOLEAN = of(Kind.BOOL, 1);

    /** Java's int. */
    public static final ElementType INT32 = of(Kind.INT, 4);

    /** Java's long. */
    public static final ElementType INT64 = of(Kind.INT, 8);

    /** Java's float. */
    public static final ElementType FLOAT32 = of(Kind.FLOAT, 4);

    /** Java's double. */
    public static final ElementType FLOAT64 = of(Kind.FLOAT, 8);

    /** Strings of any length. */
    public static final ElementType TEXT = of(Kind.TEXT, 0);

    /** The families of types. */
    public enum Kind {
        /** True or false. */
        BOOL,
        /** Whole numbers with a sign. */
        INT,
        /** Whole numbers without a sign. */
        UINT,
        /** Floating-point numbers. */
        FLOAT,
        /** Pairs of floating-point numbers. */
        COMPLEX,
        /** Strings, however they are stored. */
        TEXT,
        /** Named fields of other types. */
        RECORD
    }

    /** Copies the list of fields. */
    public ElementType {
        fields = List.copyOf(fields);
    }

    /** A type that is no record. */
    public static ElementType of(Kind kind, int bytes) {
        return new ElementType(kind, bytes, List.of());
    }

    /** Records with fields of these types. Their names are those of the frame that holds the values. */
    public static ElementType records(List<ElementType> fields) {
        return new ElementType(Kind.RECORD, 0, fields);
    }

    /**
     * Whether this type holds every value that is not missing exactly. Any list of numbers may fit any type of number, and the
     * digits in a {@code StringList} fit whole numbers of 64 bits.
     */
    public boolean holds(Column values) {
        return switch (kind) {
            case TEXT -> values instanceof StringList;
            case RECORD ->
                values instanceof BiocFrame frame
                        && frame.columnCount() == fields.size()
                        && IntStream.range(0, fields.size())
                                .allMatch(i -> fields.get(i).holds(frame.column(i)));
            default -> NumberEncoder.encode(this, values).isPresent();
        };
    }

    /** Whether this is a type of booleans or of real numbers. */
    boolean isReal() {
        return bytes > 0 && kind != Kind.COMPLEX;
    }

    /** NumPy's name for a type of number, such as {@code uint8}; otherwise {@code bool}, {@code text} or {@code record}. */
    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + (bytes == 0 || kind == Kind.BOOL ? "" : Byte.SIZE * bytes);
    }
}
