package org.biocj.rds.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.internal.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Matrix's sparse classes: compressed by column or by row, triplets and diagonals, with values or as a pattern, and with
 * any symmetry. A sparse matrix from elsewhere is written as a dgCMatrix or lgCMatrix, with integers as doubles.
 */
public final class SparseMatrixMapping implements Mapping<Matrix> {
    private enum Storage {
        C,
        R,
        T
    }

    /** The order of a file's triplets. Where some repeat, their parts cannot be told from the sums, and are kept too. */
    private record Order(
            IntegerList rows, IntegerList columns, @Nullable AtomicList<?, ?> parts) {}

    @Override
    public Class<Matrix> type() {
        return Matrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return Header.isMatrix(in)
                && (in.has("i", "p") || in.has("j", "p") || in.has("i", "j") || isDiagonal(in))
                && (in.has("i", "p")
                        || Slots.justifiesColumns(
                                in,
                                "Dim",
                                Stream.of("j", "p", "x")
                                        .mapToLong(slot -> Slots.length(in, slot))
                                        .sum()));
    }

    private static boolean isDiagonal(NodeReader in) {
        return in.has("x", "diag") && !in.has("uplo");
    }

    @Override
    public Matrix read(NodeReader in) {
        Header header = Header.claim(in);
        SparseMatrix stored = isDiagonal(in) ? diagonal(in, header) : stored(in, header);
        Symmetry symmetry = header.symmetry();
        return Slots.named(symmetry.isGeneral() ? stored : complete(stored, symmetry), header.names());
    }

    private static SparseMatrix diagonal(NodeReader in, Header header) {
        AtomicList<?, ?> values = Vectors.values(in.slot("x").node());
        int size = header.rowCount();
        Sizes.require(
                Slots.className(in),
                "slot x",
                values.length(),
                "value",
                header.symmetry().unit() ? 0 : size);
        return Entries.diagonal(values).compress(size, size);
    }

    private static SparseMatrix stored(NodeReader in, Header header) {
        Storage storage = !in.has("p") ? Storage.T : in.has("i") ? Storage.C : Storage.R;
        in.remember(storage);
        IntegerList indices = Slots.integers(in, storage == Storage.R ? "j" : "i");
        AtomicList<?, ?> values = in.has("x") ? Vectors.values(in.slot("x").node()) : Entries.trues(indices.length());
        int rows = header.rowCount();
        int columns = header.columnCount();
        if (storage == Storage.T) {
            Entries entries = new Entries(indices, Slots.integers(in, "j"), values);
            SparseMatrix matrix = entries.compress(rows, columns);
            in.remember(
                    new Order(indices, entries.columns(), matrix.values().length() < values.length() ? values : null));
            return matrix;
        }
        IntegerList pointers = Slots.integers(in, "p");
        Sizes.require(
                Slots.className(in),
                "slot p",
                pointers.length(),
                "value",
                (storage == Storage.C ? columns : rows) + 1L);
        return storage == Storage.C
                ? SparseMatrix.fromColumns(rows, pointers, indices, values)
                : Entries.transposeOf(transposed(columns, pointers, indices, values));
    }

    private static SparseMatrix transposed(
            int columns, IntegerList pointers, IntegerList indices, AtomicList<?, ?> values) {
        try {
            return SparseMatrix.fromColumns(columns, pointers, indices, values);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("in the transpose of a matrix compressed by row, " + e.getMessage(), e);
        }
    }

    /** Adds the entries that a class means, but does not store. */
    private static SparseMatrix complete(SparseMatrix stored, Symmetry symmetry) {
        Entries entries = Entries.of(stored);
        for (int i = 0; i < entries.size(); i++) {
            int row = entries.rows().get(i);
            int column = entries.columns().get(i);
            if (!symmetry.stores(row, column)) {
                throw new IllegalArgumentException("there is an entry at row " + row + ", column " + column + ", but "
                        + (row == column
                                ? "a unit diagonal is not stored"
                                : "only the " + (symmetry.upper() ? "upper" : "lower") + " triangle is stored"));
            }
        }
        int size = stored.rowCount();
        if (symmetry.isSymmetric()) {
            Entries mirror = entries.filter(
                    i -> entries.rows().get(i) != entries.columns().get(i));
            return entries.plus(mirror.transpose()).compress(size, size);
        }
        return symmetry.unit()
                ? entries.plus(Entries.diagonal(Entries.trues(size))).compress(size, size)
                : stored;
    }

