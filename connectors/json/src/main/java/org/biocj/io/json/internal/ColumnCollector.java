package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.utils.LongList;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the values of one key, or the items of its arrays, and finds their type. Rows that get no value take no room.
 * {@link Columns} makes a column of the collectors of all blocks.
 */
final class ColumnCollector {
    /** Records that share few keys would need memory in proportion to the square of their number. */
    private static final long MANY_CELLS = 1L << 25;

    private static final int CELLS_PER_VALUE = 500;

    enum Kind {
        NOTHING,
        BOOLEANS,
        NUMBERS,
        STRINGS,
        OBJECTS,
        ARRAYS
    }

    final Key key;
    Kind kind = Kind.NOTHING;

    /** The numbers, booleans, or lengths of arrays. */
    NumberBuffer numbers = new NumberBuffer();

    Map<String, ColumnCollector> fields = Map.of();

    @Nullable
    ColumnCollector items;

    boolean hasEmptyObject;
    boolean hasSingles;

    /** How many values the fields or the items were given. */
    long children;

    /** The rows before the first array. Each has a place among the items, which is a gap unless it had a value. */
    int rowsAsItems;

    /** The row after the last that has a value. */
    int givenEnd;

    /** The earlier rows that have none. */
    private BitSet gaps = new BitSet(0);

    private int firstLine;
    private int firstString;
    private int stringCount;
    private int lastRow = -1;
    private byte @Nullable [] ascii;

    /** The field that came first in the last object, and the one that followed this. The parser checks a guess quickly. */
    private @Nullable ColumnCollector firstField;

    private @Nullable ColumnCollector successor;

    ColumnCollector(Key key) {
        this.key = key;
    }

    /** Takes the value at which the parser stands. Rows come in rising order. jsonlite writes NULL as an empty object. */
    void add(JsonParser in, int row) throws IOException {
        if (row <= lastRow) {
            throw RecordsReader.error(in, "the key " + Text.quote(key.path()) + " is repeated in one record");
        }
        lastRow = row;
        ColumnCollector first = in.hasToken(JsonToken.START_OBJECT) ? advance(in, firstField) : null;
        JsonToken token = in.currentToken();
        if (token == JsonToken.VALUE_NULL || token == JsonToken.END_OBJECT) {
            hasEmptyObject |= token == JsonToken.END_OBJECT;
            return;
        } else if (token == JsonToken.START_ARRAY || items != null) {
            addList(in);
        } else if (token == JsonToken.FIELD_NAME) {
            require(Kind.OBJECTS, in);
            addObject(in, row, first);
        } else if (token == JsonToken.VALUE_STRING || key.asText) {
            addString(in);
        } else if (token.isBoolean()) {
            require(Kind.BOOLEANS, in);
            numbers.addWhole(token == JsonToken.VALUE_TRUE ? 1 : 0);
        } else {
            addNumber(in);
        }
        if (row > givenEnd) {
            gaps.set(givenEnd, row);
        }
        givenEnd = row + 1;
    }

    boolean isGiven(int row) {
        return row < givenEnd && !gaps.get(row);
    }

    int givenCount() {
        return givenEnd - gaps.cardinality();
    }

    /** The collector of one key of the objects here. */
    ColumnCollector field(String name) {
        kind = Kind.OBJECTS;
        ColumnCollector field = fields.get(name);
        if (field == null) {
            field = new ColumnCollector(key.child(name));
            fields = fields.isEmpty() ? new LinkedHashMap<>() : fields;
            fields.put(name, field);
        }
        return field;
    }

    /** Moves to the next key or the end of an object, and gives the guess if it was right. */
    private static @Nullable ColumnCollector advance(JsonParser in, @Nullable ColumnCollector guess)
            throws IOException {
        if (guess == null) {
            in.nextToken();
            return null;
        }
        return in.nextFieldName(guess.key.name) ? guess : null;
    }

    private void addObject(JsonParser in, int row, @Nullable ColumnCollector first) throws IOException {
        ColumnCollector field = first == null ? field(in.currentName()) : first;
        firstField = field;
        while (true) {
            if (shareTooFewKeys(row + 1L, fields.size(), ++children)) {
                throw tooFewKeys(in, row + 1);
            }
            in.nextToken();
            field.add(in, row);
            ColumnCollector next = advance(in, field.successor);
            if (next == null) {
                if (in.hasToken(JsonToken.END_OBJECT)) {
                    return;
                }
                next = field(in.currentName());
                field.successor = next;
            }
            field = next;
        }
    }

    static boolean shareTooFewKeys(long rows, int keys, long values) {
        return rows * keys > MANY_CELLS && rows * keys > CELLS_PER_VALUE * values;
    }

    private IOException tooFewKeys(JsonParser in, int rows) {
        String cause = "the records share too few keys to be a table: " + rows + " of them have " + fields.size()
                + " different ones" + (key.path().isEmpty() ? "" : " under " + Text.quote(key.path()));
        return RecordsReader.error(in, Problem.of(Problem.Kind.LIMIT, cause));
    }

