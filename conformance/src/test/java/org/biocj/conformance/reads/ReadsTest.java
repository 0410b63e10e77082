package org.biocj.conformance.reads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.conformance.Project;
import org.biocj.conformance.R;
import org.biocj.io.hts.sam.ReadCounter;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.SequenceStyle;
import org.biocj.rds.Rds;
import org.biocj.sequences.GAlignments;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.BadFileException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Alignments, their coverage and their counts are those of GenomicAlignments, for files that samtools made and for real ones. */
class ReadsTest {
    private static final FormatOptions QUIET = FormatOptions.defaults().withNotes(note -> {});
    private static final FormatOptions EVERYTHING =
            QUIET.withSetting("fields", "qname,flag,mapq,mrnm,mpos,isize").withSetting("tags", "NH,NM,CB");

    @TempDir
    static Path folder;

    @BeforeAll
    static void askR() throws IOException {
        R.runScript(Project.ROOT.resolve("conformance/src/test/r/reads.R"), Map.of(), folder);
    }

    private static <T> T expected(String file, String part, Class<T> type) throws IOException {
        return Formats.read(folder.resolve(file + ".rds"), type, QUIET.withPart(part));
    }

    private static GAlignments read(String file, FormatOptions options) throws IOException {
        return Formats.read(folder.resolve(file), GAlignments.class, options);
    }

    private static FormatOptions with(String reference) {
        return QUIET.withSetting("reference", folder.resolve(reference).toString());
    }

    private static List<Path> files() {
        return Stream.of("shuffled.bam", "named.bam", "sorted.bam")
                .map(folder::resolve)
                .toList();
    }

