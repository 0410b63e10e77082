package org.biocj.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Writes the records of a {@link Page}. */
final class Json {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    /** Without a "&lt;", no text can end its script element or open a comment. UTF-8 has no lone surrogates. */
    private static final Pattern UNSAFE = Pattern.compile("[<\\p{Cs}]");

    private Json() {}

    static String of(Object part) {
        try {
            return UNSAFE.matcher(MAPPER.writeValueAsString(part)).replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
