package org.biocj.io.arrow.internal;

import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;

/** A column's Arrow type, and the way to add a stretch of its rows to a batch. */
record Encoder(FieldType type, List<Field> children, Size size, Filler filler) {
    /** About how many bytes the rows from {@code from} up to {@code to} take. */
    interface Size {
        long of(int from, int to);
    }

    /** Adds the rows from {@code from} up to {@code to}. */
    interface Filler {
        void fill(Body body, int from, int to);
    }

    /** For values of so many bytes. */
    static Encoder flat(ArrowType type, int width, Filler filler) {
        return new Encoder(FieldType.nullable(type), List.of(), (from, to) -> (long) width * (to - from), filler);
    }

    Encoder noting(Map<String, String> notes) {
        return new Encoder(new FieldType(true, type.getType(), type.getDictionary(), notes), children, size, filler);
    }

    Field field(String name) {
        return new Field(name, type, children);
    }
}
