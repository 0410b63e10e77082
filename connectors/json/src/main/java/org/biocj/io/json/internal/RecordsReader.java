package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;

/** Reads an array of records, or one record after another, in one pass and straight into columns. */
final class RecordsReader {
    private static final int MAX_DEPTH = 200;

    static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private RecordsReader() {}

    static BiocFrame read(Reader text, boolean lines, FormatOptions options) throws IOException {
        Set<String> asText = options.setting("text")
                .map(keys -> Set.copyOf(List.of(keys.split(",", -1))))
                .orElse(Set.of());
        try (JsonParser in = JSON.createParser(text)) {
            try {
                ColumnCollector records = new ColumnCollector("", asText);
                BiocFrame frame = records(in, records, lines, options);
                for (String key : asText) {
                    if (!key.equals("*") && !records.has(key)) {
                        throw new IllegalArgumentException(
                                "the setting text names " + Text.quote(key) + ", but no record has that key");
                    }
                }
                return frame;
            } catch (JsonProcessingException e) {
                JsonLocation at = e.getLocation() == null ? in.currentLocation() : e.getLocation();
                throw new IOException(place(at) + ": " + plain(e), e);
            }
        }
    }

    private static BiocFrame records(JsonParser in, ColumnCollector records, boolean lines, FormatOptions options)
            throws IOException {
        if (in.nextToken() == null && !lines) {
            throw new IOException("it is empty, but an array of records is expected");
        }
        boolean array = in.hasToken(JsonToken.START_ARRAY);
        int count = 0;
        for (JsonToken token = array ? in.nextToken() : in.currentToken();
                token != null && token != JsonToken.END_ARRAY;
                token = in.nextToken()) {
            if (token != JsonToken.START_OBJECT) {
                throw error(in, "found " + describe(in) + ", but a record such as {\"a\": 1} is expected");
            }
            records.add(in, count++);
        }
        if (array && in.nextToken() != null) {
            throw error(in, "more follows the array of records");
        }
        if (!array && !lines && count == 1) {
            options.warn("it holds one object, not an array of records, and is read as one row");
        }
        if (!array && count == 0) {
            options.warn("it is empty, and is read as a frame without rows");
        }
        return count == 0 ? BiocFrame.empty(0) : (BiocFrame) records.build(count);
    }

    /** An error at the parser's current token. */
    static IOException error(JsonParser in, String problem) {
        return new IOException(place(in.currentTokenLocation()) + ": " + problem);
    }

    static String describe(JsonParser in) throws IOException {
        return switch (in.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "an array";
            case VALUE_STRING -> "the string " + Text.quote(in.getText());
            default -> Text.fit(in.getText(), 40);
        };
    }

    private static String place(JsonLocation at) {
        return "line " + at.getLineNr() + ", column " + at.getColumnNr();
    }

    /** Jackson's message, without its advice to programmers. */
    private static String plain(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        if (message.startsWith("Unexpected end-of-input")) {
            return "the JSON is cut short";
        } else if (message.contains("nesting depth")) {
            return "the JSON is nested more than " + MAX_DEPTH + " deep";
        }
        return "it is not JSON: "
                + message.replaceAll(
                                "(?s) \\((for \\w+ starting|not recognized as one|consider enabling).*|, from `[^`]*`|: enable `.*",
                                "")
                        .replaceAll("\\s+", " ");
    }
}
