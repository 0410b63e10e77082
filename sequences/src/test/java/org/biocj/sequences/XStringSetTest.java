package org.biocj.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

/** What R cannot judge: errors, missing rows, and the codes that Biostrings lacks. */
class XStringSetTest {
    private static final XStringSet READS = XStringSet.dna("ATGGCN", "ctg")
            .withQualities(StringList.of("ABCDEF", "!#~"))
            .withNames(Names.of("a", "b"));

    @Test
    void errorsNameTheSequenceAndThePlace() {
        assertThatThrownBy(() -> XStringSet.dna("ACG", "ACU")).hasMessageContaining("sequence 1 has \"U\" as letter 3");
        assertThatThrownBy(() -> XStringSet.dna("A\u0141")).hasMessageContaining("as letter 2");
        assertThatThrownBy(() -> READS.withQualities(StringList.of("ABCDEF", "!")))
                .hasMessageContaining("sequence 1 (\"b\") has 3 letters");
        assertThatThrownBy(() -> READS.withQualities(StringList.of("ABC EF", "!!!")))
                .hasMessageContaining("\" \" as letter 4");
        assertThatThrownBy(() -> READS.subseq(2, 4)).hasMessageContaining("2 to 4 is no stretch of sequence 1");
        assertThatThrownBy(() -> READS.subseq(0, 1)).hasMessageContaining("count from 1");
        assertThatThrownBy(() -> READS.get(GRanges.parse("c:1-2")))
                .hasMessageContaining("\"c\", but the sequences are a, b");
        assertThatThrownBy(READS::translate).hasMessageContaining("codon 2 of sequence 0 (\"a\") is GCN");
        assertThatThrownBy(() -> READS.matchPattern("AXE"))
                .hasMessageContaining("\"AXE\" has a letter that is not DNA");
        assertThatThrownBy(() -> Bioc.combine(READS, READS.withAlphabet(Alphabet.RNA)))
                .hasMessageContaining("RNAStringSet in input 1");
        assertThatThrownBy(() -> READS.withAlphabet(Alphabet.AA).complement())
                .hasMessageContaining("DNA or RNA is expected");
        assertThatThrownBy(() ->
                        XStringSet.of(Alphabet.BYTES, StringList.of("\u00e9")).reverse())
                .hasMessageContaining("part of a character");
    }

    @Test
    void aMissingRowGivesMissingResults() {
        XStringSet x = READS.withNames(Names.NONE).take(Positions.adopt(2, new int[] {Positions.MISSING, 1}));
        assertThat(x.widths().asList()).containsExactly(null, 3);
        assertThat(x.reverseComplement().letters().asList()).containsExactly(null, "CAG");
        assertThat(x.subseq(2, -1).qualities()).contains(StringList.of(null, "#~"));
        assertThat(x.translate().letters().asList()).containsExactly(null, "M");
        assertThat(XStringSet.xscat(x, XStringSet.dna("A")).letters().asList()).containsExactly(null, "CTGA");
        assertThat(x.letterFrequency("gc").integers("G|C").asList()).containsExactly(null, 2);
        assertThat(x.countPattern(Motif.of("S")).asList()).containsExactly(null, 4);
        assertThat(x.get(x.matchPattern("CA")).letters().asList()).containsExactly("CA");
        assertThat(READS.subseq(IntegerList.of(IntegerList.MISSING, 1), IntegerList.of(2))
                        .letters()
                        .asList())
                .containsExactly(null, "CT");
    }

    @Test
    void anEmptySetGivesEmptyResults() {
        XStringSet none = XStringSet.dna();
        assertThat(none.subseq(1, 2).reverseComplement().translate().length()).isZero();
        assertThat(none.matchPattern("A").length()).isZero();
        assertThat(none.oligonucleotideTotals(1).asList()).containsExactly(0L, 0L, 0L, 0L);
        assertThat(none).hasToString("DNAStringSet object of length 0");
    }

    @Test
    void aCombineKeepsWhatEachInputHas() {
        assertThat(Bioc.combine(XStringSet.dna("T"), READS).qualities()).contains(StringList.of(null, "ABCDEF", "!#~"));
        Column text = Bioc.<Column>combine(XStringSet.dna("T"), StringList.of("<DEL>"));
        assertThat(text).isEqualTo(StringList.of("T", "<DEL>"));
    }

    /** The values are those of NCBI's file gc.prt. */
    @Test
    void theLaterCodesAreNcbis() {
        XStringSet codons = XStringSet.dna("GTGTAATAGTGAAGAAGG");
        assertThat(IntegerList.range(27, 34).stream()
                        .mapToObj(number ->
                                codons.translate(GeneticCode.ncbi(number)).get(0)))
                .containsExactly("VQQWRR", "VQQWRR", "VYY*RR", "VEE*RR", "VEEWRR", "M*W*RR", "MY*WSK");
    }

    @Test
    void matchesAcrossTheEdgesOfThreadsAreFoundOnce() {
        XStringSet run = XStringSet.dna("A".repeat(600_000));
        assertThat(run.countPattern(Motif.of("NNNNNNNNNNAAAAAAAAAC").withMismatches(1))
                        .get(0))
                .isEqualTo(600_000 - 19);
        assertThat(run.oligonucleotideFrequency(3).integers("AAA").get(0)).isEqualTo(600_000 - 2);
    }
}
