package org.biocj.conformance.badfiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.biocj.cli.Main;
import org.biocj.conformance.Command;
import org.biocj.conformance.R;
import org.biocj.rds.Rds;
import org.biocj.rds.literal.RList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command in a JVM of its own, with a small heap or a small disk. */
class LimitsTest {
    private static final int LIST = 19;
    private static final int DOUBLES = 14;

    @TempDir
    Path folder;

    @Test
    void enormousClaimsAreRefusedInASmallHeap() throws Exception {
        Path claim = gzip("claim", IntStream.of(DOUBLES, 2_000_000_000), 0);
        Path beyond = gzip("beyond", IntStream.of(DOUBLES, -1, 1, 0), 0);
        Path nest = gzip("nest", IntStream.range(0, 2_000_000).map(i -> i % 2 == 0 ? LIST : 1), 0);
        Path zeros = gzip("zeros", IntStream.of(DOUBLES, 1 << 27), 1024);
        Path compact = Files.write(folder.resolve("compact"), Trees.bytes(RList.of(Trees.sequence(2_000_000_000))));
        // An lzma header that asks for a dictionary of 256 MiB.
        Path dictionary = Files.write(
                folder.resolve("dictionary"), HexFormat.of().parseHex("5d00000010ffffffffffffffff0000000000"));
        assertThat(failure("unlimited", "check", claim, beyond, nest, zeros, dictionary, compact)
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("the file is truncated"),
                        line -> assertThat(line).contains("beyond Java's limit", "split it in R"),
                        line -> assertThat(line).contains("deeper than the limit"),
                        line -> assertThat(line).contains("Java heap", "-Xmx"),
                        line -> assertThat(line).contains("Java heap", "-Xmx"),
                        line -> assertThat(line).contains("2000000000 values", "Java heap", "-Xmx", "in [[0]]"));
    }

    @Test
    void endlessLinesOfTextAreRefusedInASmallHeap() throws Exception {
        String rows = "a,b\n" + "1,2\n".repeat(50_000);
        String endless = "x".repeat(17 << 20);
        Path first = Files.writeString(folder.resolve("first.csv"), endless);
        Path late = Files.writeString(folder.resolve("late.csv"), rows + endless);
        Path fields = Files.writeString(folder.resolve("fields.csv"), rows + "1,".repeat(600_000));
        Path quote = Files.writeString(folder.resolve("quote.csv"), rows + "1,\"" + "1,2\n".repeat(5 << 20));
        Path ranges = Files.writeString(folder.resolve("late.bed"), "chr1\t1\t2\n".repeat(50_000) + endless);
        assertThat(failure("unlimited", "check", first, late, fields, quote, ranges)
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("first.csv", "a line is longer than", "-Xmx"),
                        line -> assertThat(line).contains("late.csv", "a line is longer than", "-Xmx"),
                        line -> assertThat(line).contains("line 50002", "fields, which is the limit", "-Xmx"),
                        line -> assertThat(line).contains("quote.csv", "line 50002", "misplaced or never closed"),
                        line -> assertThat(line).contains("late.bed", "a line is longer than", "-Xmx"));
    }

    @Test
    void aFullDiskLeavesTheEarlierFileWhole() throws Exception {
        Path file = folder.resolve("only.rds");
        Rds.write(new Random(1).doubles(100_000).toArray(), file);
        byte[] before = Files.readAllBytes(file);
        assertThat(failure("200", "convert", file, file)).contains("only.rds").hasLineCount(1);
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("only.rds");
    }

    @Test
    void longAndDeepObjectsAreOrdinary() throws IOException {
        Path file = folder.resolve("in.rda");
        Path copy = folder.resolve("out.rda");
        R.run("""
                long <- as.pairlist(as.list(1:1e6))
                wide <- reformulate(paste0("x", 1:4000), env = globalenv())
                huge <- 1:3e9
                deep <- Reduce(function(inner, i) list(inner), 1:5000, list())
                save(long, wide, huge, deep, file = commandArgs(TRUE)[1], compress = FALSE)
                """, file);
        assertThat(Command.run("check", file).out()).contains("ok", "pairlist[1000000]", "3000000000");
        assertThat(Command.run("convert", file, copy, "--compress", "none").err())
                .isEmpty();
        assertThat(Rds.parse(copy).root()).isEqualTo(Rds.parse(file).root());
    }

    /** A file of these numbers after the header, followed by so many MiB of zeros. */
    private Path gzip(String name, IntStream numbers, int mebibytes) throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(start)))) {
            out.writeBytes("X\n");
            for (int number :
                    IntStream.concat(IntStream.of(2, 0x40200, 0x20300), numbers).toArray()) {
                out.writeInt(number);
            }
        }
        ByteArrayOutputStream zeros = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zeros)) {
            out.write(new byte[1 << 20]);
        }
        for (int i = 0; i < mebibytes; i++) {
            zeros.writeTo(start);
        }
        return Files.write(folder.resolve(name), start.toByteArray());
    }

    /** What the command prints as it fails, when a file can have at most so many blocks. */
    private static String failure(String blocks, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                "ulimit -f \"$0\" && exec \"$@\"",
                blocks,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(1);
        return output;
    }
}
