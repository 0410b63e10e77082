package org.biocj.conformance.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.conformance.Command;
import org.biocj.conformance.Corpus;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on tables as other programs write them. Expected values are those of make-inputs.py. */
class CountTablesTest {
    private static final double[] COUNTS = {1, 0, 2, 0, 0, 3, 0, 4, 5, 6, 0, 0};

    @TempDir
    Path folder;

    private Command last;

    private Path run(String input, String output, String... options) {
        Path out = folder.resolve(output);
        last = Command.run(Stream.concat(Stream.of("convert", Corpus.inputs().resolve(input), out), Stream.of(options))
                .toArray());
        return out;
    }

    private <T> T convert(String input, Class<T> type, String... options) throws IOException {
        Path out = run(input, "out.rds", options);
        assertThat(last.exitCode()).as(last.err()).isZero();
        return Formats.read(out, type);
    }

    private static double[] cells(Matrix matrix) {
        return IntStream.range(0, matrix.columnCount())
                .mapToObj(matrix::column)
                .flatMapToDouble(DoubleList::stream)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "featurecounts.txt, ENSG00000000004, Chr Start End Strand Length",
        "id-and-symbol.tsv, ENSG00000000004, gene_name",
        "expression.gct, ENSG00000000004, Description",
        "excel-padded.gct, ENSG00000000004, Description",
        "entrez-small.tsv, 4069, ''",
        "GSE1_series_matrix.txt.gz, 3_at, ''"
    })
    void onlySamplesAreCounted(String input, String lastGene, String annotations) throws IOException {
        SingleCellExperiment genes = convert(input, SingleCellExperiment.class, "--as", "sce");
        assertThat(cells(genes.assay("counts"))).isEqualTo(COUNTS);
        assertThat(genes.rowNames().values().get(3)).isEqualTo(lastGene);
        assertThat(String.join(" ", genes.rowData().columnNames().values())).isEqualTo(annotations);
    }

    @Test
    void namesAndSummariesAreNoValues() throws IOException {
        assertThat(cells(convert("htseq.txt", SingleCellExperiment.class, "--as", "sce")
                        .assay("counts")))
                .containsExactly(12, 0, 7, 31);
        Matrix rhapsody = convert("rhapsody.csv", Matrix.class, "--read", "as=matrix");
        assertThat(rhapsody.rowNames()).isEqualTo(Names.of("8831", "40213", "7"));
        assertThat(cells(rhapsody.transpose())).isEqualTo(COUNTS);
        for (String input : new String[] {"entrez-counts.tsv", "counts-named-corner.csv"}) {
            assertThat(convert(input, SingleCellExperiment.class, "--as", "sce").columnCount())
                    .isEqualTo(120);
        }
        assertThat(convert("GSE1_series_matrix.txt.gz", SingleCellExperiment.class, "--as", "sce")
                        .columnData()
                        .strings("title")
                        .asList())
                .containsExactly("s1", "s2", "s3");
        assertThat(cells(Formats.read(run("entrez-small.tsv", "out.mtx"), Matrix.class)))
                .isEqualTo(COUNTS);
    }

    @Test
    void starCountsOneSample() throws IOException {
        SingleCellExperiment genes =
                convert("ReadsPerGene.out.tab", SingleCellExperiment.class, "--as", "sce", "--read", "strand=forward");
        assertThat(cells(genes.assay("counts"))).containsExactly(0, 3, 0, 4);
    }

    @Test
    void theFirstRecordStays() throws IOException {
        assertThat(convert("htseq.txt", BiocFrame.class).integers("V2").asList())
                .containsExactly(12, 0, 7, 31, 90, 4);
        assertThat(convert("tissue_positions_list.csv", BiocFrame.class)
                        .integers("V5")
                        .asList())
                .containsExactly(100, 101, 102);
        for (String input : new String[] {"peaks.bed", "track.bed"}) {
            assertThat(convert(input, GRanges.class).ranges().starts().asList()).containsExactly(100, 300, 10);
        }
        assertThat(convert("genes.gtf", GRanges.class).ranges().starts().asList())
                .containsExactly(10, 100, 200, 300);
    }

    @Test
    void textStaysAsItWasMeant() throws IOException {
        BiocFrame doses = convert("excel-1252.csv", BiocFrame.class, "--read", "encoding=windows-1252");
        assertThat(doses.strings("site").asList()).containsExactly("Zürich", "Malmö");
        assertThat(doses.doubles("dose µg").toArray()).containsExactly(1.5, 2.25);
        assertThat(convert("descriptions.tsv", BiocFrame.class)
                        .strings("description")
                        .asList())
                .containsExactly("5' nucleotidase", "regulatory subunit B\"", "\"quoted\" start");
    }

    @Test
    void aBadValueIsNamedAndNothingIsWritten() {
        assertThat(run("bad-cell.csv", "out.mtx")).doesNotExist();
        assertThat(last.err()).contains("line 3", "\"#DIV/0!\"", "\"s1\"");
        assertThat(run("thousands-points.tsv", "out.rds")).doesNotExist();
        assertThat(last.err()).contains("thousands separator", "decimal=.");
    }
}