    @Test
    void readsWhatReadGAlignmentsDoes() throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.list(folder)) {
            names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".bam.rds"))
                    .map(name -> name.replace(".rds", ""))
                    .toList();
        }
        assertThat(names).hasSizeGreaterThan(10);
        for (String name : names) {
            GAlignments reads = read(name, EVERYTHING);
            assertThat(reads).as(name).isEqualTo(expected(name, "reads", GAlignments.class));
            assertThat(read(name, QUIET)).as(name).isEqualTo(expected(name, "plain", GAlignments.class));
            assertThat(reads.granges()).as(name).isEqualTo(expected(name, "spans", GRanges.class));
            assertThat(reads.grglist()).as(name).isEqualTo(expected(name, "blocks", GRangesList.class));
            assertThat(reads.junctionCounts()).as(name).isEqualTo(expected(name, "junctions", IntegerList.class));
            assertThat(reads.queryWidths()).as(name).isEqualTo(expected(name, "widths", IntegerList.class));
            Coverage<?> coverage = Formats.read(folder.resolve(name), Coverage.class, QUIET);
            Coverage<?> theirs = expected(name, "coverage", Coverage.class);
            assertThat(coverage.asMap()).as(name).isEqualTo(theirs.asMap());
        }
    }

    @Test
    void readsSamAndCramLikeBam() throws IOException {
        assertThat(read("shuffled.sam", EVERYTHING)).isEqualTo(read("shuffled.bam", EVERYTHING));
        FormatOptions letters = QUIET.withSetting("fields", "qname,mapq,seq,qual");
        GAlignments reads = read("sorted.bam", letters);
        XStringSet bases = reads.elementMetadata().column("seq", XStringSet.class);
        assertThat(bases.letters()).isEqualTo(expected("letters", "seq", StringList.class));
        assertThat(bases.qualities()).contains(expected("letters", "qual", StringList.class));
        assertThat(read("embedded.cram", letters)).isEqualTo(reads);
        for (String name : List.of("sorted.cram", "mixed.cram")) {
            assertThat(read(name, with("genome.fa").withSetting("fields", "qname,mapq,seq,qual")))
                    .isEqualTo(reads);
            assertThatThrownBy(() -> read(name, QUIET)).hasMessageContaining("name its FASTA file");
            assertThatThrownBy(() -> read(name, with("other.fa"))).hasMessageContaining("is not the reference");
        }
    }

    @Test
    void readsRegionsWithAndWithoutAnIndex() throws IOException {
        FormatOptions options = with("genome.fa").withRegions(expected("cases", "regions", GRanges.class));
        Files.copy(folder.resolve("sorted.bam"), folder.resolve("bare.bam"));
        for (String name : List.of("sorted.bam", "csi.bam", "bare.bam", "sorted.cram", "embedded.cram", "mixed.cram")) {
            assertThat(read(name, options)).as(name).isEqualTo(expected("cases", "near", GAlignments.class));
        }
        for (String[] pair : new String[][] {
            {"csi.bam", "sorted.bam.bai"}, {"sorted.bam", "csi.bam.csi"}, {"embedded.cram", "sorted.cram.crai"}
        }) {
            FormatOptions misfit =
                    options.withSetting("index", folder.resolve(pair[1]).toString());
            assertThatThrownBy(() -> read(pair[0], misfit)).hasMessageContaining("does not fit the file");
        }
        assertThatThrownBy(() -> read("sorted.bam", QUIET.withRegions(GRanges.parse("1:1-900"))))
                .hasMessageContaining("may be one sequence");
    }

    @Test
    void refusesFilesWithoutTheirLastBlock() throws IOException {
        for (Map.Entry<String, Integer> end :
                Map.of("sorted.bam", 28, "embedded.cram", 38).entrySet()) {
            byte[] bytes = Files.readAllBytes(folder.resolve(end.getKey()));
            Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - end.getValue()));
            assertThatThrownBy(() -> read("cut", QUIET))
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @Test
    void countsWhatSummarizeOverlapsDoes() throws IOException {
        GRangesList genes = expected("cases", "genes", GRangesList.class);
        for (ReadCounter.Strandedness strand : ReadCounter.Strandedness.values()) {
            ReadCounter counter = ReadCounter.of(genes).withStrandedness(strand);
            assertThat(counter.count(files(), QUIET).assay("counts"))
                    .isEqualTo(expected("cases", "counts/FALSE " + strand, Matrix.class));
            assertThat(counter.withPairs().count(files(), QUIET).assay("counts"))
                    .isEqualTo(expected("cases", "counts/TRUE " + strand, Matrix.class));
        }
        FormatOptions filter = QUIET.withSetting("min-mapq", "10")
                .withSetting("exclude-flags", "dup")
                .withSetting("require-flags", "0x2");
        assertThat(ReadCounter.of(expected("cases", "exons", GRanges.class))
                        .withPairs()
                        .count(files(), filter)
                        .assay("counts"))
                .isEqualTo(expected("cases", "counts/filtered", Matrix.class));
        assertThatThrownBy(() -> ReadCounter.of(genes.withSequenceStyle(SequenceStyle.NCBI))
                        .count(files()))
                .hasMessageContaining("may be one sequence");
    }

    @Test
    void goesBackToR() throws IOException {
        Rds.write(Rds.read(folder.resolve("ex1.bam.rds"), NamedList.class), folder.resolve("copy.rds"));
        Rds.write(Rds.read(folder.resolve("relatives.rds"), NamedList.class), folder.resolve("relatives-copy.rds"));
        GAlignments reads = read("ex1.bam", EVERYTHING);
        Subscript two = Positions.adopt(reads.length(), new int[] {8, 1});
        Rds.write(reads, folder.resolve("ours.rds"));
        Rds.write(read("ex1.bam", QUIET), folder.resolve("ours-plain.rds"));
        Rds.write(Bioc.combine(Bioc.subset(reads, two), reads), folder.resolve("ours-edited.rds"));
        Rds.write(CompressedList.split(reads, reads.strands()), folder.resolve("ours-list.rds"));
        Rds.write(
                Bioc.subset(expected("relatives", "gapped", GAlignments.class), two),
                folder.resolve("gapped-edited.rds"));
        ReadCounter counter = ReadCounter.of(expected("cases", "genes", GRangesList.class));
        Rds.write(counter.withPairs().count(files(), QUIET), folder.resolve("ours-counts.rds"));
        R.runScript(Project.ROOT.resolve("conformance/src/test/r/reads-back.R"), Map.of(), folder);
    }
}
