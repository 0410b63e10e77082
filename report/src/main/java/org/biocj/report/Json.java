package org.biocj.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Writes the records of a {@link Page}. */
final class Json {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private Json() {}

    /** JSON without a "&lt;", so that no text in it can end its script element or open a comment. */
    static String of(Object part) {
        return write(MAPPER, part);
    }

    /** As {@link #of(Object)}, with each text passed through the mask. */
    static String of(Page page, PathMask mask) {
        JsonSerializer<String> masked = new JsonSerializer<>() {
            @Override
            public void serialize(String text, JsonGenerator out, SerializerProvider provider) throws IOException {
                out.writeString(mask.apply(text));
            }
        };
        return write(MAPPER.copy().registerModule(new SimpleModule().addSerializer(String.class, masked)), page);
    }

    private static String write(ObjectMapper mapper, Object part) {
        try {
            // Only Jackson's writer of bytes escapes a lone surrogate, which UTF-8 cannot hold.
            return new String(mapper.writeValueAsBytes(part), StandardCharsets.UTF_8).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
