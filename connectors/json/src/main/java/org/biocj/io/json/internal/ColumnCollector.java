package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Gathers the values of one key, or the items of its arrays, and finds their type. Rows that get none are missing. */
final class ColumnCollector {
    /** Records that share few keys would need memory in proportion to the square of their number. */
    private static final long MANY_CELLS = 1L << 25;

    private static final int CELLS_PER_VALUE = 500;

    private enum Kind {
        NOTHING,
        BOOLEANS,
        NUMBERS,
        STRINGS,
        OBJECTS,
        ARRAYS
    }

    private final String path;
    private final Set<String> textKeys;
    private final boolean asText;
    private final Consumer<String> notes;
    private final BitSet given = new BitSet();
    private NumberBuffer numbers = new NumberBuffer();
    private List<@Nullable String> strings = new ArrayList<>();
    private Map<String, ColumnCollector> fields = new LinkedHashMap<>();
    private @Nullable ColumnCollector items;
    private Kind kind = Kind.NOTHING;
    private boolean hasEmptyObject;
    private boolean hasSingles;
    private int firstLine;
    private int lastRow = -1;
    private long children;

    /** The rows before the first array. Each has a place among the items, which is a gap unless it had a value. */
    private int rowsAsItems;

    ColumnCollector(String path, Set<String> textKeys, Consumer<String> notes) {
        this.path = path;
        this.textKeys = textKeys;
        this.asText = textKeys.contains(path) || textKeys.contains("*");
        this.notes = notes;
    }

    /** Takes the value at which the parser stands. Rows come in rising order. jsonlite writes NULL as an empty object. */
    void add(JsonParser in, int row) throws IOException {
        if (row <= lastRow) {
            throw RecordsReader.error(in, "the key " + Text.quote(path) + " is repeated in one record");
        }
        lastRow = row;
        JsonToken token = in.hasToken(JsonToken.START_OBJECT) ? in.nextToken() : in.currentToken();
        if (token == JsonToken.VALUE_NULL || token == JsonToken.END_OBJECT) {
            hasEmptyObject |= token == JsonToken.END_OBJECT;
            return;
        } else if (token == JsonToken.START_ARRAY || items != null) {
            addList(in, row);
        } else if (token == JsonToken.FIELD_NAME) {
            require(Kind.OBJECTS, in);
            addObject(in, row);
        } else if (asText || token == JsonToken.VALUE_STRING) {
            addString(in, row);
        } else if (token.isBoolean()) {
            require(Kind.BOOLEANS, in);
            numbers.setWhole(row, token == JsonToken.VALUE_TRUE ? 1 : 0);
        } else {
            addNumber(in, row);
        }
        given.set(row);
    }

    /** The collector of one key of the objects here. */
    ColumnCollector field(String key) {
        kind = Kind.OBJECTS;
        ColumnCollector field = fields.get(key);
        if (field == null) {
            field = new ColumnCollector(path.isEmpty() ? key : path + "." + key, textKeys, notes);
            fields.put(key, field);
        }
        return field;
    }

    private void addObject(JsonParser in, int row) throws IOException {
        for (String key = in.currentName(); key != null; key = in.nextFieldName()) {
            ColumnCollector field = field(key);
            long cells = (row + 1L) * fields.size();
            children++;
            if (cells > MANY_CELLS && cells > CELLS_PER_VALUE * children) {
                throw RecordsReader.error(
                        in,
                        "the records share too few keys to be a table: " + (row + 1) + " of them have " + fields.size()
                                + " different ones" + (path.isEmpty() ? "" : " under " + Text.quote(path)));
            }
            in.nextToken();
            field.add(in, row);
        }
    }

    /** Many programs write one value bare, and several as an array. */
    private void addList(JsonParser in, int row) throws IOException {
        boolean isArray = in.hasToken(JsonToken.START_ARRAY);
        if (!hasSingles && (!isArray || (items == null && !given.isEmpty()))) {
            hasSingles = true;
            notes.accept("single values among the arrays of " + Text.quote(path) + " are read as lists of one");
        }
        ColumnCollector all = items == null ? startLists() : items;
        long start = children;
        if (!isArray) {
            all.add(in, Sizes.checked("reading JSON", children++));
        }
        while (isArray && in.nextToken() != JsonToken.END_ARRAY) {
            all.add(in, Sizes.checked("reading JSON", children++));
        }
        numbers.setWhole(row, children - start);
    }

