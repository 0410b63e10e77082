package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** How a table lies in JSON. The names are those of pandas, but for {@code ARRAYS}, which is R's "columns". */
enum Orient {
    RECORDS("one row"),
    ARRAYS("an array for each column"),
    COLUMNS("an object for each column"),
    INDEX("an object for each row"),
    SPLIT("pandas' layout \"split\""),
    TABLE("pandas' layout \"table\", without its schema");

    /** How a file that is one object is read. */
    final String reading;

    Orient(String reading) {
        this.reading = reading;
    }

    static Orient named(String setting) {
        return switch (setting) {
            case "records" -> RECORDS;
            case "columns" -> COLUMNS;
            case "index" -> INDEX;
            default ->
                throw new IllegalArgumentException(
                        "the setting orient is " + Text.quote(setting) + ", but records, columns or index is expected");
        };
    }

    /** Looks through a file's first object, and stops as soon as that can only be a record. */
    static Orient of(JsonParser in) throws IOException {
        if (in.nextToken() != JsonToken.START_OBJECT) {
            return RECORDS;
        }
        List<String> keys = new ArrayList<>();
        Set<Integer> heights = new HashSet<>();
        Grid grid = new Grid();
        boolean hasArray = false;
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
            if (in.nextToken().isScalarValue() || (hasArray && keys.size() > RecordsReader.MAX_KEYS)) {
                return RECORDS;
            }
            keys.add(key);
            hasArray |= in.hasToken(JsonToken.START_ARRAY);
            measure(in, heights, grid);
        }
        if (in.nextToken() != null || keys.isEmpty()) {
            return RECORDS;
        } else if (!hasArray) {
            return grid.orient(keys);
        } else if (keys.containsAll(List.of("columns", "data"))
                && Set.of("columns", "index", "data").containsAll(keys)) {
            return SPLIT;
        }
        return keys.equals(List.of("schema", "data")) ? TABLE : heights.size() == 1 ? ARRAYS : RECORDS;
    }

    /** Passes over a value, and adds the lengths of the arrays in it, or -1 for a value outside any. */
    private static void measure(JsonParser in, Set<Integer> heights, @Nullable Grid grid) throws IOException {
        int count = 0;
        if (in.hasToken(JsonToken.START_OBJECT)) {
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                JsonToken token = in.nextToken();
                if (grid != null) {
                    grid.add(count++, key, token.isBoolean() ? JsonToken.VALUE_TRUE : token);
                }
                measure(in, heights, null);
            }
        } else if (in.hasToken(JsonToken.START_ARRAY)) {
            for (; in.nextToken() != JsonToken.END_ARRAY; in.skipChildren()) {
                count++;
            }
            heights.add(count);
        } else {
            heights.add(-1);
        }
    }

    /** An object of objects. Its columns run in the direction in which values keep one type. */
    private static final class Grid {
        private final List<String> innerKeys = new ArrayList<>();
        private final List<JsonToken> typeAcross = new ArrayList<>();
        private JsonToken typeWithin = JsonToken.VALUE_NULL;
        private boolean sameKeys = true;
        private boolean sameAcross = true;
        private boolean sameWithin = true;

        void add(int position, String key, JsonToken type) {
            if (position == innerKeys.size()) {
                innerKeys.add(key);
                typeAcross.add(JsonToken.VALUE_NULL);
            }
            sameKeys &= innerKeys.get(position).equals(key);
            typeWithin = position == 0 ? JsonToken.VALUE_NULL : typeWithin;
            if (type != JsonToken.VALUE_NULL) {
                JsonToken earlier = typeAcross.set(position, type);
                sameAcross &= earlier == JsonToken.VALUE_NULL || earlier == type;
                sameWithin &= typeWithin == JsonToken.VALUE_NULL || typeWithin == type;
                typeWithin = type;
            }
        }

        Orient orient(List<String> outerKeys) {
            if (areNumbers(innerKeys) != areNumbers(outerKeys)) {
                return areNumbers(innerKeys) ? COLUMNS : INDEX;
            } else if (sameKeys && sameWithin != sameAcross && outerKeys.size() > 1 && innerKeys.size() > 1) {
                return sameWithin ? COLUMNS : INDEX;
            }
            throw Problem.doubt(
                            "it holds one object of objects, which may be columns, rows, or the fields of one record")
                    .withRemedy(
                            "use %s, which is how pandas writes by default, or %s, or %s",
                            Setting.reading("orient", "columns"),
                            Setting.reading("orient", "index"),
                            Setting.reading("orient", "records"))
                    .exception();
        }

        private static boolean areNumbers(List<String> keys) {
            return keys.stream().allMatch(key -> !key.isEmpty() && key.chars().allMatch(Character::isDigit));
        }
    }
}
