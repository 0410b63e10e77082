package org.biocj.io.wobbegong;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.nio.ByteOrder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;

/** One folder's summary.json. Each getter checks what it finds; a dot in a key leads into an object. */
record Summary(Source source, String folder, JsonNode json) {
    static final String FILE = "summary.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The folder is empty or ends with a slash. */
    static Summary read(Source source, String folder) throws IOException {
        try (InputStream in = source.open(folder + FILE)) {
            return new Summary(source, folder, JSON.readTree(in));
        } catch (IOException e) {
            throw failure(source.locate(folder + FILE), e);
        }
    }

    static void write(Path folder, Map<String, Object> fields) throws IOException {
        Files.write(folder.resolve(FILE), JSON.writeValueAsBytes(new TreeMap<>(fields)));
    }

    /** The same failure in one line that says where it happened. */
    static IOException failure(String place, IOException cause) {
        if (Thread.currentThread().isInterrupted()) {
            return new InterruptedIOException("interrupted");
        }
        String reason;
        if (cause instanceof BadFileException) {
            return new BadFileException(Problem.of(cause).at(place), cause);
        } else if (cause instanceof StreamConstraintsException) {
            return new BadFileException(
                    Problem.of(Problem.Kind.LIMIT, "its JSON is nested too deeply, or has too long a value")
                            .at(place),
                    cause);
        } else if (cause instanceof JsonProcessingException syntax) {
            String detail = syntax.getOriginalMessage().lines().findFirst().orElse("");
            return new BadFileException(
                    Problem.of(Problem.Kind.DAMAGE, "it is not JSON: " + detail).at(place), cause);
        } else if (cause instanceof NoSuchFileException) {
            reason = "there is no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof SocketTimeoutException) {
            reason = "the server timed out";
        } else {
            reason = Problem.of(cause).cause();
        }
        return new BadFileException(Problem.of(Problem.Kind.INVALID, reason).at(place), cause);
    }

    Summary child(String path) throws IOException {
        return read(source, folder + path + "/");
    }

    IOException invalid(String problem) {
        return new BadFileException(Problem.of(Problem.Kind.DAMAGE, problem).at(source.locate(folder + FILE)));
    }

    private JsonNode field(String key, Predicate<JsonNode> valid, String expected) throws IOException {
        JsonNode node = json.at("/" + key.replace('.', '/'));
        if (!valid.test(node)) {
            String found = node.isMissingNode() ? "absent" : Text.fit(node.toString(), 40);
            throw invalid(key + " is " + found + ", but " + expected + " is expected");
        }
        return node;
    }

    private static boolean isCount(JsonNode node) {
        return node.canConvertToExactIntegral() && node.canConvertToInt() && node.intValue() >= 0;
    }

    int count(String key) throws IOException {
        return field(key, Summary::isCount, "a count").intValue();
    }

    void requireCount(String key, int expected) throws IOException {
        field(key, node -> isCount(node) && node.intValue() == expected, Integer.toString(expected));
    }

    boolean flag(String key) throws IOException {
        return field(key, JsonNode::isBoolean, "true or false").booleanValue();
    }

    String choice(String key, String... choices) throws IOException {
        return field(key, node -> List.of(choices).contains(node.asText()), String.join(" or ", choices))
                .asText();
    }

    ByteOrder byteOrder() throws IOException {
        return choice("byte_order", "little_endian", "big_endian").equals("big_endian")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
    }

    Encoding type() throws IOException {
        return encoding(choice("type", "boolean", "integer", "double", "string"));
    }

    private static Encoding encoding(String label) {
        return Encoding.valueOf(label.toUpperCase(Locale.ROOT));
    }

    private Stream<JsonNode> array(String key, Predicate<JsonNode> valid, String items) throws IOException {
        return field(key, node -> node.isArray() && node.valueStream().allMatch(valid), "an array of " + items)
                .valueStream();
    }

    /** R writes a missing name as null. */
    List<String> names(String key) throws IOException {
        return array(key, node -> node.isTextual() || node.isNull(), "strings")
                .map(node -> node.isNull() ? "NA" : node.asText())
                .toList();
    }

    List<Encoding> types(String key, int length) throws IOException {
        List<Encoding> types = array(key, node -> node.asText().matches("boolean|integer|double|string"), "types")
                .map(node -> encoding(node.asText()))
                .toList();
        requireLength(key, types.size(), length);
        return types;
    }

    int[] sizes(String key) throws IOException {
        return array(key, Summary::isCount, "counts")
                .mapToInt(JsonNode::intValue)
                .toArray();
    }

    int[] sizes(String key, int length) throws IOException {
        int[] sizes = sizes(key);
        requireLength(key, sizes.length, length);
        return sizes;
    }

    private void requireLength(String key, int length, int expected) throws IOException {
        if (length != expected) {
            throw invalid(key + " has length " + length + ", but " + expected + " is expected");
        }
    }
}
