package org.biocj.io.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparseWritingTest {
    /** SciPy's compiled routines refuse a matrix whose two index arrays differ in type. */
    @Test
    void indicesAndPointersAreOfOneType(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("cells.h5ad");
        Formats.write(
                SingleCellExperiment.of("counts", SparseMatrix.copyOf(DenseMatrix.of(2, 2, DoubleList.of(0, 3, 4, 0)))),
                file);

        try (HdfFile written = new HdfFile(file)) {
            assertThat(written.getDatasetByPath("X/indices").getData()).isEqualTo(new int[] {1, 0});
            assertThat(written.getDatasetByPath("X/indptr").getData()).isEqualTo(new int[] {0, 1, 2});
        }
    }
}
