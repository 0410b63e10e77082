package org.biocj.io.arrow.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.vector.types.pojo.Field;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** What Arrow's types cannot say, kept in the metadata of a schema or a field. */
final class SchemaNotes {
    static final String ROW_NAMES = "biocj:row_names";
    static final String COLUMN_NAMES = "biocj:column_names";
    static final String TYPE = "biocj:type";
    static final String UNIT = "biocj:unit";
    static final String COMPLEX = "complex";
    static final String RAW = "raw";
    static final String ZONELESS = "zoneless";
    private static final String POLARS_ENUM = "_PL_ENUM_VALUES2";

    /** A categorical of polars that has no name, no namespace and the usual codes. */
    private static final Map.Entry<String, String> POLARS_PLAIN = Map.entry("_PL_CATEGORICAL2", "0;0;u32;");

    private SchemaNotes() {}

    static boolean hasType(Field field, String type) {
        return type.equals(field.getMetadata().get(TYPE));
    }

    static Map<String, String> ofColumnNames(Names names) {
        return names.isPresent()
                ? Map.of(
                        COLUMN_NAMES,
                        new ObjectMapper().valueToTree(names.values().asList()).toString())
                : Map.of();
    }

    static Names columnNames(Field field) {
        var names = StringList.builder();
        parse(field.getMetadata().get(COLUMN_NAMES))
                .ifPresent(array -> array.forEach(name -> names.add(name.textValue())));
        StringList values = names.build();
        return values.length() == 0 ? Names.NONE : Names.from(values);
    }

    /** The column that holds the row names, by our own note or by that of pandas. */
    static Optional<String> rowNamesColumn(Map<String, String> metadata) {
        return Optional.ofNullable(metadata.get(ROW_NAMES))
                .or(() -> parse(metadata.get("pandas"))
                        .map(pandas -> pandas.path("index_columns"))
                        .filter(index -> index.size() == 1)
                        .map(index -> index.path(0).textValue()));
    }

    /** Makes an ordered factor an enum of polars, which would otherwise sort and compare it by the alphabet. */
    static Map<String, String> ofFactor(Factor factor) {
        StringList levels = factor.levels();
        if (!factor.isOrdered() || levels.hasMissing() || levels.utf8().mayHaveSurrogates()) {
            return Map.of();
        }
        StringBuilder noted = new StringBuilder();
        for (String level : levels.asList()) {
            noted.append(level.getBytes(StandardCharsets.UTF_8).length)
                    .append(';')
                    .append(level);
        }
        return Map.of(POLARS_ENUM, noted.toString());
    }

    /** The levels of an enum of polars. Each is noted as its length in bytes, a semicolon and its text. */
    static Optional<StringList> enumLevels(Field field) {
        String noted = field.getMetadata().get(POLARS_ENUM);
        if (noted == null || field.getDictionary() == null) {
            return Optional.empty();
        }
        byte[] bytes = noted.getBytes(StandardCharsets.UTF_8);
        Utf8Builder levels = new Utf8Builder();
        for (int at = 0; at < bytes.length; ) {
            long count = 0;
            while (at < bytes.length && Character.isDigit(bytes[at]) && count < bytes.length) {
                count = 10 * count + bytes[at++] - '0';
            }
            if (count >= bytes.length - at || bytes[at++] != ';' || !Utf8Strings.isValid(bytes, at, at + (int) count)) {
                return Optional.empty();
            }
            levels.add(bytes, at, at + (int) count);
            at += (int) count;
        }
        return Optional.of(StringList.adopt(levels.build()));
    }

    /** The keys of a field's metadata that hold something which a column does not. */
    static List<String> foreignKeys(Field field) {
        if (field.getMetadata().isEmpty()) {
            return List.of();
        }
        Map<String, String> unread = new HashMap<>(field.getMetadata());
        unread.entrySet().remove(POLARS_PLAIN);
        enumLevels(field).ifPresent(levels -> unread.remove(POLARS_ENUM));
        return foreignKeys(unread);
    }

    /** The keys of metadata that holds something which a frame does not. */
    static List<String> foreignKeys(Map<String, String> metadata) {
        return metadata.keySet().stream()
                .filter(key -> !key.startsWith("biocj:"))
                .filter(key -> !key.equals("pandas")
                        || parse(metadata.get(key)).filter(SchemaNotes::isPlain).isEmpty())
                .toList();
    }

    /** Whether pandas notes no attributes, and no index but one without a name: labels, or the count from 0. */
    private static boolean isPlain(JsonNode pandas) {
        JsonNode levels = pandas.path("index_columns");
        JsonNode index = levels.path(0);
        boolean counts = !index.hasNonNull("name")
                && index.path("start").asInt(0) == 0
                && index.path("step").asInt(1) == 1;
        return pandas.path("attributes").isEmpty()
                && levels.size() <= 1
                && (index.isTextual() ? index.asText().equals("__index_level_0__") : counts);
    }

    private static Optional<JsonNode> parse(@Nullable String json) {
        try {
            return json == null ? Optional.empty() : Optional.of(new ObjectMapper().readTree(json));
        } catch (JsonProcessingException notOurs) {
            return Optional.empty();
        }
    }
}
