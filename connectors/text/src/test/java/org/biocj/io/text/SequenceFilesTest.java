package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.frame.BiocFrame;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Batches;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceFilesTest {
    private static final XStringSet GENES =
            XStringSet.dna("ACGTN".repeat(40), "", "GGC").withNames(Names.of("a é, b", "empty", "c"));
    private static final XStringSet READS = GENES.withQualities(StringList.of("@+I#!".repeat(40), "", "+@I"));

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final FormatOptions options = FormatOptions.defaults().withWarnings(warnings::add);

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Stream.concat(
                FormatContract.of("fasta")
                        // The ending .faa makes a protein of any letters.
                        .ignoring(XStringSet.class, read -> XStringSet.of(Alphabet.DNA, read.letters()))
                        .sample(GENES)
                        .lossy(READS)
                        .cannotTellCuts()
                        .tests(),
                FormatContract.of("fastq")
                        .sample(READS)
                        .lossy(READS.withElementMetadata(BiocFrame.builder()
                                .column("lane", StringList.of("a", "b", "c"))
                                .build()))
                        .cannotTellCuts()
                        .tests());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readsAnyLayout(String lineBreak) throws IOException {
        assertThat(read("a.fa", ";c|>a b |AC|;x||GT |> b|>|A".replace("|", lineBreak)))
                .isEqualTo(XStringSet.dna("ACGT", "", "A").withNames(Names.of("a b ", " b", "")));
        assertThat(read("a.fq", "@a|AC|GT|+a|@I|+I|@b||+|||@c|A|+|@".replace("|", lineBreak)))
                .isEqualTo(XStringSet.dna("ACGT", "", "A")
                        .withNames(Names.of("a", "b", "c"))
                        .withQualities(StringList.of("@I+I", "", "@")));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "a.fa, >a|ACGTRYN, DNA",
        "a.fa, >a|ACGU, RNA",
        "a.fa, >a|MEL*, AA",
        "a.faa, >a|ACGT, AA",
        "a.fna, >a|MKV, DNA",
        "a.txt, '>chr1, whole|ACGTACGT|', DNA",
        "a, >p1|MKL|>p2|MLL|, AA",
        "a.csv, '@r1 a,b|ACGTN|+|IIII,|', DNA"
    })
    void theAlphabetComesFromTheEndingOrTheLetters(String file, String text, Alphabet expected) throws IOException {
        assertThat(read(file, text.replace('|', '\n')).alphabet()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "a.fa, >a|MKVHW, DOUBT, amino acids",
        "a.fa, >a|ACGTACGTAC|ACGTX, DOUBT, line 3 has \"X\"",
        "a.fa, >a|ACGTACGTAC|ACGU, DOUBT, line 3 has \"U\"",
        "a.fa, >a|ACGT|AC>b|AC, INVALID, line 3: the sequence has \">\"",
        "a.fna, >a|ACGE, INVALID, line 2",
        "a.fa, |ACGT|, INVALID, line 2: a record must start",
        "a.fq, @a|ACGT|+|III|@b|A|+|I, INVALID, 'line 4: the record \"a\" has 4 letters, but qualities for 3'",
        "a.fq, @a|A|+|II|, INVALID, line 4",
        "a.fq, @a|A|@b|A|+|I, INVALID, line 3",
        "a.fq, @a|A|+|é|, INVALID, line 4",
        "a.fq, @a|ACGT|+|III, DAMAGE, truncated",
        "a.fq, @a|ACGT|+|, DAMAGE, truncated",
        "a.fq, @a|A|+|I|@b, DAMAGE, truncated"
    })
    void faultsAreNamed(String file, String text, Problem.Kind kind, String message) {
        Throwable thrown = catchThrowable(() -> read(file, text.replace('|', '\n')));
        assertThat(Problem.of(thrown).kind()).isEqualTo(kind);
        assertThat(thrown).hasMessageContaining(message);
    }

    @Test
    void softMaskingIsALossUnlessItIsKept() throws IOException {
        assertThat(read("a.fa", ">a\nACgt\n").get(0)).isEqualTo("ACGT");
        assertThat(warnings).singleElement().asString().contains("soft-masked");
        Path file = folder.resolve("a.fa");
        assertThatThrownBy(() -> Formats.write(Formats.read(file, XStringSet.class, options), file))
                .hasMessageContaining("replace its input");
        assertThatThrownBy(() -> copyInBatches(file, file)).hasMessageContaining("replace its input");
        Formats.write(Formats.read(file, XStringSet.class, options.withSetting("alphabet", "bytes")), file);
        assertThat(file).hasContent(">a\nACgt\n");
    }

    /** Biostrings gives the scores 0, 10 and 40 for Illumina's, and -5, 0 and 40 for Solexa's. */
    @Test
    void oldQualitiesAreConvertedOnRequest() throws IOException {
        assertThatThrownBy(() -> read("a.fq", "@a\nACG\n+\n@Jh\n"))
                .hasMessageContainingAll("64 added", "qualities", "illumina");
        assertThat(Formats.read(folder.resolve("a.fq"), XStringSet.class, options.withSetting("qualities", "phred"))
                        .qualities())
                .contains(StringList.of("@Jh"));
        assertThat(Formats.read(folder.resolve("a.fq"), XStringSet.class, options.withSetting("qualities", "illumina"))
                        .qualities())
                .contains(StringList.of("!+I"));
        Files.writeString(folder.resolve("a.fq"), "@a\nACG\n+\n;@h\n");
        assertThat(Formats.read(folder.resolve("a.fq"), XStringSet.class, options.withSetting("qualities", "solexa"))
                        .qualities())
                .contains(StringList.of("\"$I"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 80, 300_000})
    void aLongSequenceComesBackAtAnyWidth(int width) throws IOException {
        XStringSet genome = XStringSet.dna("AC", "ACGTTGN".repeat(100_000), "G").withNames(Names.of("a", "b", "c"));
        Path file = folder.resolve("a.fa");
        Formats.write(genome, file, options.withSetting("width", Integer.toString(width)));
        assertThat(Files.readAllLines(file).get(3)).hasSize(width == 0 ? 700_000 : width);
        assertThat(Formats.read(file, XStringSet.class)).isEqualTo(genome);
    }

    @Test
    void textThatWouldBeMisreadIsNotWritten() throws IOException {
        Path file = folder.resolve("a.fa");
        for (Object value : List.of(
                StringList.of(">a"),
                StringList.of("a\nb"),
                StringList.of("A", null),
                XStringSet.dna("A").withNames(Names.of("a\n")))) {
            assertThatThrownBy(() -> Formats.write(value, file)).hasMessageContaining("cannot hold");
        }
        assertThatThrownBy(() -> Formats.write(GENES, folder.resolve("a.fq"))).hasMessageContaining("needs qualities");
        Formats.write(StringList.of("a>b;é"), file, options.withSetting("width", "1"));
        assertThat(Files.readString(file)).isEqualTo(">\na>b;é\n");
    }

    @Test
    void aLargeFileGoesInBatches() throws IOException {
        String record = "@r\n" + "ACGT".repeat(250) + "\n+\n" + "@I#I".repeat(250) + "\n";
        Path file = Files.writeString(folder.resolve("a.fq"), record.repeat(9000));
        List<XStringSet> all = new ArrayList<>();
        try (Batches<XStringSet> batches = Formats.readBatches(file, XStringSet.class)) {
            batches.forEach(all::add);
            assertThatThrownBy(batches::iterator).isInstanceOf(IllegalStateException.class);
        }
        assertThat(all).hasSize(3);
        assertThat(Bioc.combine(all).length()).isEqualTo(9000);

        Path copy = copyInBatches(file, folder.resolve("copy.fq"));
        assertThat(Files.mismatch(file, copy)).isEqualTo(-1);
        copyInBatches(file, folder.resolve("copy.fa"));
        assertThat(warnings).singleElement().asString().contains("qualities");
        assertThat(Files.readAllLines(copyInBatches(file, folder.resolve("copy.tsv"))))
                .hasSize(9001);

        Files.writeString(file, record.repeat(9000) + "@cut\nAC");
        assertThat(Problem.of(catchThrowable(() -> copyInBatches(file, copy))).input())
                .contains(file.toString());
        assertThat(Files.size(copy)).isEqualTo(9000L * record.length());
        try (Batches<XStringSet> batches = Formats.readBatches(file, XStringSet.class)) {
            assertThatThrownBy(() -> batches.forEach(all::add)).isInstanceOf(UncheckedIOException.class);
        }
    }

    private Path copyInBatches(Path source, Path target) throws IOException {
        try (Batches<XStringSet> batches = Formats.readBatches(source, XStringSet.class, options)) {
            Formats.writeBatches(batches, target, options);
        }
        return target;
    }

    private XStringSet read(String file, String text) throws IOException {
        return Formats.read(Files.writeString(folder.resolve(file), text), XStringSet.class, options);
    }
}
