package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.biocj.conformance.hdf5.Python;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two graphs whose hits would take 70 MB each go through a heap of 64 MB, with their stored zeros. */
class LargeGraphsTest {
    @TempDir
    Path folder;

    @Test
    void anndataFindsEveryEntry() throws Exception {
        Python.runCurrent("-c", """
                import sys, anndata, numpy as np, scipy.sparse as sp
                random = np.random.default_rng(1); n, k = 10000, 430
                def graph(layout, dtype):
                    partners = np.sort(random.integers(0, n - k, (n, k)), 1) + np.arange(k)
                    values = random.integers(0, 9, n * k).astype(dtype)
                    return layout((values, partners.ravel(), np.arange(n + 1) * k), shape=(n, n))
                graphs = {"rows": graph(sp.csr_matrix, "f4"), "columns": graph(sp.csc_matrix, "i2")}
                anndata.AnnData(np.ones((n, 1)), obsp=graphs).write_h5ad(sys.argv[1] + "/in.h5ad")
                """, folder.toString());

        assertThat(Shell.run(folder, """
                OPTIONS=-Xmx64m
                biocj show in.h5ad | grep dim:
                biocj convert in.h5ad all.zarr --strict
                biocj convert all.zarr some.h5ad --columns 5000:10000,7,7,0:4000 --compress none --strict
                """).lines()).containsExactly("dim: 1 10000");

        Python.runCurrent("-c", """
                import os, sys, anndata, numpy as np
                os.chdir(sys.argv[1])
                source = anndata.read_h5ad("in.h5ad")
                chosen = np.r_[5000:10000, 7, 7, 0:4000]
                for found, cells in (anndata.read_zarr("all.zarr"), np.arange(10000)), (anndata.read_h5ad("some.h5ad"), chosen):
                    for name, graph in source.obsp.items():
                        expected, actual = graph[cells][:, cells].sorted_indices(), found.obsp[name]
                        assert (expected.data == 0).any()
                        assert (actual.format, actual.dtype) == (graph.format, graph.dtype), name
                        for part in "indptr", "indices", "data":
                            assert np.array_equal(getattr(actual, part), getattr(expected, part)), (name, part)
                """, folder.toString());
    }
}
