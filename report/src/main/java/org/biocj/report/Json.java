package org.biocj.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Writes the records of a {@link Page}. */
final class Json {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private Json() {}

    /** JSON without a "&lt;", so that no text in it can end its script element or open a comment. */
    static String of(Object part) {
        try {
            // Only Jackson's writer of bytes escapes a lone surrogate, which UTF-8 cannot hold.
            return new String(MAPPER.writeValueAsBytes(part), StandardCharsets.UTF_8).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
