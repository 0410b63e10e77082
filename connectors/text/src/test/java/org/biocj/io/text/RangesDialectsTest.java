package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** BED and GFF as tools really write them. In these files, a bar stands for a tab. */
class RangesDialectsTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final FormatOptions options = FormatOptions.defaults().withWarnings(warnings::add);

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            c|100|200|3184.5|108|c:120-150              ! name score V6            ! c:101-200
            c|100|200|D1|E1|pELS,CTCF-bound             ! name V5 V6               ! c:101-200
            c|100|200|AAAC-1|+                          ! name V5                  ! c:101-200
            c|100|200|n|why|-                           ! name V5                  ! c:101-200:-
            c|100|200|c|500|600|pair|30|+|-             ! name score V6 V7 V8 V9 V10 ! c:101-200
            c|100|101|m|4|.|100|101|255,0,0|4|25.00|1   ! name score itemRgb thick V10 V11 V12 ! c:101
            c|100|200|n|0|+|100|200|red|1|100|0         ! name score thick blocks V9 ! c:101-200:+
            c|100|200|n|0|+|100|200|0|2|10,20,|0,90,    ! name score itemRgb thick blocks ! c:101-200:+
            1|100|200|"n"|0|"+"                         ! name score               ! 1:101-200:+
            c|100   200                                 ! ''                       ! c:101-200
            chrom|start|end|name~c|100|200|a            ! name                     ! c:101-200
            '#chrom|start|end|region|20X|30X~c|100|200|r|95|60' ! region 20X 30X   ! c:101-200
            chr|start|end|strand|width~c|100|200|-|100  ! width.1                  ! c:101-200:-
            """)
    void bedKeepsItsMeaningAsFarAsItFits(String lines, String columns, String range) throws IOException {
        GRanges ranges = read("a.bed", lines.split("~", -1));
        assertThat(String.join(
                        " ", ranges.elementMetadata().columnNames().values().asList()))
                .isEqualTo(columns);
        assertThat(ranges.cell(0)).isEqualTo(range);
    }

    @Test
    void twoReadingsAreRefused() {
        assertThatThrownBy(() -> read("a.bed", "c|1|5|n|0|+", "c|1|5|n|0|minus"))
                .hasMessageContainingAll("line 2, column 6", "columns=5");
        assertThatThrownBy(() -> read("a.bed", "seqnames|start|end|width", "c|1|5|5"))
                .hasMessageContaining("count from 1");
    }

    @Test
    void startsMayLieBeforeTheSequence() throws IOException {
        assertThat(read("a.bg", "c|-1|3000|2|x").ranges().starts()).isEqualTo(IntegerList.of(0));
        assertThat(read("a.gtf", "c|.|exon|-887|684|.|+|.|.").ranges().starts()).isEqualTo(IntegerList.of(-887));
    }

    @Test
    void anAbsentThickRangeIsEmpty() throws IOException {
        assertThat(read("a.bed", "c|100|200|a|4|+|.|.|179,45,0")
                        .elementMetadata()
                        .column("thick"))
                .isEqualTo(IRanges.fromWidths(IntegerList.of(101), IntegerList.of(0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Target "Motif:AluY" 1 300      ! Target  ! Motif:AluY 1 300
            ID=g; yxxZ;k=1                 ! unkeyed ! yxxZ
            gene_id "g"; pseudo;           ! unkeyed ! pseudo
            note "a \\"b\\"; c"; k "1";    ! note    ! a "b"; c
            note "the "big" one";          ! note    ! the "big" one
            gene_id "g" transcript_id "t"  ! transcript_id ! t
            k=a%3Bb                        ! k       ! a;b
            k "a=b%3B";                    ! k       ! a=b%3B
            k=caf%E9                       ! k       ! caf%E9
            k "5" x"; j "1";               ! k       ! 5" x
            j\u00a0"1";\u00a0k\u00a0"2";   ! k       ! 2
            touch1                         ! group   ! touch1
            k "a";|17                      ! V10     ! 17
            "k ""a"";"                     ! k       ! a
            """)
    void attributesShowTheirOwnSyntax(String attributes, String key, String value) throws IOException {
        for (String name : List.of("a.gtf", "a.gff3")) {
            assertThat(read(name, feature("exon", attributes))
                            .elementMetadata()
                            .strings(key)
                            .asList())
                    .containsExactly(value);
        }
    }

    @Test
    void severalQuotedWordsAreAList() throws IOException {
        assertThat(read("a.gtf", feature("exon", "tag \"basic\" \"CCDS\";"))
                        .elementMetadata()
                        .column("tag"))
                .isEqualTo(CompressedStringList.of(List.of(List.of("basic", "CCDS"))));
    }

    @Test
    void whatIsNoScoreOrPhaseIsKeptAsText() throws IOException {
        BiocFrame data = read("a.gff", "c|.|exon|1|9|high|+|5|.").elementMetadata();
        assertThat(data.column("score").isMissing(0)).isTrue();
        assertThat(data.strings("score.1").asList()).containsExactly("high");
        assertThat(data.strings("phase.1").asList()).containsExactly("5");
    }

    @Test
    void bareIdsAreValues() throws IOException {
        BiocFrame data = read("a.gff", feature("gene", "g1"), feature("transcript", "g1.t1"))
                .elementMetadata();
        assertThat(data.strings("gene_id").asList()).containsExactly("g1", null);
        assertThat(data.strings("transcript_id").asList()).containsExactly(null, "g1.t1");
    }

    @Test
    void gtfGetsItsIdsFromTheParents() throws IOException {
        GRanges genes = read(
                "a.gff3",
                feature("exon", "Parent=t1,t2"),
                feature("gene", "ID=gene:g;gene_id=g"),
                feature("mRNA", "ID=t1;Parent=gene:g"),
                feature("mRNA", "ID=t2;Parent=gene:g"));
        Formats.write(genes, folder.resolve("b.gtf"), options);
        BiocFrame data = Formats.read(folder.resolve("b.gtf"), GRanges.class).elementMetadata();
        assertThat(data.strings("gene_id").asList()).containsOnly("g");
        assertThat(data.strings("transcript_id").asList()).containsExactly("t1", "t2", null, "t1", "t2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Target=EST%20A 1 9 +  ! Target=EST%20A 1 9 + ! 0
            Target=EST            ! target=EST           ! 1
            ID=a;k=               ! ID=a                 ! 1
            FPKM=2;fpkm=3         ! fpkm.1=2;fpkm=3      ! 1
            Parent=t              ! absent_parent=t      ! 1
            """)
    void gff3IsWrittenByItsRules(String given, String written, int losses) throws IOException {
        Formats.write(read("a.gff3", feature("exon", given)), folder.resolve("b.gff3"), options);
        assertThat(folder.resolve("b.gff3")).content().endsWith("\t" + written + "\n");
        assertThat(warnings).hasSize(losses);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            c|.|exon|5|4|.|+|.|.          ! width 0
            c|.|exon|1|9|.|+|.|ID=t       ! another type
            d|.|exon|1|9|.|+|.|Parent=t   ! another sequence
            c|.|CDS|1|9|.|+|.|Parent=t    ! without a phase
            c|.|CDS|1|4|.|+|0|Parent=t~c|.|CDS|6|9|.|+|0|Parent=t ! calls for 2
            c|.|x|1|9|.|+|.|ID=a;Parent=b~c|.|x|1|9|.|+|.|ID=b;Parent=a ! its own ancestor
            """)
    void whatGff3ForbidsIsWrittenOnlyOnRequest(String lines, String fault) throws IOException {
        GRanges ranges = read("a.gff3", (feature("mRNA", "ID=t") + "~" + lines).split("~", -1));
        Path target = folder.resolve("b.gff3");
        assertThatThrownBy(() -> Formats.write(ranges, target)).hasMessageContaining(fault);
        Formats.write(ranges, target, options.withSetting("validate", "false"));
        assertThat(Formats.read(target, GRanges.class)).isEqualTo(ranges);
    }

    @Test
    void aCoverageIsWrittenWithItsZeros() throws IOException {
        Path target = folder.resolve("a.bedGraph");
        Formats.write(GRanges.parse("c:3-6", "c:5-9").coverage(), target, options);
        assertThat(target).hasContent("c\t0\t2\t0\nc\t2\t4\t1\nc\t4\t6\t2\nc\t6\t9\t1");
        assertThat(warnings).isEmpty();
        assertThat(Coverage.fromRanges(Formats.read(target, GRanges.class))
                        .get("c")
                        .decode())
                .isEqualTo(DoubleList.of(0, 0, 1, 1, 2, 2, 1, 1, 1));
    }

    private static String feature(String type, String attributes) {
        return "c|.|" + type + "|1|9|.|+|.|" + attributes;
    }

    private GRanges read(String name, String... lines) throws IOException {
        String text = String.join("\n", lines).replace('|', '\t');
        return Formats.read(Files.writeString(folder.resolve(name), text), GRanges.class, options);
    }
}
