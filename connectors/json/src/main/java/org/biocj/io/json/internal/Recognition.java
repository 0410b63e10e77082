package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.text.TextFile;

/** Tells records from tables, which may begin with a bracket or hold JSON in their cells. */
final class Recognition {
    /** These endings decide by themselves. Lines of JSON are also a table of one column. */
    private static final Pattern ENDING = Pattern.compile("(?is).*\\.(jsonl?|ndjson|csv|tsv|tab|txt)");

    private static final Pattern FIRST_KEY = Pattern.compile("\\s*(\\[\\s*)?(\\{\\s*}\\s*,?\\s*)*\\{\\s*\"");

    private Recognition() {}

    static Format.Match of(Path source, boolean lines) {
        if (ENDING.matcher(Codec.plainName(source.toString())).matches()) {
            return Format.Match.NO;
        }
        String head = TextFile.peek(source).orElse("");
        int values = countValues(head);
        if (values == 0 || lines != (values > 1 && head.stripLeading().startsWith("{"))) {
            return Format.Match.NO;
        }
        return FIRST_KEY.matcher(head).lookingAt() ? Format.Match.CERTAIN : Format.Match.POSSIBLE;
    }

    /** How many outermost arrays or objects begin here, each on a new line; 0 if it is no such JSON. */
    private static int countValues(String head) {
        byte[] bytes = head.getBytes(StandardCharsets.UTF_8);
        // This parser waits for more where the head ends, even inside a word.
        try (JsonParser in = RecordsReader.JSON.createNonBlockingByteArrayParser()) {
            ((ByteArrayFeeder) in.getNonBlockingInputFeeder()).feedInput(bytes, 0, bytes.length);
            int endLine = 0;
            int count = 0;
            for (int depth = 0; in.nextToken() != JsonToken.NOT_AVAILABLE; ) {
                JsonToken token = in.currentToken();
                int line = in.currentTokenLocation().getLineNr();
                if (depth == 0 && (line == endLine || !token.isStructStart())) {
                    return 0;
                }
                count += depth == 0 ? 1 : 0;
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                endLine = line;
            }
            return count;
        } catch (IOException notJson) {
            return 0;
        }
    }

    /** The format for a table that has the ending of JSON, which would be read as a table without this connector. */
    static Optional<Format> misnamedTable(Path source) throws IOException {
        List<String> lines =
                TextFile.peek(source).orElse("").strip().lines().limit(2).toList();
        boolean tabular = lines.size() == 2
                && lines.stream().noneMatch(line -> line.matches("\\s*[\\[{].*"))
                && Stream.of(",", ";", "\t").anyMatch(mark -> lines.stream().allMatch(line -> line.contains(mark)));
        if (tabular) {
            for (Format format : Formats.installed()) {
                if (format.recognize(source) == Format.Match.POSSIBLE) {
                    return Optional.of(format);
                }
            }
        }
        return Optional.empty();
    }
}
