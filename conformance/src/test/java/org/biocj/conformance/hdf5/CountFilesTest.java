package org.biocj.conformance.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.conformance.Command;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.Prerequisite;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The h5ad files and count folders that people have. Expected values are those of make-inputs.py, or Python's. */
class CountFilesTest {
    private static final double[] COUNTS = {1, 0, 2, 0, 0, 3, 0, 4, 5, 6, 0, 0};
    private static final Names CELLS = Names.of("AAAC-1", "AAAG-1", "AAAT-1");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final FormatOptions options =
            FormatOptions.defaults().withWarnings(warnings::add).withNotes(notes::add);

    private SingleCellExperiment read(Object input) throws IOException {
        return Formats.read(Corpus.inputs().resolve(input.toString()), SingleCellExperiment.class, options);
    }

    private static double[] cells(Matrix matrix) {
        return IntStream.range(0, matrix.columnCount())
                .mapToObj(matrix::column)
                .flatMapToDouble(DoubleList::stream)
                .toArray();
    }

    private void copy(String input, String target) throws IOException {
        Path to = Files.createDirectories(folder.resolve(target));
        try (Stream<Path> files = Files.list(Corpus.inputs().resolve(input))) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
    }

    @Test
    void noneIsNull() throws IOException {
        NamedList log = read("null-values.h5ad").metadata().get("log1p", NamedList.class);
        assertThat(log.names()).isEqualTo(Names.of("base"));
        assertThat(log.getOrNull(0)).isNull();
        SingleCellExperiment layered = read("null-x.h5ad");
        assertThat(layered.assays().names()).isEqualTo(Names.of("counts"));
        assertThat(cells(layered.assay("counts"))).isEqualTo(COUNTS);
        assertThat(warnings).isEmpty();
    }