    /** Hands the values so far to the collector of items. */
    private ColumnCollector startLists() {
        ColumnCollector all = new ColumnCollector(path, textKeys, notes);
        all.kind = kind;
        all.firstLine = firstLine;
        all.children = children;
        all.numbers = numbers;
        all.strings = strings;
        all.fields = fields;
        all.given.or(given);
        items = all;
        kind = Kind.ARRAYS;
        numbers = new NumberBuffer();
        fields = Map.of();
        given.stream().forEach(row -> numbers.setWhole(row, 1));
        rowsAsItems = given.length();
        children = rowsAsItems;
        return all;
    }

    private void addString(JsonParser in, int row) throws IOException {
        String text = in.getText();
        if (kind == Kind.NUMBERS && spellsNumber(text)) {
            setSpelt(in, row, text);
            return;
        }
        require(Kind.STRINGS, in);
        while (strings.size() < row) {
            strings.add(null);
        }
        strings.add(text);
    }

    private void addNumber(JsonParser in, int row) throws IOException {
        if (kind == Kind.STRINGS && strings.stream().allMatch(text -> text == null || spellsNumber(text))) {
            kind = Kind.NUMBERS;
            for (int i = 0; i < strings.size(); i++) {
                setSpelt(in, i, strings.get(i));
            }
            strings.clear();
        }
        require(Kind.NUMBERS, in);
        boolean exact;
        if (in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
            exact = numbers.setDouble(row, in.getDoubleValue());
        } else if (in.getNumberType() == JsonParser.NumberType.BIG_INTEGER || in.getLongValue() == LongList.MISSING) {
            exact = numbers.setHuge(row, in.getBigIntegerValue());
        } else {
            exact = numbers.setWhole(row, in.getLongValue());
        }
        requireExact(exact, in);
    }

    /** Among numbers, jsonlite writes these as strings. Without a number beside them they stay text. */
    private static boolean spellsNumber(String text) {
        return text.equals("NA") || Scalars.nonFinite(text) != null;
    }

    private void setSpelt(JsonParser in, int row, @Nullable String text) throws IOException {
        Double number = text == null ? null : Scalars.nonFinite(text);
        requireExact(number == null || numbers.setDouble(row, number), in);
    }

    private void requireExact(boolean exact, JsonParser in) throws IOException {
        if (!exact) {
            throw withTextRemedy(
                    in,
                    "with " + RecordsReader.describe(in) + ", neither longs nor doubles hold all numbers of "
                            + Text.quote(path) + " exactly");
        }
    }

    private void require(Kind found, JsonParser in) throws IOException {
        if (kind == Kind.NOTHING) {
            kind = found;
            firstLine = in.currentTokenLocation().getLineNr();
        } else if (kind != found) {
            boolean scalars = kind != Kind.OBJECTS && found != Kind.OBJECTS;
            String cause = "found " + RecordsReader.describe(in) + ", but " + Text.quote(path) + " holds "
                    + kind.name().toLowerCase(Locale.ROOT) + " since line " + firstLine;
            throw scalars ? withTextRemedy(in, cause) : RecordsReader.error(in, cause);
        }
    }

    private IOException withTextRemedy(JsonParser in, String cause) {
        return RecordsReader.error(
                in,
                Problem.of(Problem.Kind.INVALID, cause)
                        .withRemedy("%s reads them as text", Setting.reading("text", Text.fit(path, 60))));
    }

    boolean has(String key) {
        return path.equals(key)
                || (items != null && items.has(key))
                || fields.values().stream().anyMatch(field -> field.has(key));
    }

    Column build(int length) {
        return switch (kind) {
            case NOTHING ->
                hasEmptyObject
                        ? frame(length)
                        : asText ? StringList.adopt(new String[length]) : BooleanList.missing(length);
            case BOOLEANS -> numbers.booleans(length);
            case NUMBERS -> numbers.build(length);
            case STRINGS -> StringList.adopt(strings.toArray(new String[length]));
            case OBJECTS -> frame(length);
            case ARRAYS -> lists(length);
        };
    }

    private Column lists(int length) {
        Column all = Objects.requireNonNull(items).build((int) children);
        if (rowsAsItems > 0) {
            all = all.take(
                    Bioc.which(BooleanList.generate(all.length(), i -> false, i -> i >= rowsAsItems || given.get(i))));
        }
        return CompressedList.of(all, Partitioning.fromLengths(numbers.integers(length)));
    }

    BiocFrame frame(int length) {
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(length);
        fields.forEach((key, field) -> {
            Column column = field.build(length);
            if (key.equals(RecordsFormat.ROW_NAMES) && column instanceof StringList names) {
                frame.rowNames(Names.from(names));
            } else {
                frame.column(key, column);
            }
        });
        return frame.build();
    }
}
