package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Text;

/** Reads an array of records, one record after another, or a table that is one object, straight into columns. */
final class RecordsReader {
    private static final int MAX_DEPTH = 500;

    /** A key takes about a kibibyte before it has any values, and a string many times its length while it is parsed. */
    static final int MAX_KEYS = shareOfHeap(1 << 11);

    private static final int MAX_STRING = shareOfHeap(1 << 4);

    static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_STRING)
                    .build())
            .build();

    private RecordsReader() {}

    private interface Parsing<T> {
        T from(JsonParser in) throws IOException;
    }

    private static int shareOfHeap(int bytesEach) {
        return (int) Math.min(1 << 29, Runtime.getRuntime().maxMemory() / bytesEach);
    }

    static Set<String> textKeys(FormatOptions options) {
        return options.setting("text")
                .map(keys -> Set.copyOf(List.of(keys.split(",", -1))))
                .orElse(Set.of());
    }

    static BiocFrame read(TextFile file, boolean lines, FormatOptions options) throws IOException {
        Optional<Orient> stated = options.setting("orient").map(Orient::named);
        Orient orient = stated.isPresent() || lines
                ? stated.orElse(Orient.RECORDS)
                : file.forGlances().read(text -> parse(text, Orient::of));
        if (stated.isEmpty() && orient != Orient.RECORDS) {
            options.skip("it holds one object, which is read as " + orient.reading);
        }
        Optional<BiocFrame> inBlocks = orient == Orient.RECORDS && Parallel.threads() > 1
                ? RecordBlocks.read(file, RecordBlocks.BLOCK_BYTES, options)
                : Optional.empty();
        if (inBlocks.isPresent()) {
            return inBlocks.get();
        }
        ColumnCollector records = new ColumnCollector(Key.root(textKeys(options), MAX_KEYS));
        return file.read(text -> parse(
                text,
                in -> orient == Orient.RECORDS
                        ? whole(in, records, lines, options)
                        : TableObject.read(in, orient, records, options)));
    }

    private static <T> T parse(Reader text, Parsing<T> parsing) throws IOException {
        RecentText recent = new RecentText(text);
        try (JsonParser in = JSON.createParser(recent)) {
            try {
                return parsing.from(in);
            } catch (JsonProcessingException e) {
                JsonLocation at = e.getLocation() == null ? in.currentLocation() : e.getLocation();
                throw new BadFileException(problem(e, in, recent, at).at(place(at)), e);
            }
        }
    }

    private static BiocFrame whole(JsonParser in, ColumnCollector records, boolean lines, FormatOptions options)
            throws IOException {
        if (in.nextToken() == null && !lines) {
            throw new IOException("it is empty, but an array of records is expected");
        }
        boolean array = in.hasToken(JsonToken.START_ARRAY);
        int count = records(in, records);
        if (!array && count == 0) {
            options.note("it is empty, and is read as a frame without rows");
        } else if (!array && !lines && count == 1) {
            options.note("it holds one object, which is read as " + Orient.RECORDS.reading);
        }
        return Columns.unite(List.of(new Columns.Part(records, 0)), count, options);
    }

    /** Collects all records, from the first token on, and counts them. */
    static int records(JsonParser in, ColumnCollector records) throws IOException {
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
        return count;
    }

    /** An error at the parser's current token. */
    static IOException error(JsonParser in, String cause) {
        return error(in, Problem.of(Problem.Kind.INVALID, cause));
    }

    static IOException error(JsonParser in, Problem problem) {
        return new BadFileException(problem.at(place(in.currentTokenLocation())));
    }

    static String describe(JsonParser in) throws IOException {
        return in.currentToken() == null
                ? "nothing"
                : switch (in.currentToken()) {
                    case START_OBJECT, FIELD_NAME -> "an object";
                    case START_ARRAY -> "an array";
                    case VALUE_STRING -> "the string " + Text.quote(in.getText());
                    default -> Text.fit(in.getText(), 40);
                };
    }

    private static String place(JsonLocation at) {
        return "line " + at.getLineNr() + ", column " + at.getColumnNr();
    }

    /** Jackson's own messages speak to programmers. */
    private static Problem problem(JsonProcessingException e, JsonParser in, RecentText recent, JsonLocation at) {
        if (e instanceof StreamConstraintsException) {
            return Problem.of(
                    Problem.Kind.LIMIT,
                    in.getParsingContext().getNestingDepth() >= MAX_DEPTH
                            ? "the JSON is nested more than " + MAX_DEPTH + " deep"
                            : "a value is longer than the limit: " + MAX_STRING
                                    + " characters for a string in this heap, "
                                    + StreamReadConstraints.DEFAULT_MAX_NAME_LEN + " for a key, and "
                                    + StreamReadConstraints.DEFAULT_MAX_NUM_LEN + " for a number");
        } else if (recent.isAtEnd() && !in.getParsingContext().inRoot()) {
            return Problem.of(Problem.Kind.DAMAGE, "the JSON is cut short");
        }
        return Problem.of(Problem.Kind.INVALID, "it is not JSON near " + Text.quote(recent.around(at.getCharOffset())));
    }
}
