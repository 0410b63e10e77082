package org.biocj.io.zarr;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** A value in a store's metadata: a map, a list, a string, a number, a boolean or null. An absent one is null too. */
record Json(String name, @Nullable Object value) {
    static final Json ABSENT = new Json("", null);

    /** Python writes NaN as it is. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** What a byte of JSON can take in memory, once parsed. */
    private static final int GROWTH = 8;

    static Json read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        Faults.affordable(name, (double) Files.size(file) * GROWTH);
        try (JsonParser in = FACTORY.createParser(Files.readAllBytes(file))) {
            Object value = in.nextToken() == JsonToken.START_OBJECT ? parse(in) : null;
            if (value == null || in.nextToken() != null) {
                throw Faults.damage(name + " is not one object of JSON");
            }
            return new Json(name, value);
        } catch (StreamConstraintsException e) {
            throw new ProblemException(
                    Problem.of(Problem.Kind.LIMIT, name + " is nested too deeply, or has too long a value"), e);
        } catch (JsonProcessingException | CharConversionException e) {
            throw new ProblemException(Faults.damage(name + " is no valid JSON").problem(), e);
        }
    }

    private static @Nullable Object parse(JsonParser in) throws IOException {
        return switch (in.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> map = new LinkedHashMap<>();
                while (in.nextToken() == JsonToken.FIELD_NAME) {
                    String key = in.currentName();
                    in.nextToken();
                    map.put(key, parse(in));
                }
                yield map;
            }
            case START_ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    list.add(parse(in));
                }
                yield list;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            case VALUE_STRING -> in.getText();
            default -> null;
        };
    }

    /** A map of alternating keys and values, in their order. */
    static Map<String, Object> object(Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put((String) pairs[i], pairs[i + 1]);
        }
        return map;
    }

    /** How version 3 names a codec, a type or a grid, with its settings. */
    static Map<String, Object> configured(String name, Object... pairs) {
        return object("name", name, "configuration", object(pairs));
    }

    static void write(Path file, Map<String, Object> value) throws IOException {
        try (JsonGenerator out = FACTORY.createGenerator(Files.newOutputStream(file))) {
            write(out, value);
        }
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName((String) entry.getKey());
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof long[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else {
            out.writeObject(value);
        }
    }

    Json get(String key) {
        return new Json(key, value instanceof Map<?, ?> map ? map.get(key) : null);
    }

    Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        if (value instanceof Map<?, ?> map) {
            map.keySet().forEach(key -> keys.add((String) key));
        }
        return keys;
    }

    List<Json> items() {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> new Json(name, item)).toList();
        }
        throw wrong();
    }

    String text() {
        if (value instanceof String text) {
            return text;
        }
        throw wrong();
    }

    /** One of the given words, of which the first is the default. */
    String choice(String... words) {
        String word = value == null ? words[0] : text();
        if (!List.of(words).contains(word)) {
            throw Faults.unsupported("the " + name + " " + Text.quote(word));
        }
        return word;
    }

    /** A whole number that is not negative. */
    long size() {
        if ((value instanceof Integer || value instanceof Long) && ((Number) value).longValue() >= 0) {
            return ((Number) value).longValue();
        }
        throw wrong();
    }

    long[] sizes() {
        return items().stream().mapToLong(Json::size).toArray();
    }

    /** The name of a codec, a type or a grid of version 3, which can stand alone. */
    Json label() {
        return value instanceof Map ? new Json(name, get("name").value) : this;
    }

    Json setting(String key) {
        return get("configuration").get(key);
    }

    ProblemException wrong() {
        return Faults.damage("its metadata has no valid " + name);
    }
}
