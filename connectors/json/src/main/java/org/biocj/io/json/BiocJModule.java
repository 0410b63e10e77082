package org.biocj.io.json;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.ser.impl.UnknownSerializer;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import com.fasterxml.jackson.databind.ser.std.IterableSerializer;
import com.fasterxml.jackson.databind.ser.std.JsonValueSerializer;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/**
 * Teaches Jackson to write and read typed lists, factors, names, run-length lists, named lists, frames, compressed
 * lists and matrices without loss, alone or as fields of your own classes. BiocJ's other types give an error.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
 * String json = mapper.writeValueAsString(IntegerList.of(1, 2));    // {"type":"integer","values":[1,2]}
 * IntegerList back = mapper.readValue(json, IntegerList.class);
 * }</pre>
 */
public final class BiocJModule extends Module {
    private final Consumer<String> warnings;

    /** The module that {@code findAndRegisterModules} finds. It logs its warnings through {@link System.Logger}. */
    public BiocJModule() {
        this(FormatOptions.defaults()::warn);
    }

    /**
     * A module for {@code registerModule} that tells a listener what JSON does not hold: the {@link Extras} of a value
     * that came from a file, such as R's extra attributes.
     */
    public BiocJModule(Consumer<String> warnings) {
        this.warnings = Objects.requireNonNull(warnings, "warnings");
    }

    @Override
    public String getModuleName() {
        return "BiocJ";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        JsonSerializer<Object> serializer = new TypedSerializer(warnings);
        context.addSerializers(new Serializers.Base() {
            @Override
            public @Nullable JsonSerializer<?> findSerializer(
                    SerializationConfig config, JavaType type, BeanDescription bean) {
                return TypedWriter.writes(type.getRawClass()) ? serializer : null;
            }
        });
        // Refusing only in place of Jackson's fallback lets users bring a serializer for ranges or experiments.
        context.addBeanSerializerModifier(new Refusal(serializer));
        context.addDeserializers(new Deserializers.Base() {
            @Override
            public @Nullable JsonDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription bean) {
                return TypedReader.reads(type.getRawClass()) ? new TypedDeserializer(type) : null;
            }
        });
    }

    private static final class Refusal extends BeanSerializerModifier {
        private static final long serialVersionUID = 1;
        private final transient JsonSerializer<?> refusing;

        Refusal(JsonSerializer<?> refusing) {
            this.refusing = refusing;
        }

        @Override
        public JsonSerializer<?> modifySerializer(
                SerializationConfig config, BeanDescription bean, JsonSerializer<?> found) {
            Class<?> type = bean.getBeanClass();
            boolean ours = type.getName().startsWith("org.biocj.")
                    && !type.isRecord()
                    && Stream.of(Column.class, Extensible.class, Subscript.class)
                            .anyMatch(kind -> kind.isAssignableFrom(type));
            boolean fallback = found instanceof BeanSerializerBase
                    || found instanceof UnknownSerializer
                    || found instanceof IterableSerializer
                    || found instanceof JsonValueSerializer;
            return ours && fallback ? refusing : found;
        }
    }
}
