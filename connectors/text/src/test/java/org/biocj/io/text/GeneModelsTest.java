package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GeneModels;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Notices;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The annotations of which GenomicFeatures drops something. */
class GeneModelsTest {
    private final List<String> losses = new ArrayList<>();

    @TempDir
    Path folder;

    /** Each line has a sequence, a type, a start, an end, a strand, a phase and attributes. */
    private GeneModels read(String ending, String lines) throws IOException {
        String text =
                lines.replaceAll("(?m)^(\\S+) (\\S+) (\\S+) (\\S+) (\\S) (\\S) ", "$1\t.\t$2\t$3\t$4\t.\t$5\t$6\t");
        GRanges annotation = Formats.read(Files.writeString(folder.resolve("a" + ending), text), GRanges.class);
        return GeneModels.from(annotation, Notices.LOGGED.withWarnings(losses::add));
    }

    private static List<String> cells(GRanges ranges) {
        return IntStream.range(0, ranges.length()).mapToObj(ranges::cell).toList();
    }

    @Test
    void anIdOnTwoSequencesGivesTwoTranscripts() throws IOException {
        GeneModels models = read(".gtf", """
                X exon 1 9 + . gene_id "g"; transcript_id "t"; gene_name "SHOX"; gene_type "protein_coding";
                Y exon 11 19 + . gene_id "g"; transcript_id "t"; gene_name "SHOX"; gene_type "protein_coding";
                Y gene 50 60 - . gene_id "p"; transcript_id ""; gene "P1"; gene_biotype "pseudogene";
                """);
        assertThat(cells(models.genes())).containsExactly("X:1-9:+", "Y:11-19:+", "Y:50-60:-");
        assertThat(models.genes().elementMetadata().strings("gene_name"))
                .isEqualTo(StringList.of("SHOX", "SHOX", "P1"));
        assertThat(models.transcripts().elementMetadata().strings("gene_biotype"))
                .isEqualTo(StringList.of("protein_coding", "protein_coding"));
        assertThat(cells(models.mapFromTranscripts(GRanges.parse("t:2-2")))).containsExactly("X:2:+", "Y:12:+");
        assertThat(losses).isEmpty();
    }

    @Test
    void genesThatShareATranscriptIdStayApart() throws IOException {
        GeneModels models = read(".gtf", """
                c CDS 1 9 + 0 gene_id "a"; transcript_id "unknown_transcript_1";
                c stop_codon 10 12 + 0 gene_id "a"; transcript_id "unknown_transcript_1";
                c CDS 21 29 + 0 gene_id "b"; transcript_id "unknown_transcript_1";
                """);
        assertThat(cells(models.cdsByTranscript().get(0))).containsExactly("c:1-12:+");
        assertThat(cells(models.cdsByGene().get("b"))).containsExactly("c:21-29:+");
    }

    @Test
    void exonsAreInferredAndFrameshiftsKept() throws IOException {
        GeneModels models = read(".gff3", """
                c mRNA 1 60 - . ID=t
                c three_prime_UTR 1 9 - . Parent=t
                c CDS 10 20 - 2 Parent=t
                c CDS 41 50 - 0 Parent=t
                c five_prime_UTR 51 60 - . Parent=t
                c gene 101 130 + . ID=gene-slip
                c CDS 101 112 + 0 ID=long;Parent=gene-slip
                c CDS 112 129 + 0 ID=long;Parent=gene-slip
                c CDS 201 209 + 0 ID=alone
                """);
        assertThat(cells(models.exonsByTranscript().get("t"))).containsExactly("c:41-60:-", "c:1-20:-");
        assertThat(models.cdsByTranscript().get("t").elementMetadata().integers("phase"))
                .isEqualTo(IntegerList.of(0, 2));
        assertThat(cells(models.cdsByTranscript().get("slip"))).containsExactly("c:101-112:+", "c:112-129:+");
        assertThat(cells(models.cdsByTranscript().get("alone"))).containsExactly("c:201-209:+");
        assertThat(cells(models.mapToTranscripts(GRanges.parse("c:19-42", "c:19-30"))))
                .containsExactly("t:19-22:-");
        assertThat(cells(GeneModels.mapToTranscripts(GRanges.parse("c:50-50"), models.cdsByTranscript())))
                .containsExactly("t:1:-");
        assertThat(losses).isEmpty();
    }

    @Test
    void whatCannotBeSplicedIsALoss() throws IOException {
        GeneModels models = read(".gff3", """
                c exon 1 9 + . Parent=strands,overlap,misfit,two
                c exon 21 29 - . Parent=strands
                c exon 5 19 + . Parent=overlap
                c CDS 5 19 + 0 Parent=misfit
                c CDS 4 9 + 0 ID=a;Parent=two
                c CDS 1 9 + 0 ID=b;Parent=two
                c exon 70 80 + . Name=orphan
                """);
        assertThat(models.transcripts().names().values()).isEqualTo(StringList.of("misfit", "two"));
        assertThat(cells(models.cds())).containsExactly("c:4-9:+");
        assertThat(losses)
                .map(loss -> loss.substring(loss.lastIndexOf(' ') + 1))
                .containsExactly("c:70-80", "strands", "overlap", "misfit", "two");
    }

    @Test
    void genesAloneHaveEmptyLists() throws IOException {
        GeneModels models = read(".gff3", "c gene 1 9 + . ID=g\n");
        assertThat(cells(models.genes())).containsExactly("c:1-9:+");
        assertThat(List.of(
                        models.exonsByGene(),
                        models.intronsByTranscript(),
                        models.fiveUtrsByTranscript(),
                        models.transcriptsByGene()))
                .allMatch(list -> list.length() == 0);
        assertThat(models.mapToTranscripts(GRanges.parse("c:1-2")).length()).isZero();
    }

    @Test
    void otherRangesAreRefused() {
        assertThatThrownBy(() -> GeneModels.from(GRanges.parse("c:1-2"))).hasMessageContaining("no column \"type\"");
        assertThatThrownBy(() -> read(".gff3", "c match 1 9 + . ID=m\n")).hasMessageContaining("no range is a gene");
    }
}
