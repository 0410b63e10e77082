package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables as other programs write them. Each expected value stands in the text that is read; "|" is a tab. */
class TableLayoutsTest {
    private static final Matrix COUNTS = DenseMatrix.of(2, 2, IntegerList.of(1, 0, 5, 3))
            .withRowNames(Names.of("916", "931"))
            .withColumnNames(Names.of("s1", "s2"));

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final FormatOptions options =
            FormatOptions.defaults().withWarnings(warnings::add).withNotes(notes::add);

    private <T> T read(String text, Class<T> type, String... settings) throws IOException {
        warnings.clear();
        notes.clear();
        FormatOptions chosen = options;
        for (String setting : settings) {
            chosen = chosen.withSetting(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return Formats.read(Files.writeString(folder.resolve("t.txt"), text.replace('|', '\t')), type, chosen);
    }

    private Matrix counts(String text, String... settings) throws IOException {
        return read(text, SingleCellExperiment.class, settings).assay("counts");
    }

    private void assertDoubt(String text, Class<?> type, String setting) {
        Problem problem = Problem.of(catchThrowable(() -> read(text, type)));
        assertThat(problem.kind()).as(text).isEqualTo(Problem.Kind.DOUBT);
        assertThat(problem.settings()).as(text).extracting(Setting::name).contains(setting);
    }

    @Test
    void aFirstRecordIsNoHeader() throws IOException {
        for (String text : List.of(
                "ENSG01|2000\nENSG02|0\n__no_feature|90\n",
                "N_unmapped|9|9|9\nN_multimapping|5|5|5\nENSG01|1|0|5\n",
                "ENSG00000141510|TP53\nENSG00000146648|EGFR\nENSG00000136997|MYC\n",
                "TP53,NM_000546\nEGFR,NM_005228\nMYC,NM_002467\n",
                "s1,liver\ns2,lung\ns3,skin\n",
                "TP53|chr17|5\nEGFR|chr7|3\nMYC|chr8|8\n",
                "A1BG|12\nA2M|0\n__no_feature|90\n",
                "AAAC-1,1,0,0,100\nAAAG-1,1,1,2,101\nAAAT-1,1,2,4,102\n")) {
            assertThat(read(text, BiocFrame.class).rowCount()).as(text).isEqualTo(3);
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void numbersCanBeNames() throws IOException {
        for (String header : List.of("land|1999|2000", "gene|17|4", "|17|4", "x|\"17\"|\"4\"", "x|Inf|NaN", "x|y|4")) {
            assertThat(read(header + "\na|1|2\nb|3|4\n", BiocFrame.class).rowCount())
                    .as(header)
                    .isEqualTo(2);
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void anUnprovenHeaderIsADoubt() throws IOException {
        for (String text : List.of(
                "TP53|5|9|20\nEGFR|3|1|7\n",
                "drug,10,1,0.1\nA,5,6,7\n",
                "A1BG|12\nA2M|0\n",
                "TP53\nEGFR\nCD4\n",
                "TP53\nEGFR\nMYC\n",
                "\"TP53\"\n\"EGFR\"\n\"CD4\"\n",
                "HLA-A\nEGFR\nCD4\n7SK\n",
                "Actb\nGapdh\nCd3e\nmt-Co1\n",
                "TP53|tumor protein\nEGFR|growth factor receptor\nCD4|coreceptor\n",
                "Ann,treated\nBob,control\nEve,treated\n")) {
            assertDoubt(text, BiocFrame.class, "header");
            assertThat(read(text, BiocFrame.class, "header=false").rowCount())
                    .isEqualTo(text.lines().count());
        }
    }

    @Test
    void aHeadingAboveSymbolsIsNoGene() throws IOException {
        for (String text : List.of(
                "Marker\nTP53\nEGFR\n",
                "Genes\nActb\nCd3e\n",
                "Gene1|Gene2\nTP53|MDM2\nEGFR|EGF\n",
                "Mouse|Human\nActb|ACTB\nCd3e|CD3E\n",
                "HGNC|role\nTP53|suppressor\nEGFR|receptor\n")) {
            assertThat(read(text, BiocFrame.class).rowCount()).as(text).isEqualTo(2);
        }
    }

    @Test
    void aTotalThatWasSortedAmongTheGenes() throws IOException {
        assertThat(counts("gene|s1|s2\nActb|5|6\nTotal|13|15\nXist|8|9\n").rowNames())
                .isEqualTo(Names.of("Actb", "Xist"));
        assertDoubt("gene|s1|s2\nActb|5|6\nTotal|20|15\nXist|8|9\n", SingleCellExperiment.class, "summaries");
    }

    @Test
    void commentsAreNoRecords() throws IOException {
        for (String text : List.of(
                "#Patient|Sample\n#STRING|STRING\n#1|1\nPATIENT_ID|SAMPLE_ID\np1|s1\np2|s2\n",
                "# made today, by me\nwho,what\np1,s1\np2,s2\n",
                "# a table\n#who|what\np1|s1\n# late\np2|s2\n",
                "#SampleID|what\n#a|comment\np1|s1\np2|s2\n")) {
            assertThat(read(text, BiocFrame.class).column(0)).as(text).isEqualTo(StringList.of("p1", "p2"));
        }
        assertThat(read("id|plate|days\n#q2:types|categorical|numeric\na|1|0\nb|2|7\n", BiocFrame.class)
                        .columns())
                .containsExactly(StringList.of("a", "b"), StringList.of("1", "2"), IntegerList.of(0, 7));
    }

    @Test
    void anIlluminaSampleSheet() throws IOException {
        for (String data : List.of("[Data],", "[BCLConvert_Data]")) {
            BiocFrame sheet = read(
                    "[Header],\nRun,4\n,\n[Reads]\n75\n" + data + "\nSample_ID,index\nA1,ATC\n\n[Cloud_Data]\nx,y,z\n",
                    BiocFrame.class);
            assertThat(sheet.columns()).containsExactly(StringList.of("A1"), StringList.of("ATC"));
            assertThat(sheet.metadata().names()).isEqualTo(Names.of("Header", "Reads", "Cloud_Data"));
        }
    }

    @Test
    void shortAndEmptyRows() throws IOException {
        String ragged = "a,b\nx,1\ny\nz,3\n";
        assertDoubt(ragged, BiocFrame.class, "fill");
        IntegerList gap = IntegerList.of(1, IntegerList.MISSING, 3);
        assertThat(read(ragged, BiocFrame.class, "fill=true").column(1)).isEqualTo(gap);
        for (String text : List.of("a,b\nx,1\n,\nz,3\n\n", "a,b\nx,1\n\nz,3\n")) {
            assertThat(read(text, BiocFrame.class).column(1)).isEqualTo(IntegerList.of(1, 3));
            assertThat(notes).singleElement().asString().contains("1 empty row", "empty-rows=keep");
            assertThat(read(text, BiocFrame.class, "empty-rows=keep").column(1)).isEqualTo(gap);
        }
    }

    @Test
    void namesThatLookLikeNumbers() throws IOException {
        for (String text : List.of("x|1.1|1.10", "sample|1.10|1.20", "well|1E2|2E10", "x|1E2|100")) {
            String[] fields = text.split("[|]", -1);
            assertThat(read(String.join("|a\n", fields).replaceFirst("a\n", "g\n") + "|b\n", BiocFrame.class)
                            .column(0))
                    .isEqualTo(StringList.of(fields[1], fields[2]));
        }
        assertThat(read("x|sample\n2|0.25\n2.0|1.5\n1.50|2\n", BiocFrame.class).columns())
                .containsExactly(DoubleList.of(2, 2, 1.5), DoubleList.of(0.25, 1.5, 2));
    }

    @Test
    void commasThatMaySeparateNumbers() throws IOException {
        String text = "id|AD\nv1|12,30\nv2|7,0\n";
        assertDoubt(text, BiocFrame.class, "decimal");
        assertThat(read(text, BiocFrame.class, "decimal=.").column(1)).isEqualTo(StringList.of("12,30", "7,0"));
        assertThat(read(text + "v3|0,05\n", BiocFrame.class).column(1)).isEqualTo(DoubleList.of(12.3, 7, 0.05));
    }

    @Test
    void numericIdentifiers() throws IOException {
        String rows = "|s1|s2\n916|1|5\n931|0|3\n";
        assertThat(read("GeneID" + rows, Matrix.class)).isEqualTo(COUNTS);
        assertThat(read("Cell_Index" + rows, Matrix.class)).isEqualTo(COUNTS);
        assertThat(read("GeneID" + rows, BiocFrame.class).column(0)).isEqualTo(IntegerList.of(916, 931));
        assertDoubt("X" + rows, Matrix.class, "row-names");
        assertDoubt("key|ctrl|drug\n7157|5|6\n1956|8|9\n4609|1|2\n", SingleCellExperiment.class, "row-names");
        assertThat(read("X" + rows, Matrix.class, "row-names=first")).isEqualTo(COUNTS);
    }

    /** Version 0.1.0 wrote plain names without quotes. */
    @Test
    void anEarlierTableKeepsItsFirstColumn() throws IOException {
        assertThat(read("gene_id,s1\n916,1\n931,0\n", BiocFrame.class).columnCount())
                .isEqualTo(2);
        for (String name : List.of("id", "cell", "sample_id")) {
            assertThat(read(name + ",s1\n3,1\n0,7\n", Matrix.class).columnCount())
                    .isEqualTo(2);
        }
    }

    @Test
    void aSecondRowAboveTheValues() throws IOException {
        String rows = "916|1|5\n931|0|3\n";
        assertThat(counts("gene|s1|s2\n|-|-\n" + rows)).isEqualTo(COUNTS);
        assertDoubt("gene|s1|s2\n|mg|mg\n" + rows, BiocFrame.class, "units");
        assertThat(counts("gene|s1|s2\n|mg|mg\n" + rows, "units=true")).isEqualTo(COUNTS);
        assertDoubt("Details|Values|\ngene|s1|s2\n" + rows, BiocFrame.class, "skip");
    }

    @Test
    void totalsAreNoValues() throws IOException {
        for (String text : List.of(
                "gene|s1|s2\n916|1|5\n931|0|3\nTotal|1|8\n",
                "gene|s1|s2\nlibrary size|1|8\n916|1|5\n931|0|3\n",
                "gene,s1,s2,Sum\n916,1,5,6\n931,0,3,3\n,1,8,9\n",
                "gene;all;s1;s2\n916;6;1;5\n931;3;0;3\n")) {
            assertThat(counts(text)).as(text).isEqualTo(COUNTS);
            assertThat(read(text, Matrix.class)).as(text).isEqualTo(COUNTS);
            assertThat(read(text, Matrix.class, "summaries=keep")).isNotEqualTo(COUNTS);
        }
        assertThat(counts("g|a|b\nw|1|2\nx|3|4\ny|5|6\nz|7|8\nYhteensä|16|20\n").rowCount())
                .isEqualTo(4);
        assertThat(counts("g|a|b\nx|1|2\ny|2|4\nz|3|6\n").rowCount()).isEqualTo(3);
        String unequal = "gene|s1|s2\n916|1|5\n931|0|3\nTotal|70|80\n";
        assertDoubt(unequal, SingleCellExperiment.class, "summaries");
        assertThat(counts(unequal, "summaries=drop")).isEqualTo(COUNTS);
    }

    @Test
    void statisticsAreNoSamples() throws IOException {
        for (String names : List.of("baseMean|log2FoldChange|padj", "logFC|t|P.Value", "Mean|SD|FDR")) {
            String text = "gene|s1|s2|" + names + "\n916|1|5|3|0.5|0.04\n931|0|3|1.5|2|0.7\n";
            assertThat(counts(text)).as(names).isEqualTo(COUNTS);
            assertDoubt(text, Matrix.class, "samples");
        }
        for (String name : List.of("weight", "s1_TPM")) {
            String text = "gene|s1|s2|" + name + "\n916|1|5|0.5\n931|0|3|0.25\n";
            assertDoubt(text, SingleCellExperiment.class, "samples");
            assertThat(counts(text, "samples=s1,s2")).isEqualTo(COUNTS);
        }
    }

    @Test
    void cellsInRows() throws IOException {
        String cells = "|CD3E|LYZ\nAAACCTGAGCATCATC-1|1|0\ns2_AAACGGGAGTTTGCGT|5|3\n";
        assertThat(counts(cells).row("CD3E").toArray()).containsExactly(1, 5);
        assertThat(counts(cells, "transpose=false").columnNames()).isEqualTo(Names.of("CD3E", "LYZ"));
        String samples = "sample|916|931\ns1|1|0\ns2|5|3\n";
        assertDoubt(samples, SingleCellExperiment.class, "transpose");
        assertThat(counts(samples, "transpose=true")).isEqualTo(COUNTS);
    }

    @Test
    void pointsThatMaySeparateThousands() throws IOException {
        String text = "gene|s1\na|12\nb|1.530\n";
        assertThatThrownBy(() -> read(text, BiocFrame.class)).hasMessageContainingAll("line 3", "1.530", "decimal");
        assertThat(read(text + "c|0.5\n", BiocFrame.class).column(1)).isEqualTo(DoubleList.of(12, 1.53, 0.5));
        assertDoubt(text.replace("530", "531"), BiocFrame.class, "decimal");
        assertThat(read(text, BiocFrame.class, "decimal=.").column(1)).isEqualTo(DoubleList.of(12, 1.53));
    }

    @Test
    void aBadCellIsNamed() {
        for (Class<?> type : List.of(Matrix.class, SingleCellExperiment.class)) {
            assertThatThrownBy(() -> read("gene,s1,s2\na,1,2\nb,#DIV/0!,4\n", type))
                    .hasMessageContaining("line 3: \"#DIV/0!\" in column \"s1\"");
        }
    }

    @Test
    void annotationsBecomeRowData() throws IOException {
        SingleCellExperiment counted = read(
                "# Program:featureCounts\nGeneid|Chr|Length|s1|s2\n916|1|52|1|5\n931|X|60|0|3\n",
                SingleCellExperiment.class);
        assertThat(counted.assay("counts")).isEqualTo(COUNTS);
        assertThat(counted.rowData().columns()).containsExactly(StringList.of("1", "X"), IntegerList.of(52, 60));
        String table = "916|CD3E|1|5\n931|LYZ|0|3\n";
        for (String head : List.of(
                "gene_id|label|s1|s2\n",
                "#1.2||\n2|2||\nName|Description|s1|s2\n",
                "#1.3\n2|2|1|1\nid|label|s1|s2\ndose|na|low|high\n")) {
            SingleCellExperiment genes = read(head + table, SingleCellExperiment.class);
            assertThat(genes.assay("counts")).as(head).isEqualTo(COUNTS);
            assertThat(genes.rowData().columns()).containsExactly(StringList.of("CD3E", "LYZ"));
        }
    }

    @Test
    void annotationsUnderOtherNames() throws IOException {
        assertThat(read("gene|coding|s1|s2\n916|TRUE|1|5\n931|FALSE|0|3\n", SingleCellExperiment.class)
                        .assay("counts"))
                .isEqualTo(COUNTS);
        assertDoubt("gene|phase|biotype|s1\na|2|lncRNA|5\n", SingleCellExperiment.class, "samples");
    }

    @Test
    void whatWeWriteReadsBack() throws IOException {
        for (Names names : List.of(
                Names.of("17", "4"),
                Names.of("time", "0.5"),
                Names.of("Inf", "1"),
                Names.of("id", "Total"),
                Names.of("a", "padj"))) {
            Matrix matrix = DenseMatrix.of(2, 2, IntegerList.of(1, 0, 5, 3)).withColumnNames(names);
            Formats.write(matrix, folder.resolve("m.csv"));
            assertThat(Formats.read(folder.resolve("m.csv"), Matrix.class, options))
                    .isEqualTo(matrix);
        }
        BiocFrame frame = BiocFrame.builder()
                .column("sample", DoubleList.of(1.1, 1.2))
                .column("chip", DoubleList.of(203219670028.0, 2e7))
                .build();
        Formats.write(frame, folder.resolve("f.csv"));
        assertThat(folder.resolve("f.csv")).hasContent("\"sample\",chip\n1.1,203219670028\n1.2,20000000.0\n");
        assertThat(Formats.read(folder.resolve("f.csv"), BiocFrame.class, options))
                .isEqualTo(frame);
        assertThat(warnings).isEmpty();
    }

    @Test
    void linesWithinQuotesDoNotChooseTheDelimiter() throws IOException {
        assertThat(read("gene|note\nA|\"one, two\nthree, four\nfive, six\"\n", BiocFrame.class)
                        .column("note"))
                .isEqualTo(StringList.of("one, two\nthree, four\nfive, six"));
    }

    @Test
    void summaryRowsAreNoGenes() throws IOException {
        SingleCellExperiment genes = read("G1|12\nG2|0\n__no_feature|90\n", SingleCellExperiment.class);
        assertThat(genes.rowNames()).isEqualTo(Names.of("G1", "G2"));
        assertThat(genes.columnData().column("__no_feature")).isEqualTo(DoubleList.of(90));
        assertThat(read("G1|12\nG2|0\nno_feature|90\nambiguous|4\n", SingleCellExperiment.class)
                        .rowNames())
                .isEqualTo(Names.of("G1", "G2"));
    }

    @Test
    void measuresOfOneSample() throws IOException {
        for (String text : List.of(
                "Name|Length|EffectiveLength|TPM|NumReads\nt1|900|750.5|2.5|14.5\n",
                "target_id|length|eff_length|est_counts|tpm\nt1|900|750.5|14.5|2.5\n",
                "gene_id|transcript_id(s)|length|effective_length|expected_count|TPM|FPKM\ng|t|9|7|14.5|2|3\n")) {
            assertThat(counts(text).row(0).toArray()).containsExactly(14.5);
        }
        for (String text : List.of(
                "N_unmapped|1|1|1\nG1|10|4|6\n",
                "gene_id|gene_name|unstranded|stranded_first|stranded_second|tpm_unstranded\n"
                        + "N_unmapped||1|1|1|\nG1|A|10|4|6|1.5\n")) {
            assertDoubt(text, SingleCellExperiment.class, "strand");
            assertThat(counts(text, "strand=reverse").toIntRows()).isEqualTo(new int[][] {{6}});
        }
    }

    @Test
    void aSeriesMatrix() throws IOException {
        String text = """
                !Series_title|"A study"

                !Sample_note|"a"|"b"
                !Sample_note|"c"|"5" long"
                !series_matrix_table_begin
                "ID_REF"|"s1"|"s2"
                916|1|5
                931|0|3
                """;
        SingleCellExperiment series = read(text + "!series_matrix_table_end\n", SingleCellExperiment.class);
        assertThat(series.assay("counts")).isEqualTo(COUNTS);
        assertThat(series.columnData().column(1)).isEqualTo(StringList.of("c", "5\" long"));
        assertThat(series.columnData().columnNames()).isEqualTo(Names.of("note", "note.1"));
        assertThatThrownBy(() -> read(text, BiocFrame.class)).hasMessageContaining("cut short");
    }

    @Test
    void quotesWithinTabSeparatedFields() throws IOException {
        assertThat(read("gene|note\nA|B\"\nB|\"quoted\" start\nC|\"whole\"\n", BiocFrame.class)
                        .column(1))
                .isEqualTo(StringList.of("B\"", "\"quoted\" start", "whole"));
        String joined = "gene|note\nA|\"open\nB|shut\"\n";
        assertDoubt(joined, BiocFrame.class, "quotes");
        assertThat(read(joined, BiocFrame.class, "quotes=text").column(1)).isEqualTo(StringList.of("\"open", "shut\""));
    }
}
