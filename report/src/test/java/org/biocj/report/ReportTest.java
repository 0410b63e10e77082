package org.biocj.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.rds.Rds;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told from the data in a page, without a browser. */
class ReportTest {
    private static final Pattern DATA = Pattern.compile("id=\"data\">([^<]*)</script>");

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("report.html");
    }

    private JsonNode written() throws IOException {
        Matcher data = DATA.matcher(Files.readString(out()));
        assertThat(data.find()).isTrue();
        return new ObjectMapper().readTree(data.group(1));
    }

    private JsonNode page(Report report) throws IOException {
        report.write(out());
        return written();
    }

    private static JsonNode experiment(JsonNode page) {
        return page.at("/views/0/experiment");
    }

    @Test
    void missingListsCountForNoLength() throws IOException {
        CompressedStringList lists = CompressedStringList.of(List.of(List.of("a", "b"), List.of("c")));
        BiocFrame frame = BiocFrame.builder()
                .column("some", lists.take(Positions.adopt(2, new int[] {0, Positions.MISSING, 1})))
                .column("none", lists.take(Positions.missing(2, 3)))
                .build();
        assertThat(page(Report.of(frame)).toString())
                .containsOnlyOnce(" in a row, ")
                .contains("1 to 2 values");
    }

    /** Counts that do not compress, made as they are read. */
    private record Noise(int rowCount, int columnCount, Axis fastAxis, AtomicInteger reads) implements Matrix {
        @Override
        public MatrixReader reader(Axis axis) {
            assertThat(axis).isEqualTo(fastAxis);
            return (line, buffer) -> {
                reads.incrementAndGet();
                for (int i = 0; i < axis.lineLength(this); i++) {
                    long cell = axis == Axis.ROWS ? (long) i * rowCount + line : (long) line * rowCount + i;
                    buffer[i] = (cell * cell * 0x9E3779B97F4A7C15L) >>> 56;
                }
            };
        }
    }

    /** With all that makes a look at a sample of the assay needless. */
    private static SingleCellExperiment analysed(Matrix assay, String name) {
        int cells = assay.columnCount();
        Names genes = Names.copyOf(
                IntStream.range(0, assay.rowCount()).mapToObj(i -> "g" + i).toList());
        Random random = new Random(1);
        BiocFrame markers = BiocFrame.empty(1).withRowNames(Names.of("g1"));
        SingleCellExperiment experiment = SingleCellExperiment.of(name, assay).withRowNames(genes);
        return experiment
                .withRowData(experiment
                        .rowData()
                        .withColumn("hvg", BooleanList.generate(genes.length(), i -> false, i -> true)))
                .withColumnData(BiocFrame.builder()
                        .column("cluster", IntegerList.range(0, cells).map(cell -> cell % 2))
                        .build())
                .withReducedDimension(
                        "UMAP",
                        DenseMatrix.of(
                                cells,
                                2,
                                DoubleList.adopt(random.doubles(2L * cells).toArray())))
                .withMetadata(NamedList.EMPTY.with(
                        "markers", NamedList.of(markers, markers).withNames(Names.of("0", "1"))));
    }

    @Test
    void manyCellsAreSampledButAllCounted() throws IOException {
        Noise assay = new Noise(260, 60_000, Axis.COLUMNS, new AtomicInteger());
        JsonNode shown = experiment(page(Report.of(analysed(assay, "counts")).withGenes(List.of("g259"))));

        assertThat(Files.size(out())).isLessThan(20_000_000);
        assertThat(shown.get("drawn").asInt()).isEqualTo(50_000);
        assertThat(shown.at("/groupings/0/levels").findValuesAsText("count")).containsExactly("30000", "30000");
        assertThat(shown.at("/genes/list/0/id").asText()).isEqualTo("g259");
        assertThat(shown.at("/genes/origin").asText()).contains("as far as there was room");
    }

    @Test
    void anAssayIsReadOnceAlongItsFastAxis() throws IOException {
        Noise byCell = new Noise(3000, 300, Axis.COLUMNS, new AtomicInteger());
        Noise byGene = new Noise(3000, 300, Axis.ROWS, new AtomicInteger());
        List<JsonNode> shown = new ArrayList<>();
        for (Noise assay : List.of(byCell, byGene)) {
            SingleCellExperiment cells = analysed(assay, "counts");
            BooleanList few = BooleanList.generate(3000, i -> false, i -> i < 10);
            shown.add(
                    experiment(page(Report.of(cells.withRowData(cells.rowData().withColumn("hvg", few))))));
            // A sample of 100 columns or 500,000 entries tells what the values are, and a few lines fill the preview.
            int sample = assay.fastAxis() == Axis.COLUMNS ? 100 : 500_000 / assay.columnCount();
            int lines = assay.fastAxis().lineCount(assay);
            assertThat(assay.reads().get()).isBetween(lines, lines + sample + lines / 10);
        }
        assertThat(shown.get(0).at("/groupings/0/metrics")).hasSize(2);
        assertThat(shown.get(0)).isEqualTo(shown.get(1));
    }

    @Test
    void aHugeFrameIsCutToSize() throws IOException {
        StringList text = Bioc.repeat(StringList.of("<".repeat(20_000)), 200);
        BiocFrame.Builder frame = BiocFrame.builder();
        IntStream.range(0, 120).forEach(i -> frame.column("c" + i, text));
        JsonNode table = page(Report.of(frame.build())).at("/views/0/structure/table");
        assertThat(Files.size(out())).isLessThan(20_000_000);
        assertThat(table.get("rowCount").asInt()).isEqualTo(200);
        assertThat(table.at("/rows/0/cells/0/note").asText()).isEqualTo("Cut from 20,000 characters.");
    }

    @Test
    void aBrokenCharacterStaysWhatItWas() throws IOException {
        String text = "a\udce9b\ud83dc\ud83e\uddec";
        assertThat(page(Report.of(StringList.of(text)))
                        .at("/views/0/structure/text")
                        .asText())
                .isEqualTo(text);
    }

    @Test
    void whatAFileLacksIsComputedAndSaidToBe() throws IOException {
        SingleCellExperiment cells = Rds.read(Path.of("../examples/data/simulated.rds"), SingleCellExperiment.class);
        JsonNode shown = experiment(page(Report.of(
                SingleCellExperiment.of("counts", cells.assay("counts")).withColumnData(cells.columnData()))));

        assertThat(shown.at("/embeddings/0/origin").asText()).contains("computed for this page");
        assertThat(shown.at("/markers/origin").asText()).contains("scored for this page");
        // examples/data/make-data.R gives the types these genes.
        assertThat(shown.at("/markers/tables/0/group").asText()).isEqualTo("B cell");
        assertThat(List.of(
                        shown.at("/markers/tables/0/ids/0").asText(),
                        shown.at("/markers/tables/0/ids/1").asText()))
                .containsExactlyInAnyOrder("MS4A1", "CD79A");
        assertThat(shown.at("/groupings/0/metrics/2/name").asText()).isEqualTo("mitochondrial % (computed)");
    }

    @Test
    void numbersInGroupNamesCountByValue() throws IOException {
        BiocFrame samples = BiocFrame.builder()
                .column("site", StringList.of("c10", "c2", null, "c2", "b", "b"))
                .build();
        JsonNode levels = experiment(page(Report.of(SummarizedExperiment.of(BiocFrame.empty(0), samples))))
                .at("/groupings/0/levels");
        assertThat(levels.findValuesAsText("label")).containsExactly("b", "c2", "c10", "missing");
        assertThat(levels.findValuesAsText("count")).containsExactly("2", "2", "1", "1");
    }

    @Test
    void longsBeyondADoubleAreShownInFull() throws IOException {
        JsonNode table = page(Report.of(LongList.of(Long.MAX_VALUE, 1))).at("/views/0/structure/table");
        assertThat(table.at("/rows/0/cells/0").asText()).isEqualTo("9223372036854775807");
        assertThat(table.at("/summaries/0/numbers/mean").asDouble()).isEqualTo(0x1p62);
    }

    @Test
    void genesAreFoundBySymbol() throws IOException {
        SummarizedExperiment bulk = SummarizedExperiment.of("counts", DenseMatrix.fromRows(new int[][] {
                    {1, 0}, {999_999, 5}
                }))
                .withRowData(BiocFrame.builder()
                        .column("Symbol", StringList.of("TP53", "ACTB"))
                        .build())
                .withRowNames(Names.of("ENSG00000141510", "ENSG00000075624"));
        JsonNode dots =
                experiment(page(Report.of(bulk).withGenes(List.of("TP53")))).at("/markers/dots/genes/0");
        assertThat(dots.get("label").asText()).isEqualTo("TP53");
        // One count in a million is 1 on the log scale, and none is 0.
        assertThat(dots.at("/means/0").asDouble()).isEqualTo(0.5);
    }
}
