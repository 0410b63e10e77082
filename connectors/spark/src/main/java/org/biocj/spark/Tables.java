package org.biocj.spark;

import java.util.List;
import java.util.Optional;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.IRanges;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.Extras;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;

/** Gives the values that have rows the shape of a frame. */
final class Tables {
    /** The added column that names each row's file. */
    static final String FILE = "file";

    /** The added column of row names. */
    static final String ROW_NAME = "row_name";

    private Tables() {}

    /** A file's object, or its part, as a table. A vector or a compressed list is the one column "value". */
    static BiocFrame of(Object value, Notices notices) {
        if (value instanceof SummarizedExperiment || (value instanceof Matrix matrix && matrix.isSparse())) {
            throw new IllegalArgumentException(
                    "it holds " + (value instanceof Matrix ? "a sparse matrix" : "an experiment")
                            + ", which is no table; give the option part, such as colData, rowData or assays/counts");
        } else if (value instanceof BiocFrame frame) {
            return frame;
        } else if (!(value instanceof Column column) || value instanceof NamedList) {
            return Rds.select(
                    value,
                    BiocFrame.class,
                    RdsOptions.from(FormatOptions.defaults().withNotices(notices)));
        } else if (column instanceof GRangesList list) {
            return of(list.asCompressedList(), notices);
        } else if (column instanceof CompressedList<?> list) {
            Column bare = list.withElementMetadata(BiocFrame.empty(list.length()));
            return Bioc.combineColumns(single(bare), list.elementMetadata());
        } else {
            return spread(column)
                    .map(frame -> frame.withExtras(Extras.on(column)))
                    .orElseGet(() -> single(column));
        }
    }

    private static BiocFrame single(Column column) {
        return BiocFrame.builder()
                .column("value", column)
                .rowNames(rowNames(column))
                .build();
    }

    static Names rowNames(Column column) {
        return column instanceof TwoWay table
                ? table.rowNames()
                : column instanceof Named named ? named.names() : Names.NONE;
    }

    /** The columns of ranges, of complex numbers, or of a matrix with column names. */
    static Optional<BiocFrame> spread(Column column) {
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(column.length()).rowNames(rowNames(column));
        if (column instanceof GRanges ranges) {
            return Optional.of(ranges.toFrame().withRowNames(ranges.names()));
        } else if (column instanceof IRanges ranges) {
            frame.column("start", ranges.starts()).column("end", ranges.ends()).column("width", ranges.widths());
            return Optional.of(Bioc.combineColumns(frame.build(), ranges.elementMetadata()));
        } else if (column instanceof ComplexList numbers) {
            List<Column> parts = numbers.keys();
            return Optional.of(
                    frame.column("re", parts.get(0)).column("im", parts.get(1)).build());
        } else if (column instanceof TwoWay grid && grid.columnNames().isPresent()) {
            int rows = grid.rowCount();
            return cells(grid).map(cells -> {
                for (int i = 0; i < grid.columnCount(); i++) {
                    frame.column("", Bioc.subset(cells, Subscript.range(i * rows, (i + 1) * rows)));
                }
                return frame.build().withColumnNames(grid.columnNames());
            });
        }
        return Optional.empty();
    }

    /** The cells of a matrix of any type, column after column. */
    static Optional<Column> cells(Column column) {
        if (column instanceof Matrix matrix) {
            return Optional.of(DenseMatrix.copyOf(matrix).values());
        }
        return column instanceof DenseArray<?> array && array.dimensions().length() == 2
                ? Optional.of(array.values())
                : Optional.empty();
    }
}
