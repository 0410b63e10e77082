package org.biocj.conformance.arrow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.Prerequisite;
import org.biocj.frame.BiocFrame;
import org.biocj.io.arrow.TableExchange;
import org.biocj.lists.CompressedIntegerList;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Complex;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both directions against npm's apache-arrow. */
class ArrowJudgeTest {
    private static final BiocFrame SMALL =
            BiocFrame.builder().column("n", IntegerList.of(4, 5)).build();

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final FormatOptions options = FormatOptions.defaults().withWarnings(warnings::add);

    private static String judge(Object... arguments) throws Exception {
        Prerequisite.require(
                Files.isDirectory(Path.of("judges/node_modules/apache-arrow")),
                "npm's apache-arrow is not in conformance/judges");
        Prerequisite.tools("node", "lz4", "zstd");
        List<String> command = new ArrayList<>(List.of("node", "judges/arrow.mjs"));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        Process node = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(node.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void bigEndianDataIsRefused() throws IOException {
        Path file = Corpus.path("samples/formats/apache+arrow-testing/1.0.0-bigendian/generated_primitive.arrow_file");
        byte[] bytes = Files.readAllBytes(file);
        // After its first eight bytes, a file is a stream.
        Path stream = Files.write(folder.resolve("big.arrows"), Arrays.copyOfRange(bytes, 8, bytes.length));
        for (Path source : List.of(file, stream)) {
            assertThatThrownBy(() -> Formats.read(source, BiocFrame.class, options))
                    .hasMessageContaining("big-endian byte order");
        }
    }

    private static BiocFrame everyType() {
        Factor grade = Factor.fromCodes(
                        IntegerList.of(1, IntegerList.MISSING, 0), StringList.of("low", "high", "unused"))
                .withOrdered(true);
        DoubleList amounts = DoubleList.of(-1, DoubleList.MISSING, 2);
        return BiocFrame.builder()
                .rowNames(Names.of("a", "b", "c"))
                .column("flag", BooleanList.copyOf(Arrays.asList(true, null, false)))
                .column("int", IntegerList.of(1, IntegerList.MISSING, -3))
                .column("long", LongList.of(Long.MAX_VALUE, LongList.MISSING, 0))
                .column("double", DoubleList.of(0.5, DoubleList.MISSING, Double.NaN))
                .column("text", StringList.of("é", null, ""))
                .column("raw", RawList.of((byte) 0, (byte) 255, (byte) 1))
                .column("complex", ComplexList.of(new Complex(1, 2), null, new Complex(0, -1)))
                .column("date", DateList.fromEpochDays(amounts))
                .column("time", InstantList.fromEpochSeconds(amounts).withZone("Asia/Tokyo"))
                .column("span", DurationList.fromAmounts(amounts, ChronoUnit.MINUTES))
                .column("grade", grade)
                .column("nested", BiocFrame.builder().column("grade", grade).build())
                .column("list", CompressedList.of(grade, Partitioning.fromLengths(IntegerList.of(2, 0, 1))))
                .column(
                        "matrix",
                        DenseMatrix.of(3, 2, IntegerList.of(1, 2, 3, 4, IntegerList.MISSING, 6))
                                .withColumnNames(Names.of("x", "y")))
                .build();
    }

    private Path write(BiocFrame frame, String name, String compress) throws IOException {
        Path file = folder.resolve(name);
        Formats.write(frame, file, options.withSetting("compress", compress));
        assertThat(Formats.read(file, BiocFrame.class, options)).as(name).isEqualTo(frame);
        assertThat(warnings).isEmpty();
        return file;
    }

    @Test
    void theJudgeReadsEveryTypeInEveryLayout() throws Exception {
        BiocFrame frame = everyType();
        String expected = """
                3 rows in 1
                _row_names Utf8 ["a","b","c"]
                flag Bool [true,null,false]
                int Int32 [1,null,-3]
                long Int64 ["9223372036854775807",null,"0"]
                double Float64 [0.5,null,"NaN"]
                text Utf8 ["é",null,""]
                raw Uint8 [0,255,1]
                complex Struct<{real:Float64, imaginary:Float64}> [{"real":1,"imaginary":2},{"real":null,"imaginary":null},{"real":0,"imaginary":-1}]
                date Date32<DAY> [-86400000,null,172800000]
                time Timestamp<MICROSECOND, Asia/Tokyo> [-1000,null,2000]
                span Duration<MICROSECOND> ["-60000000",null,"120000000"]
                grade Dictionary<Int32, Utf8> ordered ["high",null,"low"]
                nested Struct<{grade:Dictionary<Int32, Utf8>}> [{"grade":"high"},{"grade":null},{"grade":"low"}]
                list List<Dictionary<Int32, Utf8>> [["high",null],[],["low"]]
                matrix FixedSizeList[2]<Int32> [[1,4],[2,null],[3,6]]
                """;
        assertThat(judge(
                        "describe",
                        write(frame, "a.arrow", "none"),
                        write(frame, "a.arrows", "none"),
                        write(frame, "b.feather", "lz4"),
                        write(frame, "b.arrows", "zstd")))
                .isEqualTo(expected.repeat(4));
        assertThat(judge(
                        "describe",
                        write(Bioc.repeat(frame, 22_000), "long.arrow", "zstd"),
                        write(Bioc.head(frame, 0), "empty.arrow", "none")))
                .startsWith(expected.replace("3 rows in 1", "66000 rows in 2") + "0 rows");
    }

    @Test
    void readsWhatTheJudgeWrites() throws Exception {
        judge("make", folder);
        for (String name : List.of("types.arrow", "types.arrows")) {
            warnings.clear();
            BiocFrame frame = Formats.read(folder.resolve(name), BiocFrame.class, options);
            assertThat(frame.integers("i8").asList()).containsExactly(-128, null, -128, null);
            assertThat(frame.integers("u16").get(0)).isEqualTo(65535);
            assertThat(frame.column("u32", LongList.class).get(0)).isEqualTo(4294967295L);
            assertThat(frame.column("i32", LongList.class).asList()).containsExactly(1L, null, -2147483648L, null);
            assertThat(frame.strings("i64").asList()).containsExactly("1", null, "-9223372036854775808", null);
            assertThat(frame.strings("u64").get(0)).isEqualTo("18446744073709551615");
            assertThat(frame.doubles("f16").asList()).containsExactly(1.5, null, 1.5, null);
            assertThat(frame.doubles("f32").get(2)).isEqualTo(0.25);
            assertThat(frame.doubles("nan").get(0)).isNaN();
            assertThat(frame.strings("large").asList()).containsExactly("é", null, "é", null);
            assertThat(frame.strings("view").get(2)).isEqualTo("longer than twelve bytes");
            assertThat(frame.column("day", DateList.class).get(0)).isEqualTo("1969-12-31");
            assertThat(frame.column("time", InstantList.class).get(0)).isEqualTo("2023-11-14T22:13:20.5Z");
            assertThat(frame.column("list", CompressedIntegerList.class).lengths())
                    .isEqualTo(IntegerList.of(2, IntegerList.MISSING, 2, IntegerList.MISSING));
            assertThat(frame.frame("struct").integers("x").asList()).containsExactly(1, null, 1, null);
            assertThat(warnings).hasSize(2);
        }
        for (String name : List.of("lz4.arrow", "zstd.arrow")) {
            assertThat(Formats.read(folder.resolve(name), BiocFrame.class).integers("n"))
                    .isEqualTo(IntegerList.range(0, 100_000).map(i -> i % 7));
        }
        assertThat(Formats.read(folder.resolve("dictionaries.arrows"), BiocFrame.class)
                        .factor("f")
                        .asList())
                .containsExactly("b", "a", "c", "a", "z", "a");
    }

    @Test
    void exchangesTablesWithTheJudge() throws Exception {
        Prerequisite.require(Files.isDirectory(Path.of("/dev/shm")), "there is no shared memory");
        TableExchange exchange = TableExchange.at(folder).withLifetime(Duration.ZERO);
        String segment = "psm_" + UUID.randomUUID().toString().substring(0, 8);
        try {
            exchange.send("one", SMALL);
            exchange.withTransport(TableExchange.Transport.SHARED_MEMORY).send("two", SMALL);
            String sent = """
                    1 NAME writing version,id,table_name,producer,status,created_at,ttl_sec,payload,metadata
                    1 NAME ready version,id,table_name,producer,status,created_at,ttl_sec,payload,metadata
                    %s [2,1] true true
                    2 rows in 1
                    n Int32 [4,5]
                    """;
            assertThat(judge("exchange", folder, segment))
                    .isEqualTo(sent.replace("NAME", "one").formatted("file_arrow_ipc_v1")
                            + sent.replace("NAME", "two").formatted("shm_arrow_stream_v1"));
            assertThat(exchange.get("表 file")).contains(SMALL);
            assertThat(exchange.get("表 stream")).contains(SMALL);
            TableExchange.at(folder).send("after the torn line", SMALL);
            assertThat(exchange.withOnlyProducer("python").list())
                    .extracting(TableExchange.Entry::name)
                    .containsExactly("表 file", "表 stream");
            assertThat(exchange.deleteExpired())
                    .extracting(TableExchange.Entry::name)
                    .containsExactly("one", "two", "表 file", "表 stream");
            assertThat(Path.of("/dev/shm", segment)).doesNotExist();
            assertThat(exchange.get("after the torn line")).contains(SMALL);
        } finally {
            exchange.deleteExpired();
        }
    }
}
