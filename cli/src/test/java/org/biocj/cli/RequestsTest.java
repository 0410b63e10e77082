package org.biocj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.Opened;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One request gives one answer, whichever installed format holds the values. */
class RequestsTest {
    private static final FormatOptions PLAIN = FormatOptions.defaults().withWarnings(loss -> {});
    private static final Matrix COUNTS = DenseMatrix.fromRows(new int[][] {{1, 0, 9}, {2, 5, 0}, {3, 0, 700}})
            .withRowNames(Names.of("ENSG1", "ENSG2", "ENSG3"))
            .withColumnNames(Names.of("a", "b", "c"));
    private static final GRanges PLACES = GRanges.parse("chr1:1-10:+", "chr1:50-60:-", "chr2:5-9:+");
    private static final SingleCellExperiment CELLS = SingleCellExperiment.of("counts", COUNTS)
            .withRowData(BiocFrame.builder()
                    .column("SYMBOL", StringList.of("MYC", "TP53", "MYC"))
                    .build());

    @TempDir
    Path folder;

    private Path written(Object value, String format) throws IOException {
        Path file = folder.resolve("data");
        Formats.write(value, file, PLAIN.withFormat(format));
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"rds", "rdata", "h5ad", "zarr", "10x", "10x-h5", "hdf5-se", "wobbegong"})
    void anExperimentIsCutBySymbolTotalAndPart(String format) throws IOException {
        Path file = written(CELLS, format);
        FormatOptions myc = PLAIN.withRows(Subscript.names("MYC")).withColumnsWhere("sum>3");
        SingleCellExperiment chosen = Formats.read(file, SingleCellExperiment.class, myc);
        BiocFrame last =
                Formats.read(file, BiocFrame.class, PLAIN.withPart("colData").withRows(Subscript.range(2, 3)));

        assertThat(chosen.rowNames()).isEqualTo(Names.of("ENSG1", "ENSG3"));
        assertThat(chosen.columnNames()).isEqualTo(Names.of("a", "c"));
        assertThat(chosen.assay(0).column("c").toArray()).containsExactly(9, 700);
        assertThat(last.rowNames()).isEqualTo(Names.of("c"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rds", "csv", "tsv", "arrow", "arrow-stream", "json", "jsonl", "wobbegong"})
    void aFrameOfNumbersOpensAsAMatrixAndAnExperiment(String format) throws IOException {
        Path file = written(DenseMatrix.copyOf(COUNTS).toFrame(), format);
        FormatOptions options = PLAIN.withFormat(format).withColumns(Subscript.names("c", "a"));

        assertThat(Formats.read(file, Matrix.class, options).row("ENSG3").toArray())
                .containsExactly(700, 3);
        assertThat(Formats.read(file, SingleCellExperiment.class, options)
                        .assay("counts")
                        .row("ENSG1")
                        .toArray())
                .containsExactly(9, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rds", "bed", "gtf", "gff3", "csv", "arrow", "jsonl"})
    void rangesAreCutByRegionAsRangesAndAsAFrame(String format) throws IOException {
        Path file = written(format.equals("arrow") ? PLACES.toFrame() : PLACES, format);
        FormatOptions options = PLAIN.withFormat(format).withRegions(GRanges.parse("chr1:55-99:+", "chr2:1-5"));

        assertThat(Formats.read(file, GRanges.class, options).ranges().starts()).isEqualTo(IntegerList.of(50, 5));
        assertThat(Formats.read(
                                file,
                                BiocFrame.class,
                                options.withRowsWhere("end>9").withColumns(Subscript.names("start")))
                        .columns())
                .containsExactly(IntegerList.of(50));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rds", "h5ad", "10x-h5"})
    void anExperimentGoesThroughStreamsAndIsKnownByItsContent(String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Formats.write(CELLS, out, PLAIN.withFormat(format));
        SingleCellExperiment read =
                Formats.read(new ByteArrayInputStream(out.toByteArray()), SingleCellExperiment.class, PLAIN);

        assertThat(read.assay(0).row("ENSG3").toArray()).containsExactly(3, 0, 700);
    }

    @Test
    void theCommandTakesRegionsInPlaceAndFromAFile() throws IOException {
        Path file = written(CELLS.withRowRanges(PLACES), "rds");
        Path bed = Files.writeString(folder.resolve("regions.bed"), "chr1\t9\t50\n");
        Path out = folder.resolve("out.rds");

        Run.of("convert", file, out, "--region", "@" + bed);
        assertThat(Formats.read(out, SingleCellExperiment.class).rowNames()).isEqualTo(Names.of("ENSG1", "ENSG2"));
        Run.of("convert", file, out, "--region", "chr2");
        assertThat(Formats.read(out, SingleCellExperiment.class).rowNames()).isEqualTo(Names.of("ENSG3"));
        assertThat(Run.of("convert", written(CELLS, "rds"), out, "--region", "chr2")
                        .err())
                .contains("regions need rows with ranges");
    }

    @Test
    void twoStylesOfChromosomeCombineOnceOneIsChosen() throws IOException {
        Path ucsc = Files.writeString(folder.resolve("a.bed"), "chr1\t0\t10\n");
        Path ensembl = Files.writeString(folder.resolve("b.bed"), "1\t4\t20\n");
        Path out = folder.resolve("out.bed");

        assertThat(Run.of("combine", "--by", "rows", ucsc, ensembl, out).err()).contains("--sequence-style UCSC");
        Run.of("combine", "--by", "rows", ucsc, ensembl, out, "--sequence-style", "UCSC");
        assertThat(out).hasContent("chr1\t0\t10\nchr1\t4\t20\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsv", "rds", "arrow", "json"})
    void aTableOfCountsHasTheSamePartsAndDoubtsInEveryFormat(String format) throws IOException {
        BiocFrame table = BiocFrame.builder()
                .column("barcode", StringList.of("cell1", "cell2"))
                .column("MYC", IntegerList.of(1, 2))
                .column("TP53", IntegerList.of(3, 4))
                .build();
        Path file = folder.resolve("counts." + format);
        Formats.write(table, file);
        Path out = folder.resolve("out.csv");

        assertThat(Run.of("convert", file, out, "--as", "sce", "--part", "assays/counts")
                        .err())
                .contains("--read transpose=true");
        Run.of("convert", file, out, "--as", "sce", "--part", "assays/counts", "--read", "transpose=true");
        assertThat(Formats.read(out, Matrix.class).row("TP53").toArray()).containsExactly(3, 4);
        assertThat(Run.of("convert", file, out, "--read", "transpose=true").err())
                .contains("does not apply to a frame");
    }

    @Test
    void aPartDoesNotBecomeCountsOnItsWayToAnExperimentsFormat() throws IOException {
        Path out = folder.resolve("out.h5ad");

        assertThat(Run.of("convert", Run.EXAMPLE, out, "--part", "colData").err())
                .contains("--as sce");
        assertThat(Run.of("convert", Run.EXAMPLE, folder.resolve("out.h5"), "--part", "assays/logcounts")
                        .err())
                .contains("no assay holds counts");
        Run.of("convert", Run.EXAMPLE, out, "--part", "assays/logcounts");
        assertThat(Formats.read(out, SingleCellExperiment.class).assays().names())
                .isEqualTo(Names.of("X"));
    }

    @Test
    void anOptionForExperimentsTakesTablesButNoPartForCounts() throws IOException {
        Path first = Files.writeString(folder.resolve("a.csv"), "gene,s1\nMYC,5\nTP53,7\n");
        Path second = Files.writeString(folder.resolve("b.csv"), "gene,s2\nMYC,1\nTP53,2\n");
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), "sample,dose\ns2,20\ns1,10\n");
        Path out = folder.resolve("out.rds");

        assertThat(Run.of("show", Run.EXAMPLE, "--part", "colData", "--assay", "counts")
                        .err())
                .contains("is a frame");
        assertThat(Run.of("show", Run.EXAMPLE, "--part", "colData", "--column-data", sheet)
                        .err())
                .contains("is a frame");
        Run.of("combine", "--by", "columns", first, second, out, "--column-data", sheet);
        assertThat(Formats.read(out, SingleCellExperiment.class).columnData().integers("dose"))
                .isEqualTo(IntegerList.of(10, 20));
    }

    @Test
    void closingFreesTheFileBehindALazyAssay() throws IOException {
        Path packed = folder.resolve("cells.h5ad.gz");
        try (GZIPOutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            // An X of another name is sampled when it is opened, and a chunk of it stays in memory.
            Formats.write(SingleCellExperiment.of("X", COUNTS), out, PLAIN.withFormat("h5ad"));
        }
        Matrix loaded = Formats.read(packed, SingleCellExperiment.class, PLAIN.withAssaysInMemory())
                .assay(0);
        Opened<SingleCellExperiment> opened = Formats.open(packed, SingleCellExperiment.class, PLAIN);
        opened.close();
        Files.delete(packed);

        assertThatThrownBy(() -> opened.value().assay(0).column(0)).isInstanceOf(UncheckedIOException.class);
        assertThat(loaded.column("a").withNames(Names.NONE)).isEqualTo(DoubleList.of(1, 2, 3));
    }
}
