package org.biocj.io.hts.sam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.biocj.contracts.ColumnContract;
import org.biocj.contracts.FormatContract;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.ranges.GRanges;
import org.biocj.sequences.GAlignments;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.Batches;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.BadFileException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamFormatTest {
    private static final FormatOptions QUIET = FormatOptions.defaults().withNotes(note -> {});
    private static final String HEADER = "@HD VN:1.6 SO:coordinate\n@SQ SN:chr1 LN:900000\n";
    private static final String READS = """
            a 0 chr1 10 60 2M5N2M * 0 0 ACGT IIII XU:i:4000000000 XB:B:c,1,-2
            b 16 chr1 20 3 4M * 0 0 ACGT IIII XU:i:1
            c 0 chr1 30 60 4M * 0 0 ACGT IIII
            d 0 chr1 30 60 4M * 0 0 ACGT IIII
            e 4 * 0 0 * * 0 0 ACGT IIII
            """;

    @TempDir
    Path folder;

    private Path sam(String text) throws IOException {
        return Files.writeString(folder.resolve("reads.sam"), text.replace(' ', '\t'));
    }

    private Path bam(String text) throws IOException {
        Path bam = folder.resolve("reads.bam");
        try (SamReader in = SamReaderFactory.make()
                        .validationStringency(ValidationStringency.SILENT)
                        .open(sam(text));
                SAMFileWriter out =
                        new SAMFileWriterFactory().setCreateIndex(true).makeBAMWriter(in.getFileHeader(), true, bam)) {
            in.forEach(out::addAlignment);
        }
        return bam;
    }

    @TestFactory
    Stream<DynamicTest> meetsTheContracts() throws IOException {
        Path bam = bam(HEADER + READS);
        GAlignments reads = Formats.read(bam, GAlignments.class, QUIET.withSetting("fields", "qname,flag"));
        return Stream.of(
                        FormatContract.of("bam").file(bam, GAlignments.class).tests(),
                        FormatContract.of("sam")
                                .file(folder.resolve("reads.sam"), GAlignments.class)
                                .cannotTellCuts()
                                .tests(),
                        ColumnContract.tests("alignments", reads))
                .flatMap(tests -> tests);
    }

    @Test
    void tellsOfUnmappedReadsAndKeepsTagsWhole() throws IOException {
        List<String> notes = new ArrayList<>();
        FormatOptions options = QUIET.withNotes(notes::add).withSetting("tags", "XU,XB");
        BiocFrame tags =
                Formats.read(sam(HEADER + READS), GAlignments.class, options).elementMetadata();
        assertThat(notes).containsExactly("left out 1 unmapped read");
        assertThat(tags.column("XU", DoubleList.class).get(0)).isEqualTo(4e9);
        assertThat(tags.column("XB", CompressedList.class).get(0)).isEqualTo(IntegerList.of(1, -2));
    }

    @Test
    void choosesByConditionsAndNeedsNoHeader() throws IOException {
        FormatOptions options = QUIET.withSetting("fields", "mapq").withRowsWhere("mapq<10");
        assertThat(Formats.read(sam(READS), GRanges.class, options).cell(0)).isEqualTo("chr1:20-23:-");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x 0 chr1 ten 60 4M * 0 0 ACGT IIII       | POS "ten"
            x 0 chr2 10 60 4M * 0 0 ACGT IIII        | RNAME "chr2" is not in the header
            x 0 chr1 10 60 4Q * 0 0 ACGT IIII        | CIGAR "4Q"
            x 0 chr1 10 60 5M * 0 0 ACGT IIII        | CIGAR has 5 bases, but SEQ has 4
            x 0 chr1 10 60 4M * 0 0 ACGT II          | QUAL "II"
            x 0 chr1 10 60 4M * 0 0 ACGT IIII NH:i:x | the tag "NH:i:x"
            x 0 chr1 10 60 4M                        | it has 6 fields
            """)
    void namesTheLineAndFieldOfAFault(String line, String cause) throws IOException {
        Path file = sam(HEADER + READS + line + "\n");
        assertThatThrownBy(() -> Formats.read(file, GAlignments.class, QUIET))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("line 8: " + cause);
    }

    @Test
    void readsLongCigarsAndManyBatches() throws IOException {
        String cigar = "1M1D".repeat(40_000);
        String bases = "ACGT".repeat(10_000);
        String read = "r 0 chr1 10 60 " + cigar + " * 0 0 " + bases + " *\n";
        Path bam = bam(HEADER + read.repeat(60));
        List<GAlignments> all = new ArrayList<>();
        try (Batches<GAlignments> batches = Formats.readBatches(bam, GAlignments.class, QUIET)) {
            batches.forEach(all::add);
        }
        assertThat(all).hasSizeGreaterThan(1);
        assertThat(all.stream().flatMap(batch -> batch.cigars().stream()))
                .hasSize(60)
                .containsOnly(cigar);
    }

    @Test
    void pairsAlikeInMemoryAndOnDisk() throws IOException {
        List<List<Integer>> results = new ArrayList<>();
        for (long room : new long[] {Long.MAX_VALUE, 100_000}) {
            Random random = new Random(1);
            List<Integer> features = new ArrayList<>();
            try (Mates mates = new Mates(features::add, room)) {
                for (int read = 0; read < 40_000; read++) {
                    int name = random.nextInt(9_000);
                    int first = random.nextInt(2);
                    mates.add(new Mates.Mate(
                            ByteBuffer.allocate(4).putInt(name).array(), first, 1 - first, name, read / 500));
                }
                mates.finish();
            }
            results.add(features.stream().sorted().toList());
        }
        assertThat(results.get(1)).hasSizeGreaterThan(5_000).isEqualTo(results.get(0));
    }
}
