package org.biocj.io.hts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.GZIIndex;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.files.BadFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenomeTest {
    private static final String FASTA = ">chr1 first\nAACC\nggtt\nRN\n>chrM\nACGTT\n";

    /** As samtools faidx writes it. */
    private static final String INDEX = "chr1\t10\t12\t4\t5\nchrM\t5\t31\t5\t6\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plain", "indexed", "crlf", "cr", "unended", "gzip", "bgzip"})
    void fetchesByStrandAndSplices(String form) throws IOException {
        Path file = folder.resolve(form.equals("gzip") ? "a.fa.gz" : "a.fa");
        switch (form) {
            case "indexed" -> indexed(FASTA);
            case "crlf" -> Files.writeString(file, "\uFEFF" + FASTA.replace("\n", "\r\n"));
            case "cr" -> Files.writeString(file, FASTA.replace('\n', '\r'));
            case "unended" -> Files.writeString(file, FASTA.strip());
            case "bgzip" -> bgzip(FASTA);
            default -> AtomicFile.writeCompressed(file, out -> out.write(FASTA.getBytes(UTF_8)));
        }
        try (Genome genome = Genome.open(file)) {
            assertThat(genome.seqinfo()).isEqualTo(Seqinfo.of(StringList.of("chr1", "chrM"), IntegerList.of(10, 5)));
            assertThat(letters(genome, GRanges.parse("chr1:1-10", "chr1:4-9:-", "chrM:5-5:+", "chrM:6-5")))
                    .containsExactly("AACCGGTTRN", "YAACCG", "T", "");
            GRanges exons = GRanges.parse("chr1:7-8:-", "chr1:3-4:-");
            assertThat(genome.get(GRangesList.copyOf(List.of(exons, Bioc.head(exons, 0))))
                            .letters())
                    .isEqualTo(StringList.of("AAGG", ""));
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(form.equals("indexed") ? 2 : 1);
        }
    }

    @Test
    void rangesMustFitTheGenome() throws IOException {
        try (Genome genome = Genome.open(indexed(FASTA))) {
            assertThatThrownBy(() -> genome.get(GRanges.parse("chrM:4-7"))).hasMessageContaining("beyond its sequence");
            assertThatThrownBy(() -> genome.get(GRanges.parse("chrM:0-1"))).hasMessageContaining("beyond its sequence");
            assertThatThrownBy(() -> genome.get(GRanges.parse("1:1-2"))).hasMessageContaining("withSequenceStyle");
            assertThatThrownBy(() -> genome.get(GRanges.parse("chr2:1-2"))).hasMessageContaining("it has chr1, chrM");
            GRanges around = GRanges.parse("chrM:4-7", "chrM:4-7:-", "chrM:0-1");
            assertThat(letters(genome, around.withSeqinfo(circle(5)))).containsExactly("TTAC", "GTAA", "TA");
            assertThatThrownBy(() -> genome.get(around.withSeqinfo(circle(9)))).hasMessageContaining("assemblies");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">chr2 first|AACC|ggtt|RN|>chrM|ACGTT|",
                ">chr1 first|AAC|Cggtt|RN|>chrM|ACGTT|",
                ">chr1 first|AACC|ggtt|RN|>chrM|ACG",
                ">chr1 first|AACC|ggtt|RN|>chrM|ACGTTA|",
                ">chr1 first|AACC|ggtt|RN|>chrM|AC|GT|",
                ">chr1 first|AACC|ggtt|RN|>chrM|ACGTT|>chrX|A|",
                ">chr1|AACC|ggtt|RN|>chrM|ACGTT|"
            })
    void anIndexOfAnotherFileIsRefused(String text) {
        assertThatThrownBy(() -> Genome.open(indexed(text.replace('|', '\n'))))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(".fai index does not fit");
    }

    @Test
    void linesThatMovedWithinASequenceAreNoticed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.fa"), ">a\nAAAA\nCCC\nGGGG\nTTTTT\nA\n");
        Files.writeString(folder.resolve("a.fa.fai"), "a\t17\t3\t4\t5\n");
        try (Genome genome = Genome.open(file)) {
            assertThatThrownBy(() -> genome.get(GRanges.parse("a:9-10"))).hasMessageContaining("does not fit");
        }
    }

    @ParameterizedTest
    @CsvSource({
        ">a|AC|ACG|, differ",
        ">a|AC|A|AC|, differ",
        ">a|AC||AC|, gaps",
        ">a|A|>a b|C|, two sequences",
        "@a|A|+|I|, no FASTA",
        "|, no sequences"
    })
    void whatCannotBeIndexedIsRefused(String text, String message) {
        assertThatThrownBy(() -> Genome.open(Files.writeString(folder.resolve("a.fa"), text.replace('|', '\n'))))
                .hasMessageContaining(message);
    }

    @Test
    void strayLettersAndChangesAreErrors() throws IOException {
        Path file = indexed(FASTA.replace('R', 'X'));
        try (Genome genome = Genome.open(file)) {
            assertThatThrownBy(() -> genome.get(GRanges.parse("chr1:2-10:-"))).hasMessageContaining("chr1:9: \"X\"");
            Files.writeString(file, FASTA + "\n");
            assertThatThrownBy(() -> genome.get(GRanges.parse("chr1:1-2"))).hasMessageContaining("has changed");
        }
    }

    @Test
    void bgzipIsReadByItsIndexAndDamageIsNoticed() throws IOException {
        String letters = new Random(1)
                .ints(300_000, 0, 4)
                .mapToObj(i -> "ACGT".substring(i, i + 1))
                .collect(Collectors.joining());
        Path file = bgzip(">a\n" + letters.replaceAll(".{60}", "$0\n"));
        GZIIndex.createIndex(file, false);
        GRanges ranges = GRanges.parse("a:64001-299000", "a:3-9");
        try (Genome genome = Genome.open(file)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> genome.get(ranges)).isInstanceOf(Exception.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(letters(genome, ranges))
                    .containsExactly(letters.substring(64_000, 299_000), letters.substring(2, 9));
        }
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 28));
        assertThatThrownBy(() -> Genome.open(file)).hasMessageContaining("truncated");
        whole[whole.length / 2] ^= 1;
        Files.write(file, whole);
        assertThatThrownBy(() -> Genome.open(file)).hasMessageContaining("corrupt");
        bgzip(">a\n" + letters);
        assertThatThrownBy(() -> Genome.open(file)).hasMessageContaining(".gzi index does not fit");
    }

    @Test
    void adaptersKeepCoordinatesAndWhatIsKnownOfSequences() {
        GRanges ranges = GRanges.parse("chr1:100-199", "chrM:5-5");
        assertThat(Htsjdk.locatables(ranges).get(0).getLengthOnReference()).isEqualTo(100);
        assertThat(Htsjdk.ranges(Htsjdk.locatables(ranges))).isEqualTo(ranges);
        Seqinfo sequences = circle(5).union(Seqinfo.of(StringList.of("chr1")));
        assertThat(Htsjdk.dictionary(sequences).getSequence("chrM").getSAMString())
                .contains("LN:5", "TP:circular", "AS:tiny");
        assertThat(Htsjdk.seqinfo(Htsjdk.dictionary(sequences))).isEqualTo(sequences);
    }

    private static Seqinfo circle(int length) {
        return Seqinfo.of(StringList.of("chrM"), IntegerList.of(length), BooleanList.of(true), StringList.of("tiny"));
    }

    private static List<String> letters(Genome genome, GRanges ranges) throws IOException {
        return genome.get(ranges).letters().stream().toList();
    }

    private Path indexed(String text) throws IOException {
        Files.writeString(folder.resolve("a.fa.fai"), INDEX);
        return Files.writeString(folder.resolve("a.fa"), text);
    }

    private Path bgzip(String text) throws IOException {
        Path file = folder.resolve("a.fa");
        try (OutputStream out = new BlockCompressedOutputStream(file.toFile())) {
            out.write(text.getBytes(UTF_8));
        }
        return file;
    }
}
