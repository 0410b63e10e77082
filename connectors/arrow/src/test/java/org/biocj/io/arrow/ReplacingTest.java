package org.biocj.io.arrow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.ipc.WriteChannel;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file is written over only if its schema says nothing that a frame forgets. */
class ReplacingTest {
    @TempDir
    Path folder;

    private Path file(int bits, Map<String, String> ofField, Map<String, String> ofSchema) throws IOException {
        return file(new FieldType(true, new ArrowType.Int(bits, true), null, ofField), ofSchema);
    }

    /** As polars writes an enum without rows: it has no dictionary. */
    private Path enumFile(String levels) throws IOException {
        DictionaryEncoding codes = new DictionaryEncoding(0, true, new ArrowType.Int(8, false));
        return file(new FieldType(true, ArrowType.Utf8.INSTANCE, codes, Map.of("_PL_ENUM_VALUES2", levels)), Map.of());
    }

    private Path file(FieldType type, Map<String, String> ofSchema) throws IOException {
        Path file = folder.resolve("a.arrows");
        Field field = new Field("n", type, List.of());
        try (WriteChannel out = new WriteChannel(Channels.newChannel(Files.newOutputStream(file)))) {
            MessageSerializer.serialize(out, new Schema(List.of(field), ofSchema));
        }
        return file;
    }

    private static Map<String, String> pandasFrom(int start) {
        return Map.of("pandas", "{\"index_columns\": [{\"name\": null, \"start\": " + start + ", \"step\": 1}]}");
    }

    private static void assertRefused(Path file) throws IOException {
        BiocFrame frame = Formats.read(file, BiocFrame.class);
        assertThat(Problem.of(catchThrowable(() -> Formats.write(frame, file))).kind())
                .isEqualTo(Problem.Kind.LOSS);
    }

    private static void assertReplaced(Path file) throws IOException {
        BiocFrame frame = Formats.read(file, BiocFrame.class);
        Formats.write(frame.withColumn("copy", frame.column(0)), file);
        assertThat(Formats.read(file, BiocFrame.class).columnCount()).isEqualTo(2);
    }

    @Test
    void metadataAndNarrowTypesAreNotDestroyed() throws IOException {
        assertRefused(file(32, Map.of(), Map.of("lab", "ours")));
        assertRefused(file(32, Map.of("unit", "mm"), Map.of()));
        assertRefused(file(32, Map.of(), pandasFrom(100)));
        assertRefused(file(8, Map.of(), Map.of()));
    }

    @Test
    void anEnumOfPolarsKeepsItsLevels() throws IOException {
        Path file = enumFile("1;z4;é;x1;a1;q");
        assertReplaced(file);
        Factor read = (Factor) Formats.read(file, BiocFrame.class).column(0);
        assertThat(read.levels().asList()).containsExactly("z", "é;x", "a", "q");
        assertThat(read.isOrdered()).isTrue();
        assertThat(Files.readAllBytes(file)).containsSequence("1;z4;é;x1;a1;q".getBytes(StandardCharsets.UTF_8));
        assertRefused(enumFile("9;short"));
    }

    @Test
    void plainFilesAreReplaced() throws IOException {
        assertReplaced(file(64, Map.of(), pandasFrom(0)));
        Path ours = folder.resolve("ours.arrow");
        Formats.write(
                BiocFrame.builder()
                        .column("f", Factor.of("a"))
                        .rowNames(Names.of("x"))
                        .build(),
                ours);
        assertReplaced(ours);
    }
}
