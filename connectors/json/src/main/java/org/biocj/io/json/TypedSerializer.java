package org.biocj.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.function.Consumer;

/** Jackson's door to {@link TypedWriter}. */
final class TypedSerializer extends JsonSerializer<Object> {
    private final Consumer<String> warnings;

    TypedSerializer(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
        new TypedWriter(out, warnings).write(value, "");
    }
}
