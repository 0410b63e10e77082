package org.biocj.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Extras;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.text.TextFile;

/** The Matrix Market exchange format. */
public final class MatrixMarketFormat implements StreamFormat {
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
        return TenxFormat.LIST_SETTINGS;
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
        boolean isExperiment = SummarizedExperiment.class.isAssignableFrom(wanted);
        Path folder = source.toAbsolutePath().getParent();
        if (isExperiment && folder != null) {
            String name = String.valueOf(source.getFileName());
            Optional<TenxFiles> listed = TenxFiles.around(new TenxPath.OnDisk(folder), name);
            if (listed.isPresent()) {
                options.note("the features and cells are those of "
                        + listed.get().features().name() + " and "
                        + listed.get().barcodes().name());
                return TenxReader.read(listed.get(), options);
            }
        }
        Matrix matrix = MatrixMarket.read(
                TextFile.open(source, options), options.progress(), () -> options.skip("the comments are skipped"));
        boolean isTurned = TenxReader.statedCells(options).equals(Optional.of(TenxFiles.Cells.ROWS));
        return isTurned ? TenxReader.turned(matrix) : matrix;
    }

    @Override
    public void write(Object value, OutputStream target, FormatOptions options) throws IOException {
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
