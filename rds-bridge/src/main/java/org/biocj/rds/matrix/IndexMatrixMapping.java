package org.biocj.rds.matrix;

import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.IntegerList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** Matrix's indMatrix and pMatrix, which have one true cell in each row, or in each column if their margin is 2. */
public final class IndexMatrixMapping implements Mapping<Matrix> {
    private record Layout(boolean isPermutation, boolean hasMargin, boolean byColumn) {}

    @Override
    public Class<Matrix> type() {
        return Matrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return MatrixHeader.isMatrix(in)
                && in.has("perm")
                && !in.has("uplo")
                && !in.has("diag")
                && MatrixSlots.justifiesColumns(in, "Dim", MatrixSlots.length(in, "perm"));
    }

    @Override
    public Matrix read(NodeReader in) {
        MatrixHeader header = MatrixHeader.claim(in);
        String name = MatrixSlots.className(in);
        IntegerList margin = in.has("margin") ? MatrixSlots.integers(in, "margin") : IntegerList.of(1);
        boolean byColumn = margin.equals(IntegerList.of(2));
        if (!byColumn && !margin.equals(IntegerList.of(1))) {
            throw new IllegalArgumentException(name + ": slot margin is "
                    + Text.abridge(margin.length(), margin::cell, " ") + ", but 1 or 2 is expected");
        }
        IntegerList places = MatrixSlots.integers(in, "perm").map(place -> place - 1);
        int count = places.length();
        Sizes.require(name, "slot perm", count, "value", byColumn ? header.columnCount() : header.rowCount());
        Entries entries = new Entries(IntegerList.range(0, count), places, Entries.trues(count));
        Matrix matrix = (byColumn ? entries.transpose() : entries).compress(header.rowCount(), header.columnCount());
        if (name.equals("pMatrix") && !isPermutation(matrix, places)) {
            throw new IllegalArgumentException("pMatrix: slot perm is no permutation of a square matrix's lines");
        }
        in.remember(new Layout(name.equals("pMatrix"), in.has("margin"), byColumn));
        return MatrixSlots.named(matrix, header.names());
    }

    private static boolean isPermutation(Matrix matrix, IntegerList places) {
        return matrix.rowCount() == matrix.columnCount()
                && places.stream().distinct().count() == places.length();
    }

    @Override
    public boolean writes(Matrix matrix, NodeWriter out) {
        return matrix.isSparse() && out.recall(Layout.class).isPresent();
    }

    @Override
    public RNode write(Matrix matrix, NodeWriter out) {
        Layout layout = out.recall(Layout.class).orElseThrow();
        Entries entries = Entries.of(SparseMatrix.copyOf(matrix));
        SparseMatrix lines =
                layout.byColumn() ? SparseMatrix.copyOf(matrix) : Entries.transposeOf(SparseMatrix.copyOf(matrix));
        if (!lines.columnPointers().equals(IntegerList.range(0, lines.columnCount() + 1))
                || !lines.values().equals(Entries.trues(entries.size()))) {
            return new SparseMatrixMapping().write(matrix, out);
        }
        boolean permutation = layout.isPermutation() && isPermutation(matrix, lines.rowIndices());
        S4Builder object = out.s4(permutation ? "pMatrix" : "indMatrix", "Matrix")
                .slot("perm", lines.rowIndices().map(place -> place + 1));
        if (layout.hasMargin()) {
            object.slot("margin", RInteger.of(layout.byColumn() ? 2 : 1));
        }
        return MatrixHeader.finish(object, matrix, Symmetry.GENERAL, out);
    }
}
