package org.biocj.matrix;

import java.util.ArrayList;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.spi.Text;

/** Turns frames of numbers into matrices, and back. */
final class MatrixFrames {
    private MatrixFrames() {}

    static DenseMatrix toMatrix(BiocFrame frame) {
        Extras lost = frame.extras().afterConversion("a matrix");
        List<AtomicList<?, ?>> columns = new ArrayList<>();
        for (int i = 0; i < frame.columnCount(); i++) {
            Column given = frame.column(i);
            Column column = given instanceof Rle<?> runs ? runs.decode() : given;
            lost = lost.withLossesOf(Extras.on(given).afterConversion("part of a matrix"));
            columns.add(numbers(column, Text.quote(frame.columnNames().getOrNull(i)))
                    .withNames(Names.NONE)
                    .withExtras(Extras.NONE));
        }
        AtomicList<?, ?> values = columns.isEmpty() ? BooleanList.missing(0) : Bioc.<AtomicList<?, ?>>combine(columns);
        return DenseMatrix.of(frame.rowCount(), frame.columnCount(), values)
                .withRowNames(frame.rowNames())
                .withColumnNames(columns.isEmpty() ? Names.NONE : frame.columnNames())
                .withExtras(lost);
    }

    private static AtomicList<?, ?> numbers(Column column, String label) {
        if (column instanceof BooleanList || column instanceof IntegerList || column instanceof DoubleList) {
            return (AtomicList<?, ?>) column;
        }
        if (!(column instanceof LongList)) {
            throw new IllegalArgumentException("fromFrame: column " + label + " is " + column.typeName()
                    + ", but numbers or booleans are expected");
        }
        return Bioc.cast(column, DoubleList.class, "fromFrame: column " + label);
    }

    static BiocFrame toFrame(DenseMatrix matrix) {
        int rows = matrix.rowCount();
        AtomicList<?, ?> values = matrix.values().withExtras(Extras.NONE);
        BiocFrame.Builder builder = BiocFrame.builder().rowCount(rows).rowNames(matrix.rowNames());
        for (int i = 0; i < matrix.columnCount(); i++) {
            builder.column("V" + (i + 1), values.take(Positions.range(values.length(), i * rows, (i + 1) * rows)));
        }
        BiocFrame frame = builder.build();
        return (matrix.columnNames().isPresent() ? frame.withColumnNames(matrix.columnNames()) : frame)
                .withExtras(matrix.extras()
                        .afterConversion("a frame")
                        .withLossesOf(matrix.values().extras().afterConversion("a frame")));
    }
}
