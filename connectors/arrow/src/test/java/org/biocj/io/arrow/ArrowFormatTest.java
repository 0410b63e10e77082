package org.biocj.io.arrow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.vector.ipc.WriteChannel;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrowFormatTest {
    private static final BiocFrame FRAME = BiocFrame.builder()
            .column("f", Factor.of("a", "b"))
            .column("n", IntegerList.of(1, 2))
            .build();

    @TempDir
    Path folder;

    @Test
    void aNullListDiffersFromAnEmptyOne() throws IOException {
        Path file = folder.resolve("a.arrow");
        Partitioning lengths = Partitioning.fromLengths(IntegerList.of(IntegerList.MISSING, 2, 0, IntegerList.MISSING));
        StringList ids = StringList.of("a", "b");
        BiocFrame frame = BiocFrame.builder()
                .column("ids", NamedList.of(null, ids, NamedList.EMPTY, null))
                .column("data", NamedList.of(null, FRAME, Bioc.head(FRAME, 0), null))
                .build();
        Formats.write(frame, file, FormatOptions.defaults().withStrict());

        assertThat(Formats.read(file, BiocFrame.class, FormatOptions.defaults().withStrict())
                        .columns())
                .containsExactly(CompressedList.of(ids, lengths), CompressedList.of(FRAME, lengths));
    }

    @Test
    void theWideIntegersOfPolarsAreNoDamage() throws IOException {
        Path file = folder.resolve("a.arrows");
        Field item = Field.nullable("item", new ArrowType.Int(128, true));
        Field list = new Field("ids", FieldType.nullable(ArrowType.List.INSTANCE), List.of(item));
        try (WriteChannel out = new WriteChannel(Channels.newChannel(Files.newOutputStream(file)))) {
            MessageSerializer.serialize(out, new Schema(List.of(list)));
        }

        Throwable refusal = catchThrowable(() -> Formats.read(file, BiocFrame.class));
        assertThat(refusal).hasMessageContaining("column \"ids\" has the Arrow type int128");
        assertThat(Problem.of(refusal).kind()).isEqualTo(Problem.Kind.UNSUPPORTED);
    }

    @Test
    void rangesAreTheirParts() throws IOException {
        Path file = folder.resolve("a.arrow");
        GRanges ranges = GRanges.parse("chr1:5-9:+", "chr2:1-2")
                .withNames(Names.of("p", "q"))
                .withElementMetadata(FRAME);
        Formats.write(ranges, file, FormatOptions.defaults().withStrict());

        assertThat(Formats.read(file, BiocFrame.class)).isEqualTo(ranges.toFrame());
    }

    @Test
    void reportsWhatItCannotHold() throws IOException {
        List<String> warnings = new ArrayList<>();
        BiocFrame frame = BiocFrame.builder()
                .column("named", IntegerList.of(1).withNames(Names.of("a")))
                .column("never", DateList.fromEpochDays(DoubleList.of(Double.POSITIVE_INFINITY)))
                .build()
                .withMetadata(NamedList.of("note"));
        Formats.write(frame, folder.resolve("a.arrow"), FormatOptions.defaults().withWarnings(warnings::add));
        assertThat(warnings)
                .containsExactly(
                        "the table loses its metadata",
                        "column \"named\" loses the names of its values",
                        "column \"never\": written as plain numbers, since Arrow's times cannot hold Infinity");
    }

    @Test
    void aFileThatIsCutShortGivesOneLine() throws IOException {
        for (String name : List.of("a.arrow", "a.arrows")) {
            Path file = folder.resolve(name);
            Formats.write(FRAME, file);
            byte[] bytes = Files.readAllBytes(file);
            for (int length : new int[] {0, 5, 40, bytes.length - 20}) {
                Files.write(file, Arrays.copyOf(bytes, length));
                assertThatThrownBy(() -> Formats.read(file, BiocFrame.class))
                        .isInstanceOf(IOException.class)
                        .hasMessageNotContaining("\n");
            }
        }
    }

    @Test
    void strayBytesAfterABatchAreDamage() throws IOException {
        Path file = folder.resolve("a.arrows");
        Formats.write(FRAME, file);
        byte[] whole = Files.readAllBytes(file);
        byte[] twice = Arrays.copyOf(whole, 2 * whole.length);
        System.arraycopy(whole, 0, twice, whole.length, whole.length);
        // The marker at the end has eight bytes, and may be absent.
        for (int more : new int[] {-7, -6, -4, -1, 1, whole.length}) {
            Files.write(file, Arrays.copyOf(twice, whole.length + more));
            assertThat(Problem.of(catchThrowable(() -> Formats.read(file, BiocFrame.class)))
                            .kind())
                    .isEqualTo(Problem.Kind.DAMAGE);
        }
        Files.write(file, Arrays.copyOf(whole, whole.length - 8));
        assertThat(Formats.read(file, BiocFrame.class)).isEqualTo(FRAME);
    }

    @Test
    void eachCompressedBufferHasAChecksum() throws IOException {
        Path file = folder.resolve("a.arrow");
        BiocFrame frame =
                BiocFrame.builder().column("gene", StringList.of("PTPRC")).build();
        for (String codec : List.of("lz4", "zstd")) {
            Formats.write(frame, file, FormatOptions.defaults().withSetting("compress", codec));
            Files.writeString(
                    file,
                    Files.readString(file, StandardCharsets.ISO_8859_1).replace("PTPRC", "PTPRB"),
                    StandardCharsets.ISO_8859_1);

            assertThat(Problem.of(catchThrowable(() -> Formats.read(file, BiocFrame.class)))
                            .kind())
                    .isEqualTo(Problem.Kind.DAMAGE);
        }
    }

    @Test
    void refusesAnUnknownCodec() {
        Path file = folder.resolve("a.arrow");
        assertThatThrownBy(() ->
                        Formats.write(FRAME, file, FormatOptions.defaults().withSetting("compress", "xz")))
                .hasMessage("compress is \"xz\", but none, lz4 or zstd is expected");
        assertThat(folder).isEmptyDirectory();
    }
}
