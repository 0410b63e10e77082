package org.biocj.conformance.zarr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.conformance.hdf5.Python;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stores that today's Python writes, in both versions, against the h5ad file that it writes of the same object. */
class ZarrDialectsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void write() {
        Python.runCurrent("src/test/python/make-zarr-dialects.py", folder.toString());
    }

    private static SingleCellExperiment read(Path file) throws IOException {
        return Formats.read(
                file,
                SingleCellExperiment.class,
                FormatOptions.defaults().withAssaysInMemory().withStrict());
    }

    @Test
    void everyDialectGivesTheSameExperiment() throws IOException {
        SingleCellExperiment expected = read(folder.resolve("expected.h5ad"));
        assertThat(expected.metadata().length()).isEqualTo(6);
        try (Stream<Path> entries = Files.list(folder.resolve("sound"))) {
            List<Path> stores = entries.sorted().toList();
            assertThat(stores).hasSize(14);
            for (Path store : stores) {
                assertThat(read(store)).as("%s", store.getFileName()).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "default-2, X/data/0, DOUBT",
        "default-2, X/indices/0, DAMAGE",
        "default-2, X/indptr/0, DAMAGE",
        "default-2, X/.zattrs, DOUBT",
        "default-2, obs/_index/0, DOUBT",
        "default-2, obs/type/categories/0, DAMAGE",
        "default-3, obs/type/codes/c/0, DOUBT",
        "fortran, X/indptr/0, DOUBT",
        "fortran, X/indices/1, DAMAGE",
        "fortran, layers/dense/.zarray, DAMAGE"
    })
    void aLostFileIsNoticed(String dialect, String file, Problem.Kind kind) throws IOException {
        Path store = folder.resolve("sound/" + dialect + ".zarr");
        Path aside = Files.move(store.resolve(file), folder.resolve("aside"));
        try {
            assertThatThrownBy(() -> read(store))
                    .hasMessageContaining("is missing")
                    .satisfies(e -> assertThat(Problem.of(e).kind()).isEqualTo(kind));
        } finally {
            Files.move(aside, store.resolve(file));
        }
    }

    @Test
    void aZippedStoreIsNamed() {
        assertThatThrownBy(() -> read(folder.resolve("zipped.zarr.zip"))).hasMessageContaining("zipped Zarr store");
    }

    @Test
    void pythonReadsPartsOfOursAndEditsIt() throws IOException {
        Path ours = folder.resolve("ours.zarr");
        Formats.write(read(folder.resolve("expected.h5ad")), ours);
        Python.runCurrent("-c", """
                import sys, anndata as ad, numpy as np, zarr
                expected = ad.read_h5ad(sys.argv[1])
                store = zarr.open_group(sys.argv[2], mode="r")
                assert (ad.io.sparse_dataset(store["X"])[5:9] != expected.X[5:9]).nnz == 0
                assert (store["layers/dense"][150:170] == expected.layers["dense"][150:170]).all()
                assert store["uns/ranks"][...].tolist() == expected.uns["ranks"].tolist()
                store = zarr.open_group(sys.argv[2], use_consolidated=False)
                store["layers/dense"][0, 1] = 42
                ad.io.write_elem(store["layers"], "more", np.ones(expected.shape))
                """, folder.resolve("expected.h5ad").toString(), ours.toString());
        SingleCellExperiment edited = read(ours);
        assertThat(edited.assay("dense").get(1, 0)).isEqualTo(42);
        assertThat(edited.assay("more").get(1, 0)).isEqualTo(1);
    }
}
