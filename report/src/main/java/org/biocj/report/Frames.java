package org.biocj.report;

import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Hits;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** Lays out anything with rows as a frame. */
final class Frames {
    private static final int CORNER_ROWS = 20;
    private static final int CORNER_COLUMNS = 10;
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_CELLS = 2_000_000;

    private Frames() {}

    static BiocFrame of(Column column) {
        if (column instanceof BiocFrame frame) {
            return frame;
        } else if (column instanceof GRanges ranges) {
            return ranges.toFrame();
        } else if (column instanceof IRanges ranges) {
            return with(
                    frame(ranges.names(), "start", ranges.starts())
                            .column("end", ranges.ends())
                            .column("width", ranges.widths()),
                    ranges.elementMetadata());
        } else if (column instanceof XStringSet set) {
            return with(frame(set.names(), "width", set.widths()).column("sequence", set), set.elementMetadata());
        } else if (column instanceof Seqinfo info) {
            return frame(Names.from(info.sequenceNames()), "length", info.lengths())
                    .column("circular", info.circular())
                    .column("genome", info.genomes())
                    .build();
        } else if (column instanceof Rle<?> runs) {
            return frame(Names.NONE, "run value", runs.runValues())
                    .column("run length", runs.runLengths())
                    .build();
        } else if (column instanceof DenseArray<?> array) {
            return array.dimensions().length() == 2 ? byColumns(array, array.values()) : of(array.values());
        } else if (column instanceof GRangesList list) {
            return with(frame(list.names(), "ranges", list.asCompressedList()), list.elementMetadata());
        } else if (column instanceof Hits hits) {
            return with(frame(Names.NONE, "pair", hits), hits.elementMetadata());
        }
        BiocFrame.Builder values = frame(column instanceof Named named ? named.names() : Names.NONE, "value", column);
        return column instanceof CompressedList<?> list ? with(values, list.elementMetadata()) : values.build();
    }

    /** Whether this is a matrix, or a frame that stands for one, as R allows for assays and embeddings. */
    static boolean holdsNumbers(@Nullable Object value) {
        return value instanceof Matrix
                || (value instanceof BiocFrame frame
                        && frame.columns().stream()
                                .allMatch(column -> column instanceof IntegerList || column instanceof DoubleList));
    }

    /** Of what {@link #holdsNumbers}. */
    static Matrix asMatrix(Column numbers) {
        return numbers instanceof BiocFrame frame ? DenseMatrix.fromFrame(frame) : (Matrix) numbers;
    }

    static BiocFrame corner(Matrix matrix) {
        return read(matrix, CORNER_ROWS, CORNER_COLUMNS);
    }

    /** All rows of as many columns as can be summarized quickly. */
    static BiocFrame firstColumns(Matrix matrix) {
        int rows = matrix.rowCount();
        return read(matrix, rows, Math.min(MOST_COLUMNS, Math.max(1, MOST_CELLS / Math.max(1, rows))));
    }

    /** The first of some positions. */
    static Positions first(int length, int most) {
        return Positions.range(length, 0, Math.min(length, most));
    }

    private static BiocFrame read(Matrix matrix, int rows, int columns) {
        DenseMatrix part = DenseMatrix.copyOf(
                matrix.lazy().take(first(matrix.rowCount(), rows)).takeColumns(first(matrix.columnCount(), columns)));
        return byColumns(part, part.values());
    }

    private static BiocFrame byColumns(TwoWay shape, Column values) {
        int rows = shape.rowCount();
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(rows).rowNames(shape.rowNames());
        for (int i = 0; i < Math.min(shape.columnCount(), MOST_COLUMNS); i++) {
            frame.column(
                    Prose.name(shape.columnNames(), i),
                    values.take(Positions.range(values.length(), i * rows, (i + 1) * rows)));
        }
        return frame.build();
    }

    private static BiocFrame.Builder frame(Names rowNames, String name, Column column) {
        return BiocFrame.builder().rowNames(rowNames).column(name, column);
    }

    private static BiocFrame with(BiocFrame.Builder frame, BiocFrame more) {
        for (int i = 0; i < more.columnCount(); i++) {
            frame.column(Prose.name(more.columnNames(), i), more.column(i));
        }
        return frame.build();
    }
}
