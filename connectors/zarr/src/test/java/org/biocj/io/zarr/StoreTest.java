package org.biocj.io.zarr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.ChunkOutput;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.GroupOutput;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The store alone, below AnnData's layout. */
class StoreTest {
    @TempDir
    Path folder;

    private interface Content {
        void addTo(GroupOutput root) throws IOException;
    }

    private StoredGroup written(Content content) throws IOException {
        FormatOptions options = FormatOptions.defaults().withNotes(note -> {});
        try (ChunkWriter chunks = new ChunkWriter(options)) {
            GroupWriter root = new GroupWriter(folder, "", chunks, options);
            content.addTo(root);
            root.finishStore();
        }
        return (StoredGroup) ZarrNode.root(new Folder(folder, options));
    }

    private static Column values(StoredGroup group, String name) {
        return ((StoredArray) group.member(name).orElseThrow()).values();
    }

    @Test
    void chunksInBandsFillManyShards() throws IOException {
        int rows = 37;
        int columns = 5;
        StoredGroup root = written(out -> {
            ChunkOutput array = out.chunks("a", ElementType.of(ElementType.Kind.UINT, 1), 1, 1);
            for (int column = 0; column < columns; column++) {
                for (int row = 0; row < rows; row++) {
                    if (row < 16) {
                        array.addZeros(row, column);
                    } else {
                        array.add(new byte[] {(byte) (row * columns + column)}, row, column);
                    }
                }
            }
            array.finish(rows, columns);
        });
        assertThat(values(root, "a"))
                .isEqualTo(IntegerList.of(IntStream.range(0, rows * columns)
                        .map(i -> i < 16 * columns ? 0 : i)
                        .toArray()));
        assertThat(folder.resolve("a/c").toFile().list()).containsExactlyInAnyOrder("0", "1", "2");
    }

    @Test
    void longArraysInMemoryComeBack() throws IOException {
        int count = 300_000;
        IntegerList numbers = IntegerList.of(IntStream.range(0, count).toArray());
        StringList texts = StringList.copyOf(
                IntStream.range(0, count).mapToObj(i -> "é" + i).toList());
        BiocFrame records =
                BiocFrame.builder().column("n", numbers).column("t", texts).build();
        StoredGroup root = written(out -> {
            out.array("cube", ElementType.INT64, numbers, 2, 500, 300);
            out.array("texts", ElementType.TEXT, texts, count);
            out.array("records", ElementType.records(List.of(ElementType.INT32, ElementType.TEXT)), records, count);
        });
        assertThat(values(root, "cube")).isEqualTo(numbers);
        assertThat(values(root, "texts")).isEqualTo(texts);
        assertThat(values(root, "records")).isEqualTo(records);
    }

    @Test
    void namesStayInTheirFolder() throws IOException {
        List<String> names = List.of("%41 #?", ".hidden", "c", "细胞");
        StoredGroup root = written(out -> {
            assertThat(List.of("", ".", "..", "../x", "a\\b", "Zarr.JSON", ".zattrs", "é".repeat(128)))
                    .noneMatch(out::allows);
            assertThatThrownBy(() -> out.group("..")).isInstanceOf(ProblemException.class);
            for (String name : names) {
                out.group(name);
            }
            out.chunks("withdrawn", ElementType.BOOLEAN, 1).add(new byte[1], 0);
            out.removeLast();
        });
        assertThat(root.names()).isEqualTo(names);
        assertThat(root.member("细胞")).isPresent();
        assertThat(root.member("..")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "float32; \"NaN\"; NaN",
                "float64; \"-Infinity\"; -Infinity",
                "float32; \"0x3fc00000\"; 1.5",
                "float16; -2.5; -2.5",
                "float64; 7; 7"
            })
    void fillValuesHaveManySpellings(String type, String fill, double expected) throws IOException {
        assertThat(array(type, "[2]", fill, "").values()).isEqualTo(DoubleList.of(expected, expected));
    }

    @Test
    void whatIsNotReadIsNamed() throws IOException {
        assertThatThrownBy(array("numpy.datetime64", "[2]", "0", "")::values)
                .hasMessageContaining("datetime64")
                .satisfies(e -> assertThat(Problem.of(e).kind()).isEqualTo(Problem.Kind.UNSUPPORTED));
        assertThatThrownBy(array("int8", "[2]", "0", ", {\"name\": \"numcodecs.bz2\"}")::values)
                .hasMessageContaining("bz2")
                .satisfies(e -> assertThat(Problem.of(e).kind()).isEqualTo(Problem.Kind.UNSUPPORTED));
    }

    @Test
    void aHugeClaimIsRefusedAtOnce() throws IOException {
        assertThatThrownBy(array("int64", "[4000000000000000000, 4]", "0", "")::values)
                .satisfies(e -> assertThat(Problem.of(e).kind()).isEqualTo(Problem.Kind.LIMIT));
    }

    private StoredArray array(String type, String shape, String fill, String moreCodecs) throws IOException {
        Files.writeString(folder.resolve("zarr.json"), """
                {"zarr_format": 3, "node_type": "array", "data_type": "%s", "shape": %s, "fill_value": %s,
                 "chunk_grid": {"name": "regular", "configuration": {"chunk_shape": %s}},
                 "chunk_key_encoding": {"name": "default"},
                 "codecs": [{"name": "bytes", "configuration": {"endian": "big"}}%s]}
                """.formatted(type, shape, fill, shape, moreCodecs));
        return (StoredArray) ZarrNode.root(new Folder(folder, FormatOptions.defaults()));
    }
}
