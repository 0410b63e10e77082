package org.biocj.io.arrow.internal;

import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.biocj.utils.Column;

/** A column's Arrow type, and the way to copy a batch of its rows into a vector of that type. */
record Encoder(FieldType type, List<Field> children, Filler filler) {
    /** Copies the rows from {@code from} up to {@code to} to the start of an empty vector. */
    interface Filler {
        void fill(FieldVector vector, int from, int to);
    }

    /** Copies one value that is not missing. */
    interface Setter<V> {
        void set(V vector, int index, int row);
    }

    static <V extends FieldVector> Encoder of(Column column, ArrowType type, Class<V> kind, Setter<V> setter) {
        return new Encoder(FieldType.nullable(type), List.of(), (vector, from, to) -> {
            V typed = kind.cast(vector);
            for (int row = from; row < to; row++) {
                if (!column.isMissing(row)) {
                    setter.set(typed, row - from, row);
                }
            }
        });
    }

    Encoder noting(Map<String, String> notes) {
        return new Encoder(new FieldType(true, type.getType(), type.getDictionary(), notes), children, filler);
    }

    Field field(String name) {
        return new Field(name, type, children);
    }
}