    /** Many programs write one value bare, and several as an array. */
    private void addList(JsonParser in) throws IOException {
        boolean isArray = in.hasToken(JsonToken.START_ARRAY);
        hasSingles |= !isArray;
        ColumnCollector all = becomeLists();
        long start = children;
        if (!isArray) {
            all.add(in, Sizes.checked("reading JSON", children++));
        }
        while (isArray && in.nextToken() != JsonToken.END_ARRAY) {
            all.add(in, Sizes.checked("reading JSON", children++));
        }
        numbers.addWhole(children - start);
    }

    /** The collector of items. If there is none yet, the values so far are handed to it. */
    ColumnCollector becomeLists() {
        if (items != null) {
            return items;
        }
        ColumnCollector all = new ColumnCollector(key);
        all.kind = kind;
        all.firstLine = firstLine;
        all.children = children;
        all.numbers = numbers;
        all.firstString = firstString;
        all.stringCount = stringCount;
        all.fields = fields;
        all.gaps = (BitSet) gaps.clone();
        all.givenEnd = givenEnd;
        items = all;
        kind = Kind.ARRAYS;
        hasSingles = givenEnd > 0;
        numbers = new NumberBuffer();
        fields = Map.of();
        firstField = null;
        for (int i = givenCount(); i > 0; i--) {
            numbers.addWhole(1);
        }
        rowsAsItems = givenEnd;
        children = rowsAsItems;
        return all;
    }

    private void addString(JsonParser in) throws IOException {
        if (kind == Kind.NUMBERS && spellsNumber(in.getText())) {
            requireExact(addSpelt(in.getText()), in);
            return;
        }
        require(Kind.STRINGS, in);
        if (stringCount++ == 0) {
            firstString = key.strings().length();
        }
        char[] text = in.getTextCharacters();
        int from = in.getTextOffset();
        int length = in.getTextLength();
        if (ascii == null || ascii.length < length) {
            ascii = new byte[length + Long.BYTES];
        }
        byte[] bytes = ascii;
        int allBits = 0;
        for (int i = 0; i < length; i++) {
            allBits |= text[from + i];
            bytes[i] = (byte) text[from + i];
        }
        if (allBits <= Byte.MAX_VALUE) {
            key.strings().add(bytes, 0, length);
        } else {
            key.strings().add(in.getText());
        }
    }

    /** The strings here, among all that the thread has found under the key. */
    Utf8Strings stringsAmong(Utf8Strings all) {
        return all.window(firstString, stringCount);
    }

    private void addNumber(JsonParser in) throws IOException {
        if (kind == Kind.STRINGS) {
            becomeNumbersIfSpelt();
        }
        require(Kind.NUMBERS, in);
        boolean exact;
        if (in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
            exact = numbers.addDouble(in.getDoubleValue());
        } else if (in.getNumberType() == JsonParser.NumberType.BIG_INTEGER || in.getLongValue() == LongList.MISSING) {
            exact = numbers.addHuge(in.getBigIntegerValue());
        } else {
            exact = numbers.addWhole(in.getLongValue());
        }
        requireExact(exact, in);
    }

    /** For strings that turn out to stand among numbers. */
    void becomeNumbersIfSpelt() {
        Utf8Strings strings = stringsAmong(key.strings().soFar());
        if (IntStream.range(0, stringCount).allMatch(i -> spellsNumber(String.valueOf(strings.getOrNull(i))))) {
            kind = Kind.NUMBERS;
            IntStream.range(0, stringCount).forEach(i -> addSpelt(String.valueOf(strings.getOrNull(i))));
        }
    }

    /** Among numbers, jsonlite writes these as strings. Without a number beside them they stay text. */
    private static boolean spellsNumber(String text) {
        return text.equals("NA") || Scalars.nonFinite(text) != null;
    }

    private boolean addSpelt(String text) {
        Double number = Scalars.nonFinite(text);
        if (number == null) {
            numbers.addMissing();
        }
        return number == null || numbers.addDouble(number);
    }

    private void requireExact(boolean exact, JsonParser in) throws IOException {
        if (!exact) {
            throw withTextRemedy(
                    in,
                    "with " + RecordsReader.describe(in) + ", neither longs nor doubles hold all numbers of "
                            + Text.quote(key.path()) + " exactly");
        }
    }

    private void require(Kind found, JsonParser in) throws IOException {
        if (kind != found) {
            begin(found, in);
        }
    }

    private void begin(Kind found, JsonParser in) throws IOException {
        if (kind != Kind.NOTHING) {
            boolean scalars = kind != Kind.OBJECTS && found != Kind.OBJECTS;
            String cause = "found " + RecordsReader.describe(in) + ", but " + Text.quote(key.path()) + " holds "
                    + kind.name().toLowerCase(Locale.ROOT) + " since line " + firstLine;
            throw scalars ? withTextRemedy(in, cause) : RecordsReader.error(in, cause);
        }
        kind = found;
        firstLine = in.currentTokenLocation().getLineNr();
    }

    private IOException withTextRemedy(JsonParser in, String cause) {
        return RecordsReader.error(
                in,
                Problem.of(Problem.Kind.INVALID, cause)
                        .withRemedy("%s reads them as text", Setting.reading("text", Text.fit(key.path(), 60))));
    }
}
