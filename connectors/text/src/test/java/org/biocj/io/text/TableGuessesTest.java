package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables as other programs write them. Each expected value stands in the text that is read; "|" is a tab. */
class TableGuessesTest {
    private static final Matrix COUNTS = DenseMatrix.of(2, 2, IntegerList.of(1, 0, 5, 3))
            .withRowNames(Names.of("916", "931"))
            .withColumnNames(Names.of("s1", "s2"));

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private FormatOptions options = FormatOptions.defaults().withWarnings(warnings::add);

    private <T> T read(String text, Class<T> type) throws IOException {
        warnings.clear();
        return Formats.read(Files.writeString(folder.resolve("t.txt"), text.replace('|', '\t')), type, options);
    }

    @Test
    void aFirstRecordIsNoHeader() throws IOException {
        for (String text : List.of(
                "ENSG01|2000\nENSG02|0\n__no_feature|90\n",
                "N_unmapped|9|9|9\nN_multimapping|5|5|5\nENSG01|1|0|5\n",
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
    void doubtAboutTheHeaderIsSaid() throws IOException {
        assertThat(read("x|1|2\na|7|2\n", BiocFrame.class).rowCount()).isEqualTo(1);
        assertThat(warnings).singleElement().asString().contains("header=false");
        assertThat(read("A1BG|12\nA2M|0\n", BiocFrame.class).rowCount()).isEqualTo(2);
        assertThat(warnings).singleElement().asString().contains("header=true");
    }

    @Test
    void numericIdentifiers() throws IOException {
        String rows = "|s1|s2\n916|1|5\n931|0|3\n";
        assertThat(read("GeneID" + rows, Matrix.class)).isEqualTo(COUNTS);
        assertThat(read("Cell_Index" + rows, Matrix.class)).isEqualTo(COUNTS);
        assertThat(read("GeneID" + rows, BiocFrame.class).column(0)).isEqualTo(IntegerList.of(916, 931));
        assertThat(read("x" + rows + "4512|2|0\n", Matrix.class).columnCount()).isEqualTo(3);
        assertThat(warnings).singleElement().asString().contains("row-names=first");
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
    void unitsAndTotalsAreQuestioned() throws IOException {
        read("gene|s1\n|-\na|1\nb|2\nTotal|3\n", Matrix.class);
        assertThat(warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("units"),
                        warning -> assertThat(warning).contains("Total"));
    }

    @Test
    void pointsThatMaySeparateThousands() throws IOException {
        String text = "gene|s1\na|12\nb|1.530\n";
        assertThatThrownBy(() -> read(text, BiocFrame.class)).hasMessageContainingAll("line 3", "1.530", "decimal");
        assertThat(read(text + "c|0.5\n", BiocFrame.class).column(1)).isEqualTo(DoubleList.of(12, 1.53, 0.5));
        assertThat(read(text.replace("530", "531"), BiocFrame.class).column(1)).isEqualTo(DoubleList.of(12, 1.531));
        assertThat(warnings).singleElement().asString().contains("thousands");
        options = options.withSetting("decimal", ".");
        assertThat(read(text, BiocFrame.class).column(1)).isEqualTo(DoubleList.of(12, 1.53));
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
        read("gene|gc|biotype|s1\na|0.4|lncRNA|5\n", SingleCellExperiment.class);
        assertThat(warnings).singleElement().asString().contains("\"gc\" is read as a sample");
    }

    @Test
    void whatWeWriteReadsBack() throws IOException {
        for (Names names : List.of(Names.of("17", "4"), Names.of("time", "0.5"), Names.of("Inf", "1"))) {
            Matrix matrix = DenseMatrix.of(2, 2, IntegerList.of(1, 0, 5, 3)).withColumnNames(names);
            Formats.write(matrix, folder.resolve("m.csv"));
            assertThat(Formats.read(folder.resolve("m.csv"), Matrix.class, options))
                    .isEqualTo(matrix);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void linesWithinQuotesDoNotChooseTheDelimiter() throws IOException {
        assertThat(read("gene|note\nA|\"one, two\nthree, four\nfive, six\"\n", BiocFrame.class).column("note"))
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
    void measuresOfOneSampleAreQuestioned() throws IOException {
        read("Name|Length|EffectiveLength|TPM|NumReads\nt1|900|750.5|2.5|14\n", SingleCellExperiment.class);
        assertThat(warnings).singleElement().asString().contains("TPM, NumReads may be measures of one");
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
        read(joined, BiocFrame.class);
        assertThat(warnings).singleElement().asString().contains("quotes=text");
        options = options.withSetting("quotes", "text");
        assertThat(read(joined, BiocFrame.class).column(1)).isEqualTo(StringList.of("\"open", "shut\""));
    }
}
