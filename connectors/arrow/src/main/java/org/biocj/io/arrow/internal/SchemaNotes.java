package org.biocj.io.arrow.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.vector.types.pojo.Field;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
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
