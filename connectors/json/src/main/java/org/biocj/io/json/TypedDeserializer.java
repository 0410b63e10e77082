package org.biocj.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.IOException;
import org.biocj.lists.CompressedList;
import org.biocj.utils.Rle;

/** Jackson's door to {@link TypedReader}. It checks the result against the declared type, arguments included. */
final class TypedDeserializer extends JsonDeserializer<Object> {
    private final JavaType type;

    TypedDeserializer(JavaType type) {
        this.type = type;
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        Node root = Node.parse(in);
        try {
            Object value = TypedReader.read(root);
            check(value, type);
            return value;
        } catch (IllegalArgumentException e) {
            throw MismatchedInputException.from(in, type, e.getMessage()).withCause(e);
        }
    }

    private static void check(Object value, JavaType declared) {
        if (!declared.getRawClass().isInstance(value)) {
            throw new IllegalArgumentException("found " + value.getClass().getSimpleName() + ", but "
                    + declared.getRawClass().getSimpleName() + " is expected");
        }
        if (declared.containedTypeCount() == 1 && value instanceof Rle<?> runs) {
            check(runs.runValues(), declared.containedType(0));
        } else if (declared.containedTypeCount() == 1 && value instanceof CompressedList<?> list) {
            check(list.unlist(), declared.containedType(0));
        }
    }
}