    @Override
    public boolean writes(Matrix matrix, NodeWriter out) {
        return matrix.isSparse();
    }

    @Override
    public RNode write(Matrix value, NodeWriter out) {
        SparseMatrix matrix = SparseMatrix.copyOf(value);
        Optional<Header> header = out.recall(Header.class);
        Symmetry symmetry = header.map(read -> read.symmetry().fittedTo(matrix)).orElse(Symmetry.GENERAL);
        boolean pattern = header.filter(Header::isPattern).isPresent()
                && matrix.values() instanceof BooleanList flags
                && flags.countTrue() == flags.length();
        String letter = Header.letter(matrix, pattern);
        S4Builder object;
        AtomicList<?, ?> values;
        if (symmetry.kind() == Symmetry.Kind.DIAGONAL) {
            object = out.s4(letter + "diMatrix", "Matrix");
            IntegerList places = IntegerList.range(0, symmetry.unit() ? 0 : matrix.rowCount());
            values = cells(matrix, places, places);
        } else {
            Storage storage = out.recall(Storage.class).orElse(Storage.C);
            String shape = symmetry.isGeneral() ? "g" : symmetry.isSymmetric() ? "s" : "t";
            object = out.s4(letter + shape + storage + "Matrix", "Matrix");
            values = writeIndices(object, storage, storedPart(matrix, symmetry), out);
        }
        if (!pattern || symmetry.kind() == Symmetry.Kind.DIAGONAL) {
            object.slot("x", Header.values(values, value, symmetry, out));
        }
        return Header.finish(object, value, symmetry, out);
    }

    private static SparseMatrix storedPart(SparseMatrix matrix, Symmetry symmetry) {
        if (symmetry.isGeneral()) {
            return matrix;
        }
        Entries all = Entries.of(matrix);
        return all.filter(i -> symmetry.stores(all.rows().get(i), all.columns().get(i)))
                .compress(matrix.rowCount(), matrix.columnCount());
    }

    /** Sets the slots that say where the entries are, and gives their values in that order. */
    private static AtomicList<?, ?> writeIndices(
            S4Builder object, Storage storage, SparseMatrix matrix, NodeWriter out) {
        if (storage == Storage.T) {
            Entries entries = out.recall(Order.class)
                    .flatMap(order -> inOrder(matrix, order))
                    .orElseGet(() -> Entries.of(matrix));
            object.slot("i", entries.rows()).slot("j", entries.columns());
            return entries.values();
        }
        SparseMatrix lines = storage == Storage.C ? matrix : Entries.transposeOf(matrix);
        object.slot(storage == Storage.C ? "i" : "j", lines.rowIndices()).slot("p", lines.columnPointers());
        return lines.values();
    }

    /** The entries in the file's order, if these still add up to the matrix. */
    private static Optional<Entries> inOrder(SparseMatrix matrix, Order order) {
        if (order.rows().stream().anyMatch(row -> row >= matrix.rowCount())
                || order.columns().stream().anyMatch(column -> column >= matrix.columnCount())) {
            return Optional.empty();
        }
        AtomicList<?, ?> parts = order.parts();
        Entries entries = new Entries(
                order.rows(), order.columns(), parts != null ? parts : cells(matrix, order.rows(), order.columns()));
        return entries.compress(matrix.rowCount(), matrix.columnCount())
                        .equals(matrix.withRowNames(Names.NONE).withColumnNames(Names.NONE))
                ? Optional.of(entries)
                : Optional.empty();
    }

    private static AtomicList<?, ?> cells(Matrix matrix, IntegerList rows, IntegerList columns) {
        double[] cells = new double[rows.length()];
        Arrays.setAll(cells, i -> Slots.cell(matrix, rows.get(i), columns.get(i)));
        return Slots.list(matrix.valueType(), cells);
    }
}
