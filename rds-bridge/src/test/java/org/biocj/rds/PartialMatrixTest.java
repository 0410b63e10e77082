package org.biocj.rds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartialMatrixTest {
    private static final DenseMatrix DENSE = DenseMatrix.of(500, 200, IntegerList.range(0, 100_000));
    private static final SparseMatrix SPARSE = SparseMatrix.copyOf(DENSE.map(value -> value));

    @TempDir
    Path folder;

    @Test
    void aLargeMatrixIsReadInEitherStorage() throws IOException {
        check(DENSE, DenseMatrix.class, SparseMatrix.class);
        check(SPARSE, SparseMatrix.class, DenseMatrix.class);
    }

    private void check(Matrix matrix, Class<? extends Matrix> own, Class<? extends Matrix> other) throws IOException {
        Path alone = folder.resolve("matrix.rds");
        Path experiment = folder.resolve("experiment.rds");
        Rds.write(matrix, alone);
        Rds.write(SummarizedExperiment.of("counts", matrix), experiment);
        RdsOptions part = RdsOptions.defaults().withPart("assays/counts");
        Subscript some = Subscript.positions(7, 3);

        assertThat(Rds.read(experiment, own, part)).isEqualTo(matrix);
        assertThat(Rds.read(alone, own, RdsOptions.defaults().withRows(some))).isEqualTo(matrix.subsetRows(some));
        assertThat(Rds.read(experiment, own, part.withColumns(some))).isEqualTo(matrix.subsetColumns(some));
        assertThat(Rds.read(experiment, other, part).row(7)).isEqualTo(matrix.row(7));
    }
}
