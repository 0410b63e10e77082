package org.biocj.experiments;

import java.util.Arrays;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.ranges.Hits;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * {@link Pairs} as a square matrix. Each entry of a sparse matrix is a link from its row to its column, even a stored zero.
 * In a dense matrix, each cell that is not zero is one.
 *
 * @param matrix a matrix with a row and a column for each node
 * @param valueName the metadata column of the hits that gets the matrix's values, or null if they have none
 */
public record Adjacency(Matrix matrix, @Nullable String valueName) {
    /**
     * Checks the shape of the matrix, and reads none of its cells.
     *
     * @throws IllegalArgumentException unless the matrix is square
     */
    public Adjacency {
        Sizes.require("Adjacency", "the matrix", matrix.columnCount(), "column", matrix.rowCount());
    }

    Adjacency take(Positions nodes) {
        return new Adjacency(matrix.lazy().take(nodes).takeColumns(nodes), valueName);
    }

    /** The links, in the order in which the matrix is fastest to read. */
    Hits readHits() {
        int size = matrix.rowCount();
        Axis axis = matrix.fastAxis();
        int[] others = new int[size];
        double[] cells = new double[size];
        // Counting first spares a second copy of what may be most of the heap.
        SparseReader reader = matrix.sparseReader(ReadPlan.all(matrix, axis));
        long total = 0;
        for (int line = 0; line < size; line++) {
            total += reader.read(line, others, cells);
        }
        int[] lines = new int[Sizes.checked("hits", total)];
        int[] partners = new int[lines.length];
        double[] values = new double[lines.length];
        reader = matrix.sparseReader(ReadPlan.all(matrix, axis));
        for (int line = 0, filled = 0; line < size; line++) {
            int count = reader.read(line, others, cells);
            Arrays.fill(lines, filled, filled + count, line);
            System.arraycopy(others, 0, partners, filled, count);
            System.arraycopy(cells, 0, values, filled, count);
            filled += count;
        }
        Hits hits = Hits.of(
                Positions.adopt(size, axis == Axis.ROWS ? lines : partners),
                Positions.adopt(size, axis == Axis.ROWS ? partners : lines));
        if (valueName == null) {
            return hits;
        }
        Extras forms = Extras.NONE.withForms(Extras.on(matrix).forms());
        return hits.withElementMetadata(BiocFrame.builder()
                .column(valueName, typed(values).withExtras(forms))
                .build());
    }

    private AtomicList<?, ?> typed(double[] values) {
        DoubleList doubles = DoubleList.adopt(values);
        return switch (matrix.valueType()) {
            case DOUBLE -> doubles;
            case INTEGER -> Bioc.cast(doubles, IntegerList.class);
            case BOOLEAN -> BooleanList.generate(values.length, doubles::isMissing, i -> values[i] != 0);
        };
    }
}
