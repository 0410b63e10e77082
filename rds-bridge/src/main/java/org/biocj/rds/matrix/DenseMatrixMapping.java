package org.biocj.rds.matrix;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.store.NumberStore;
import org.biocj.rds.base.VectorNumbers;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/** Matrix's dense classes, packed or not. It writes only what it has read: other dense matrices become base R's. */
public final class DenseMatrixMapping implements Mapping<Matrix> {
    /**
     * How the cells were laid out.
     *
     * @param slack slot x, where it may hold more than it means: R ignores the other triangle, but identical() does not
     */
    private record Layout(boolean packed, @Nullable Matrix slack) {}

    @Override
    public Class<Matrix> type() {
        return Matrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return MatrixHeader.isMatrix(in)
                && in.has("x")
                && Stream.of("i", "j", "p").noneMatch(in::has)
                && in.has(in.has("diag") ? "uplo" : "x");
    }

    @Override
    public Matrix read(NodeReader in) {
        MatrixHeader header = MatrixHeader.claim(in);
        Symmetry symmetry = header.symmetry();
        AtomicList<?, ?> values = Vectors.values(in.slot("x").node());
        int rows = header.rowCount();
        long all = (long) rows * header.columnCount();
        String name = MatrixSlots.className(in);
        boolean packed = !symmetry.isGeneral()
                && (name.matches(".[stp]pMatrix") || (values.length() != all && !name.matches(".(sy|tr|po)Matrix")));
        Sizes.require(name, "slot x", values.length(), "value", packed ? (all + rows) / 2 : all);
        if (symmetry.isGeneral() && !header.isPattern()) {
            in.remember(new Layout(false, null));
            return MatrixSlots.named(DenseMatrix.of(rows, header.columnCount(), values), header.names());
        }
        Matrix stored = MatrixSlots.column(values);
        in.remember(new Layout(packed, stored));
        double[] cells = new double[Sizes.checked(name, all)];
        for (int cell = 0, next = 0; cell < cells.length; cell++) {
            int row = cell % rows;
            int column = cell / rows;
            if (symmetry.covers(row, column)) {
                double value = MatrixSlots.cell(stored, packed ? next++ : cell, 0);
                // A pattern has no missing cells: NA counts as true.
                cells[cell] = !symmetry.stores(row, column) || (header.isPattern() && value != 0) ? 1 : value;
                if (symmetry.isSymmetric()) {
                    cells[row * rows + column] = cells[cell];
                }
            }
        }
        return MatrixSlots.named(
                DenseMatrix.of(rows, header.columnCount(), MatrixSlots.list(stored.valueType(), cells)),
                header.names());
    }

    @Override
    public boolean writes(Matrix matrix, NodeWriter out) {
        return !matrix.isSparse() && out.recall(Layout.class).isPresent();
    }

    @Override
    public RNode write(Matrix value, NodeWriter out) {
        DenseMatrix matrix = DenseMatrix.copyOf(value);
        MatrixHeader header = out.recall(MatrixHeader.class).orElseThrow();
        Layout layout = out.recall(Layout.class).orElseThrow();
        Symmetry symmetry = header.symmetry().fittedTo(matrix);
        boolean pattern = header.isPattern()
                && matrix.values() instanceof BooleanList flags
                && IntStream.range(0, flags.length()).noneMatch(flags::isMissing);
        boolean packed = layout.packed() && !symmetry.isGeneral();
        String shape =
                symmetry.isGeneral() ? "ge" : symmetry.isSymmetric() ? (packed ? "sp" : "sy") : (packed ? "tp" : "tr");
        Matrix slack = MatrixHeader.intact(value, symmetry, out).isPresent() ? layout.slack() : null;
        AtomicList<?, ?> values =
                packed || slack != null ? stored(matrix, symmetry, packed, pattern, slack) : matrix.values();
        S4Builder object = out.s4(MatrixHeader.letter(matrix, pattern) + shape + "Matrix", "Matrix")
                .slot(
                        "x",
                        new VectorNumbers(MatrixHeader.storedType(value, symmetry, out), NumberStore.of(values))
                                .node());
        return MatrixHeader.finish(object, value, symmetry, out);
    }

    private static AtomicList<?, ?> stored(
            DenseMatrix matrix, Symmetry symmetry, boolean packed, boolean pattern, @Nullable Matrix slack) {
        int rows = matrix.rowCount();
        int all = matrix.values().length();
        double[] cells = new double[packed ? (int) (((long) all + rows) / 2) : all];
        for (int cell = 0, next = 0; cell < all; cell++) {
            int row = cell % rows;
            int column = cell / rows;
            if (!packed || symmetry.covers(row, column)) {
                double value = MatrixSlots.cell(matrix, row, column);
                double before = slack == null ? value : MatrixSlots.cell(slack, next, 0);
                boolean meansTheSame = !symmetry.stores(row, column) || (pattern && value != 0 && before != 0);
                cells[next++] = meansTheSame ? before : value;
            }
        }
        return MatrixSlots.list(matrix.valueType(), cells);
    }
}
