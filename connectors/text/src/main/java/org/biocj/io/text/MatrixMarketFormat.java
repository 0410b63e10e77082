package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.Extras;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;

/** The Matrix Market exchange format. */
public final class MatrixMarketFormat implements Format {
    /** For the service loader. */
    public MatrixMarketFormat() {}

    @Override
    public String name() {
        return "mtx";
    }

    @Override
    public String description() {
        return "a matrix in Matrix Market text";
    }

    @Override
    public List<String> endings() {
        return TextFile.endings(".mtx");
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("encoding", TextFile.ENCODING_HELP);
    }

    @Override
    public Match recognize(Path source) {
        return TextFile.peek(source).filter(MatrixMarket::hasBanner).isPresent() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Class<?> mainType() {
        return Matrix.class;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        Matrix matrix = MatrixMarket.read(TextFile.open(source, options), options.progress());
        if (!SummarizedExperiment.class.isAssignableFrom(wanted)) {
            return stored(matrix, wanted);
        }
        Path folder = source.toAbsolutePath().getParent();
        if (folder != null && TenxFiles.isListed(new TenxPath.OnDisk(folder), String.valueOf(source.getFileName()))) {
            options.warn(
                    "the matrix is read alone, with its rows as features and without names; open its folder to use the"
                            + " lists of features and cells beside it");
        }
        return SingleCellExperiment.of(BiocFrame.empty(matrix.rowCount()), BiocFrame.empty(matrix.columnCount()))
                .withAssay("counts", matrix);
    }

    /** The matrix in the storage that the caller asks for. */
    static Matrix stored(Matrix matrix, Class<?> wanted) {
        if (wanted == SparseMatrix.class) {
            return SparseMatrix.copyOf(matrix);
        }
        return wanted == DenseMatrix.class ? DenseMatrix.copyOf(matrix) : matrix;
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Object value, Path target, FormatOptions options) throws IOException {
        if (!(value instanceof Matrix matrix)) {
            throw new IllegalArgumentException(
                    "the format mtx holds a matrix, not " + value.getClass().getSimpleName());
        }
        if (matrix.rowNames().isPresent() || matrix.columnNames().isPresent()) {
            options.warn("the format mtx has no place for row and column names");
        }
        Extras.describe(matrix).ifPresent(extras -> options.warn("the format mtx has no place for " + extras));
        MatrixMarketWriter.write(matrix, target, options);
    }
}
