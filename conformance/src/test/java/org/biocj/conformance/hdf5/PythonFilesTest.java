package org.biocj.conformance.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.conformance.Corpus;
import org.biocj.contracts.Grid;
import org.biocj.contracts.MatrixContract;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.io.hdf5.Hdf5Matrix;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Files that h5py and anndata write. */
class PythonFilesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void write() {
        Python.run("src/test/python/make-hdf5.py", folder.toString());
    }

    private static double[] cells(Matrix matrix) {
        return IntStream.range(0, matrix.columnCount())
                .parallel()
                .mapToObj(matrix::column)
                .flatMapToDouble(DoubleList::stream)
                .toArray();
    }

    @TestFactory
    Stream<DynamicTest> datasetsHoldWhatH5pyReads() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String version : List.of("earliest", "latest")) {
            for (String line : Files.readAllLines(folder.resolve(version + ".txt"))) {
                String[] words = line.split(" ", -1);
                tests.add(DynamicTest.dynamicTest(version + " " + words[0], () -> {
                    Matrix matrix = Hdf5Matrix.open(folder.resolve(version + ".h5"), words[0]);
                    assertThat(cells(matrix))
                            .as(version + " " + words[0])
                            .isEqualTo(Stream.of(words)
                                    .skip(1)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray());
                }));
            }
        }
        return tests.stream();
    }

    @TestFactory
    Stream<DynamicTest> matricesKeepTheContract() {
        return Stream.of("dense", "chunked", "csr", "csc")
                .flatMap(name -> MatrixContract.tests(name, grid -> stored(grid, name)));
    }

    private static Matrix stored(Grid grid, String name) {
        Path file = folder.resolve(grid.rowCount() + "x" + grid.columnCount() + ".h5");
        if (!Files.exists(file)) {
            String cells = grid.values().asList().stream()
                    .map(x -> Integer.toString(x == null ? IntegerList.MISSING : x.intValue()))
                    .collect(Collectors.joining(" "));
            Python.run("-c", """
                    import sys, h5py, numpy as np
                    x = np.array(sys.argv[4].split(), "i4").reshape(int(sys.argv[2]), int(sys.argv[3]))
                    with h5py.File(sys.argv[1], "w") as f:
                        f["dense"] = x
                        f.create_dataset("chunked", data=x, chunks=(2, 3), maxshape=(None, None), compression="gzip")
                        for name, lines in (("csr", x), ("csc", x.T)):
                            f.create_dataset(name + "/data", data=lines[lines != 0], chunks=(4,), maxshape=(None,))
                            f[name + "/indices"] = lines.nonzero()[1]
                            f[name + "/indptr"] = np.append(0, (lines != 0).sum(1).cumsum())
                            f[name].attrs.update({"shape": x.shape, "encoding-type": name + "_matrix"})
                    """, file.toString(), "" + grid.columnCount(), "" + grid.rowCount(), cells);
        }
        try {
            return Hdf5Matrix.open(file, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void readsAnnDataUnderAnyName() throws IOException {
        for (String layout : List.of("dense", "csr", "csc", "lzf")) {
            List<String> warnings = new ArrayList<>();
            Path misnamed = Files.copy(folder.resolve(layout + ".h5ad"), folder.resolve(layout + ".rds"));
            SingleCellExperiment read = Formats.read(
                    misnamed,
                    SingleCellExperiment.class,
                    FormatOptions.defaults().withWarnings(warnings::add));
            assertThat(warnings).isEmpty();
            assertThat(read.metadata().get("cube", DenseArray.class).dimensions())
                    .containsExactly(2, 2, 2);
            assertThat(cells(read.assay("X"))).containsExactly(1, 0, 2, 0, 0, 3, 4, 5, 0, 0, 6, 0);
            assertThat(cells(read.alternativeExperiment("raw").assay("X"))).isEqualTo(cells(read.assay("X")));
            assertThat(read.assay("twice").get(1, 3)).isEqualTo(12);
            assertThat(read.rowNames()).isEqualTo(Names.of("g1", "g2", "g3"));
            assertThat(read.columnNames()).isEqualTo(Names.of("c1", "c2", "c3", "cé"));
            BiocFrame cells = read.columnData();
            assertThat(cells.factor("kind").asList()).containsExactly("b", null, "é", "b");
            assertThat(cells.factor("kind").isOrdered()).isTrue();
            assertThat(cells.integers("count").asList()).containsExactly(1, null, 3, 4);
            assertThat(cells.booleans("flag").asList()).containsExactly(true, null, false, true);
            assertThat(cells.column("big", LongList.class).get(0)).isEqualTo((1L << 60) + 1);
            assertThat(cells(read.reducedDimension("X_pca"))).containsExactly(1, 0, 4, 0, 0, 0, 5, 6);
            assertThat(read.columnPair("near").from().stream()).containsExactly(0);
            assertThat(read.columnPair("near").to().stream()).containsExactly(2);
            assertThat(read.metadata().get("about", NamedList.class).getOrNull("title"))
                    .isEqualTo(StringList.of("tiny"));
        }
    }

    @Test
    void readsTheOldEncodingsOfTheCorpus() throws IOException {
        Path file = Corpus.path("corpus/peers/rds2py/example_anndata.h5ad");
        SingleCellExperiment read = Formats.read(
                file,
                SingleCellExperiment.class,
                FormatOptions.defaults()
                        .withWarnings(warning -> assertThat(warning).startsWith("/uns/rank_genes_groups/")));
        Python.run(
                "-c",
                """
                import sys, anndata, numpy as np
                a = anndata.read_h5ad(sys.argv[1])
                assert list(a.obs["louvain"]) == sys.argv[2].split(",")
                assert np.array_equal(a.layers["counts"].sum(0), np.array(sys.argv[3].split(","), "f8"))
                assert a.obsp["connectivities"].nnz == int(sys.argv[4])
                """,
                file.toString(),
                String.join(",", read.columnData().factor("louvain").asList()),
                read.assay("counts").byRow().sums().stream()
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",")),
                "" + read.columnPair("connectivities").length());
    }

    @Test
    void oddFilesAreReadOrRefusedByName() throws IOException {
        Path file = Files.copy(folder.resolve("odd.h5"), folder.resolve("changing.h5"));
        assertThat(cells(Hdf5Matrix.open(file, "unsorted"))).containsExactly(2, 0, 5);
        assertThatThrownBy(() -> Hdf5Matrix.open(file, "outside").column(0))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("entry 2 has the index 3");
        assertThatThrownBy(() -> Hdf5Matrix.open(file, "elsewhere"))
                .hasMessageContaining("is a link that does not end within the file");
        assertThatThrownBy(() -> Hdf5Matrix.open(file, "absent")).hasMessageContaining("holds no \"absent\"");
        assertThatThrownBy(() -> Hdf5Matrix.open(file, "blosc").column(0))
                .hasMessageContaining("filter 32001 (blosc) is not read");
        assertThatThrownBy(() -> Hdf5Matrix.open(file, "flipped").column(0)).hasMessageContaining("Fletcher32");
        Matrix early = Hdf5Matrix.open(file, "unsorted");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(folder.resolve("csr.h5ad")), 3000));
        assertThatThrownBy(() -> early.column(0)).hasMessageContaining("has changed since it was opened");
        assertThatThrownBy(() -> Formats.read(file, Object.class))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("damaged");
    }
}
