package org.biocj.io.hdf5;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The files of make-fixtures.R open with the values that R reads from them. */
class Hdf5ReadingTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            dense <- HDF5Array::HDF5Array("src/test/resources/dense.h5", "x")
            tenx <- rhdf5::h5read("src/test/resources/tenx.h5", "matrix")
            counts <- with(tenx, Matrix::sparseMatrix(c(indices), p = c(indptr), x = c(data), dims = shape, index1 = FALSE,
                                                      dimnames = list(c(features$id), c(barcodes))))
            """)
            .viewing(Matrix.class, matrix -> DenseMatrix.copyOf(matrix).values());

    private static void expectInBothDirections(String expression, Matrix matrix) {
        R.expect(expression, matrix);
        R.expect("as.matrix(" + expression + ")[5, ] + 0", matrix.row(4));
        R.expect(
                expression + "[c(4, 1), c(7, 2)]", matrix.subset(Subscript.positions(3, 0), Subscript.positions(6, 1)));
    }

    @Test
    void aChunkedMatrix() throws IOException {
        expectInBothDirections("dense", Hdf5Matrix.open(Path.of("src/test/resources/dense.h5"), "x"));
    }

    @Test
    void aTenXFile() throws IOException {
        SingleCellExperiment tenx = Formats.read(Path.of("src/test/resources/tenx.h5"), SingleCellExperiment.class);

        expectInBothDirections("counts", tenx.assay("counts"));
        R.expect("c(tenx$features$name)", tenx.rowData().strings("Symbol"));
    }
}
