package org.biocj.io.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.biocj.io.json.internal.Scalars;
import org.biocj.utils.DoubleList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value and the way to it, for errors. Keys may come in any order, so an object is parsed before it is read.
 * Jackson's own tree would lose -0 and repeated keys under some of a mapper's settings.
 */
final class Node {
    private final @Nullable Object value;
    private final @Nullable Node parent;
    private final Object step;

    private Node(@Nullable Object value, @Nullable Node parent, Object step) {
        this.value = value;
        this.parent = parent;
        this.step = step;
    }

    static Node parse(JsonParser in) throws IOException {
        return new Node(plain(in), null, "");
    }

    private static @Nullable Object plain(JsonParser in) throws IOException {
        JsonToken token = in.currentToken();
        if (token == null) {
            throw new JsonParseException(in, "the JSON is cut short");
        }
        return switch (token) {
            case START_OBJECT, FIELD_NAME -> {
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                String key = token == JsonToken.FIELD_NAME ? in.currentName() : in.nextFieldName();
                for (; key != null; key = in.nextFieldName()) {
                    if (fields.containsKey(key)) {
                        throw new JsonParseException(in, "the key " + Text.quote(key) + " is repeated");
                    }
                    in.nextToken();
                    fields.put(key, plain(in));
                }
                yield fields;
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    items.add(plain(in));
                }
                yield items;
            }
            case VALUE_NUMBER_INT -> in.getNumberValue();
            case VALUE_NUMBER_FLOAT -> Double.valueOf(in.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(token == JsonToken.VALUE_TRUE);
            case VALUE_NULL -> null;
            default -> in.getText();
        };
    }

    /** A Map, List, String, Boolean or Number; null if it is null or absent. */
    @Nullable
    Object value() {
        return value;
    }

    boolean isNull() {
        return value == null;
    }

    Node get(String key) {
        return new Node(as(Map.class, "an object with a \"type\"").get(key), this, key);
    }

    /** Refuses other keys than these and "type": they may be misspelt, and their data would be lost. */
    void allow(String... keys) {
        for (Object key : as(Map.class, "an object").keySet()) {
            if (!key.equals("type") && !List.of(keys).contains(key)) {
                throw error("the key " + Text.quote(key.toString()) + " is none of " + String.join(", ", keys));
            }
        }
    }

    int size() {
        return as(List.class, "an array").size();
    }

    Node get(int index) {
        return new Node(as(List.class, "an array").get(index), this, index);
    }

    /** What a function makes of each item of an array; null stays null. */
    <T> List<@Nullable T> map(Function<Node, T> function) {
        List<@Nullable T> results = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            Node item = get(i);
            results.add(item.isNull() ? null : function.apply(item));
        }
        return results;
    }

    String text() {
        return as(String.class, "a string");
    }

    boolean bool() {
        return as(Boolean.class, "true or false");
    }

    double number() {
        if (value == null) {
            return DoubleList.MISSING;
        }
        Double special = value instanceof String text ? Scalars.nonFinite(text) : null;
        return special != null ? special : as(Number.class, "a number").doubleValue();
    }

    long whole(long min, long max) {
        String expected = "a whole number from " + min + " to " + max;
        try {
            long whole =
                    value instanceof Integer small ? small : new BigDecimal(String.valueOf(value)).longValueExact();
            if (whole < min || whole > max) {
                throw unexpected(expected);
            }
            return whole;
        } catch (ArithmeticException | NumberFormatException e) {
            throw unexpected(expected);
        }
    }

    int integer() {
        return (int) whole(-Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** A string, read as a date or a time. */
    <T> T parsed(Function<String, T> parser, String expected) {
        try {
            return parser.apply(as(String.class, expected));
        } catch (DateTimeException e) {
            throw unexpected(expected);
        }
    }

    private <T> T as(Class<T> type, String expected) {
        if (!type.isInstance(value)) {
            throw unexpected(expected);
        }
        return type.cast(value);
    }

    IllegalArgumentException unexpected(String expected) {
        String found = value instanceof Map
                ? "an object"
                : value instanceof List
                        ? "an array"
                        : value instanceof String text ? Text.quote(text) : Objects.toString(value, "nothing");
        return error("found " + found + ", but " + expected + " is expected");
    }

    IllegalArgumentException error(String problem) {
        return new IllegalArgumentException(parent == null ? problem : "at " + path() + ": " + problem);
    }

    private String path() {
        return parent == null ? "" : parent.path() + "/" + step;
    }
}