    @Test
    void columnsKeepTheirValues() throws IOException {
        assertThat(read("close-levels.h5ad").columnData().factor("dose").asList())
                .containsExactly("1234567.891", "1.00000001", "1.00000002");
        assertThat(read("column-types.h5ad").columnData().factor("cfloat").asList())
                .containsExactly("0.5", "1", null);
        assertThat(read("nullable-categories.h5ad").columnData().factor("type").asList())
                .containsExactly("T", "B", "T");
        assertThat(read("int-booleans.h5ad").columnData().booleans("b").asList())
                .containsExactly(true, null, false);
        assertThat(read("bare-raw-var.h5ad")
                        .alternativeExperiment("raw")
                        .rowData()
                        .integers("n")
                        .asList())
                .containsExactly(1, 2, 3, 4);
        assertThat(read("slash-column.h5ad").columnData().columnNames())
                .isEqualTo(Names.of("type", "CD4/CD8 ratio", "Treg/Th17"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void recordsAreFrames() throws IOException {
        NamedList markers = read("marker-records.h5ad").metadata().get("rank_genes_groups", NamedList.class);
        assertThat(markers.get("names", BiocFrame.class).strings("B").asList())
                .containsExactly("LYZ", "MT-CO1", "MS4A1", "CD3E");
        assertThat(markers.get("scores", BiocFrame.class).column("B", DoubleList.class))
                .isEqualTo(DoubleList.of(4, 3, 2, 1));
        SingleCellExperiment old = read("anndata-0.6.h5ad");
        assertThat(cells(old.assay("X"))).isEqualTo(COUNTS);
        assertThat(old.columnNames()).isEqualTo(CELLS);
        assertThat(old.columnData().factor("type").asList()).containsExactly("T", "B", "T");
        assertThat(warnings).isEmpty();
    }

    @Test
    void rareAnnDataIsReadOrNamed() throws IOException {
        Path file = Files.copy(Corpus.inputs().resolve("close-levels.h5ad"), folder.resolve("rare.h5ad"));
        Python.run("-c", """
                import sys, h5py, numpy as np
                with h5py.File(sys.argv[1], "r+") as f:
                    del f["obs/dose/categories"]; f["obs/dose/categories"] = np.array([.1, .2, 1.0000001], "f4")
                    f["obs/stray"] = [1, 2, 3]; f["uns/none"] = h5py.Empty("f"); f["uns/zero"] = 0.
                    f["raw"] = h5py.Empty("f")
                """, file.toString());
        SingleCellExperiment read = read(file);
        assertThat(read.columnData().factor("dose").asList()).containsExactly("1.0000001", "0.1", "0.2");
        assertThat(read.metadata().names()).isEqualTo(Names.of("none", "zero"));
        assertThat(read.metadata().asList()).containsExactly(null, DoubleList.of(0));
        assertThat(warnings).containsExactly("/obs/stray is left out: column-order does not list it");
    }

    @Test
    void everyLayoutGivesTheCounts() throws IOException {
        for (String input : List.of(
                "plain10x",
                "barcodes-with-columns",
                "numbered-barcodes",
                "v2-parent",
                "filtered_feature_bc_matrix.tar.gz",
                "geo-prefix",
                "geo-suffix",
                "geo-shared-features",
                "atac",
                "parse",
                "kallisto",
                "starsolo-velocyto",
                "starsolo-em")) {
            SingleCellExperiment read = read(input);
            assertThat(cells(read.assay(0))).as(input).isEqualTo(COUNTS);
            assertThat(read.columnNames()).as(input).isEqualTo(CELLS);
            assertThat(read.rowNames().values().get(3))
                    .isEqualTo(input.equals("atac") ? "chr1:4000-4500" : "ENSG00000000004");
        }
        assertThat(read("barcodes-with-columns").columnData().strings("V2").asList())
                .containsExactly("donor1", "donor2", "donor1");
        assertThat(read("numbered-barcodes").columnData().integers("V1").asList())
                .containsExactly(1, 2, 3);
        assertThat(read("parse").columnData().strings("sample").asList()).containsOnly("s1");
        assertThat(read("parse").rowData().strings("Symbol").get(3)).isEqualTo("LYZ");
        assertThat(read("starsolo-velocyto").assay("unspliced").get(1, 2)).isEqualTo(12);
        assertThat(((GRanges) read("atac").rowRanges()).ranges().starts().asList())
                .containsExactly(1001, 2001, 3001, 4001);
    }

    @Test
    void everyHdf5FormGivesTheCounts() throws IOException {
        for (String input : List.of("GSM1_plain.h5ad.gz", "velocity.loom", "lzf.h5ad", "zstd.h5ad")) {
            Prerequisite.require(Files.exists(Corpus.inputs().resolve(input)), "zstd is not installed");
            SingleCellExperiment read = read(input);
            assertThat(cells(read.assay("X"))).as(input).isEqualTo(COUNTS);
            assertThat(read.columnNames()).as(input).isEqualTo(CELLS);
            assertThat(read.rowNames()).isEqualTo(Names.of("CD3E", "MS4A1", "MT-CO1", "LYZ"));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void packedFilesThatAreCutShortAreRefused() throws IOException {
        for (String input : List.of("GSM1_plain.h5ad.gz", "filtered_feature_bc_matrix.tar.gz")) {
            byte[] whole = Files.readAllBytes(Corpus.inputs().resolve(input));
            Path cut = Files.write(folder.resolve(input), Arrays.copyOf(whole, whole.length - 5));
            assertThatThrownBy(() -> read(cut)).isInstanceOf(IOException.class).hasMessageContaining("truncated");
        }
    }

    @Test
    void aLoneMatrixIsAnExperiment() throws IOException {
        Path listed = Corpus.inputs().resolve("plain10x/matrix.mtx.gz");
        Path lone = Files.copy(listed, folder.resolve("matrix.mtx.gz"));
        assertThat(cells(read(lone).assay("counts"))).isEqualTo(COUNTS);
        assertThat(warnings).isEmpty();
        Path out = folder.resolve("out.rds");
        for (Command run : List.of(
                Command.run("convert", listed, out, "--as", "sce"),
                Command.run("analyze", listed, folder.resolve("analysed.rds"), "--keep-all"))) {
            assertThat(run.err()).contains("are those of features.tsv.gz and barcodes.tsv.gz");
        }
        assertThat(cells(read(out).assay("counts"))).isEqualTo(COUNTS);
        assertThat(read(folder.resolve("analysed.rds"))
                        .columnData()
                        .doubles("sum")
                        .toArray())
                .containsExactly(3, 7, 11);
    }

    @Test
    void oldLevelsThatAreInDoubtAreNamed() throws IOException {
        Path file = Files.copy(Corpus.inputs().resolve("anndata-0.6.h5ad"), folder.resolve("old.h5ad"));
        Python.run("-c", """
                import sys, h5py, numpy as np
                with h5py.File(sys.argv[1], "r+") as f:
                    var = np.array([(b"g", i % 2) for i in range(4)], [("index", "S1"), ("type", "i1")])
                    del f["var"]; f["var"] = f["raw.var"] = var; f["raw.X"] = f["X"][()]
                    f["raw.cat/type_categories"] = np.array([b"gene", b"peak"])
                """, file.toString());
        assertThat(read(file)
                        .alternativeExperiment("raw")
                        .rowData()
                        .factor("type")
                        .asList())
                .containsExactly("gene", "peak", "gene", "peak");
        assertThat(warnings).hasSize(2).allMatch(loss -> loss.contains("keeps numbers in type"));
    }

    @Test
    void aRunOpensAsItsFilteredMatrix() throws IOException {
        copy("plain10x", "run/outs/filtered_feature_bc_matrix");
        copy("unfiltered", "run/outs/raw_feature_bc_matrix");
        copy("v2-parent/hg19", "old/outs/filtered_gene_bc_matrices/hg19");
        copy("unfiltered", "slim/raw_feature_bc_matrix");
        Files.copy(Corpus.inputs().resolve("cellbender.h5"), folder.resolve("slim/filtered_feature_bc_matrix.h5"));
        for (String run : List.of("run", "run/outs", "old", "slim")) {
            assertThat(cells(read(folder.resolve(run)).assay("counts"))).isEqualTo(COUNTS);
        }
        assertThat(notes).filteredOn(line -> line.contains("filtered_")).hasSize(4);
        copy("v2-parent/hg19", "old/outs/filtered_gene_bc_matrices/mm10");
        assertThatThrownBy(() -> read(folder.resolve("old"))).hasMessageContainingAll("hg19", "mm10");
    }

    @Test
    void settingsNameTheFilesAndNoSampleBorrowsFeatures() throws IOException {
        copy("kallisto", "odd");
        Files.move(folder.resolve("odd/cells_x_genes.mtx"), folder.resolve("odd/umi.mtx"));
        assertThatThrownBy(() -> read(folder.resolve("odd"))).hasMessageContaining("settings matrix");
        FormatOptions named = options.withSetting("matrix", "umi.mtx")
                .withSetting("features", "cells_x_genes.genes.txt")
                .withSetting("barcodes", "cells_x_genes.barcodes.txt");
        assertThat(cells(Formats.read(folder.resolve("odd"), SingleCellExperiment.class, named)
                        .assay("counts")))
                .isEqualTo(COUNTS);
        copy("geo-prefix", "two");
        copy("geo-shared-features", "two");
        Files.delete(folder.resolve("two/GSE1_features.tsv.gz"));
        assertThatThrownBy(() ->
                        Formats.read(folder.resolve("two"), Object.class, options.withSetting("prefix", "GSM1_a-")))
                .hasMessageContaining("has no GSM1_a-features.tsv");
    }

    @ParameterizedTest
    @CsvSource({
        "quants_mat.mtx, quants_mat_cols.txt, quants_mat_rows.txt",
        "GSM1_a.mtx, GSM1_a_genes.txt, GSM1_a_barcodes.tsv"
    })
    void otherLayoutsWithCellsInRows(String matrix, String features, String barcodes) throws IOException {
        Path from = Corpus.inputs().resolve("kallisto");
        Files.copy(from.resolve("cells_x_genes.mtx"), folder.resolve(matrix));
        Files.copy(from.resolve("cells_x_genes.genes.txt"), folder.resolve(features));
        Files.copy(from.resolve("cells_x_genes.barcodes.txt"), folder.resolve(barcodes));
        assertThat(cells(read(folder).assay("counts"))).isEqualTo(COUNTS);
        assertThat(read(folder).columnNames()).isEqualTo(CELLS);
    }

    @Test
    void aMatrixThatLiesTheWrongWayIsTurned() throws IOException {
        FormatOptions named = options.withSetting("matrix", "matrix.mtx.gz");
        assertThat(cells(Formats.read(Corpus.inputs().resolve("cells-in-rows"), SingleCellExperiment.class, named)
                        .assay("counts")))
                .isEqualTo(COUNTS);
        assertThat(cells(read("cells-in-rows").assay("counts"))).isEqualTo(COUNTS);
    }

    @Test
    void samplesOfTwoLayoutsAreADoubt() throws IOException {
        copy("rna", "mixed");
        copy("kallisto", "mixed");
        Path mixed = folder.resolve("mixed");
        assertThatThrownBy(() -> read(mixed)).hasMessageContainingAll("cells_x_genes", "prefix=");
        SingleCellExperiment plain = Formats.read(mixed, SingleCellExperiment.class, options.withSetting("prefix", ""));
        assertThat(plain.rowCount()).isEqualTo(300);
    }

    /** Converts a file, has Python compare the folder with it, and gives the warnings. */
    private String written(String input, String matrix, String features, String... more) {
        Path source = Corpus.inputs().resolve(input);
        Path out = folder.resolve(input + more.length);
        Command run = Command.run(Stream.concat(Stream.of("convert", source, out, "--format", "10x"), Stream.of(more))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        Python.run("-c", """
                import sys, anndata, numpy as np, pandas as pd, scipy.io
                a = anndata.read_h5ad(sys.argv[1]); v = a.var; genes = ["Gene Expression"] * a.n_vars
                assert np.allclose(scipy.io.mmread(sys.argv[2] + "/matrix.mtx.gz").T.toarray(), %s.toarray())
                found = pd.read_table(sys.argv[2] + "/features.tsv.gz", header=None).T.values.tolist()
                assert found == [list(column) for column in (%s)], found
                """.formatted(matrix, features), source.toString(), out.toString());
        return run.err();
    }

    @Test
    void annDataIsWrittenWithItsFeatures() {
        String scanpy = "v.gene_ids, v.index, genes";
        written("scanpy-features.h5ad", "a.X", "v.gene_ids, v.index, v.feature_types");
        written("symbols-as-factor.h5ad", "a.X", "v.index, v.feature_name, genes");
        written("x-and-layer.h5ad", "a.layers['spliced']", scanpy, "--assay", "spliced");
        assertThat(written("counts-in-x.h5ad", "a.X", scanpy)).contains("note: took the counts of the assay X");
        Path logs = Corpus.inputs().resolve("logs-only.h5ad");
        assertThat(Command.run("convert", logs, folder.resolve("logs.h5")).err())
                .contains("log values", "assay=NAME");
        written("logs-only.h5ad", "a.X", scanpy, "--assay", "X");
    }
}
