package org.biocj.rds.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.CompressedColumns;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.Spool;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Room;
import org.biocj.rds.base.VectorNumbers;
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
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Setting;
import org.biocj.utils.format.spi.StoredForm;
import org.biocj.utils.spi.Sizes;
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
        return MatrixHeader.isMatrix(in)
                && (in.has("i", "p") || in.has("j", "p") || in.has("i", "j") || isDiagonal(in))
                && (in.has("i", "p")
                        || MatrixSlots.justifiesColumns(
                                in,
                                "Dim",
                                Stream.of("j", "p", "x")
                                        .mapToLong(slot -> MatrixSlots.length(in, slot))
                                        .sum()));
    }

    private static boolean isDiagonal(NodeReader in) {
        return in.has("x", "diag") && !in.has("uplo");
    }

    @Override
    public Matrix read(NodeReader in) {
        MatrixHeader header = MatrixHeader.claim(in);
        Matrix stored = isDiagonal(in) ? diagonal(in, header) : stored(in, header);
        Symmetry symmetry = header.symmetry();
        return MatrixSlots.named(symmetry.isGeneral() ? stored : complete(inMemory(stored), symmetry), header.names());
    }

    private static SparseMatrix diagonal(NodeReader in, MatrixHeader header) {
        AtomicList<?, ?> values = Vectors.values(in.slot("x").node());
        int size = header.rowCount();
        Sizes.require(
                MatrixSlots.className(in),
                "slot x",
                values.length(),
                "value",
                header.symmetry().unit() ? 0 : size);
        return Entries.diagonal(values).compress(size, size);
    }

    private static SparseMatrix inMemory(Matrix matrix) {
        return matrix instanceof SparseMatrix stored
                ? stored
                : SparseMatrix.copyOf(new Spool(Room.MEMORY, true).columnsOf(matrix));
    }

    private static Matrix stored(NodeReader in, MatrixHeader header) {
        Storage storage = !in.has("p") ? Storage.T : in.has("i") ? Storage.C : Storage.R;
        in.remember(storage);
        if (storage == Storage.T) {
            return triplets(in, header);
        } else if (storage == Storage.C) {
            return lines(in, Storage.C, header.columnCount(), header.rowCount()).asMatrix();
        }
        CompressedColumns rows = lines(in, Storage.R, header.rowCount(), header.columnCount());
        return rows.fitsSparseMatrix() ? inMemory(rows.transpose()) : rows.transpose();
    }

    private static SparseMatrix triplets(NodeReader in, MatrixHeader header) {
        IntegerList rows = MatrixSlots.integers(in, "i");
        AtomicList<?, ?> values = in.has("x") ? Vectors.values(in.slot("x").node()) : Entries.trues(rows.length());
        Entries entries = new Entries(rows, MatrixSlots.integers(in, "j"), values);
        SparseMatrix matrix = entries.compress(header.rowCount(), header.columnCount());
        in.remember(new Order(rows, entries.columns(), matrix.values().length() < values.length() ? values : null));
        return matrix;
    }

    /** The compressed rows or columns, each as a column. */
    private static CompressedColumns lines(NodeReader in, Storage storage, int count, int length) {
        NumberStore indices = MatrixSlots.integerStore(in.slot(storage == Storage.C ? "i" : "j"));
        VectorNumbers values = in.has("x")
                ? VectorNumbers.of("SparseMatrix", in.slot("x").node())
                : VectorNumbers.of("SparseMatrix", Entries.trues((int) indices.length()));
        IntegerList pointers = MatrixSlots.integers(in, "p");
        Sizes.require(MatrixSlots.className(in), "slot p", pointers.length(), "value", count + 1L);
        try {
            return CompressedColumns.checked(Axis.COLUMNS, length, pointers, indices, values.store(), values.type());
        } catch (IllegalArgumentException e) {
            throw storage == Storage.C
                    ? e
                    : new ProblemException(Problem.of(e).at("in the transpose of a matrix compressed by row"), e);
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
        Optional<MatrixHeader> header = out.recall(MatrixHeader.class);
        // Zeros that a file stored go back to it.
        boolean wasStored = header.isPresent() || !StoredForm.of(value).isEmpty();
        Spool spool = new Spool(Room.SPARE_MEMORY, value instanceof SparseMatrix || wasStored, out.progress());
        if (spool.exceedsArrays(value)) {
            throw tooManyEntries();
        }
        Storage storage = out.recall(Storage.class).orElse(Storage.C);
        if (storage == Storage.T
                || header.filter(read -> read.isPattern() || !read.symmetry().isGeneral())
                        .isPresent()) {
            return writeSpecial(value, storage, out);
        }
        S4Builder object = out.s4(MatrixHeader.letter(value, false) + "g" + storage + "Matrix", "Matrix");
        NumberStore values = writeLines(object, storage, value, spool);
        ValueType type = MatrixHeader.storedType(value, Symmetry.GENERAL, out);
        return MatrixHeader.finish(
                object.slot("x", new VectorNumbers(type, values).node()), value, Symmetry.GENERAL, out);
    }

    private static IllegalArgumentException tooManyEntries() {
        return Problem.of(
                        Problem.Kind.LIMIT,
                        "the matrix has more than " + Sizes.MAX_LENGTH + " entries, which a dgCMatrix cannot hold")
                .withRemedy(
                        "write .h5ad, an HDF5-backed experiment (the format hdf5-se), or an SVT_SparseMatrix (%s)",
                        Setting.writing("sparse", "svt"))
                .exception();
    }

    /** Sets the indices and pointers of compressed columns or rows, and gives their values. */
    private static NumberStore writeLines(S4Builder object, Storage storage, Matrix matrix, Spool spool) {
        CompressedColumns lines = spool.columnsOf(storage == Storage.C ? matrix : matrix.transpose());
        if (lines.values().length() > Sizes.MAX_LENGTH) {
            throw tooManyEntries();
        }
        int[] pointers = new int[lines.columnCount() + 1];
        Arrays.setAll(pointers, line -> (int) lines.start(line));
        object.slot(storage == Storage.C ? "i" : "j", new VectorNumbers(ValueType.INTEGER, lines.rows()).node())
                .slot("p", IntegerList.adopt(pointers));
        return lines.values();
    }

    /** Triplets, patterns and symmetries, which are worked out in memory. */
    private static RNode writeSpecial(Matrix value, Storage storage, NodeWriter out) {
        SparseMatrix matrix = SparseMatrix.copyOf(value);
        Optional<MatrixHeader> header = out.recall(MatrixHeader.class);
        Symmetry symmetry = header.map(read -> read.symmetry().fittedTo(matrix)).orElse(Symmetry.GENERAL);
        boolean pattern = header.filter(MatrixHeader::isPattern).isPresent()
                && matrix.values() instanceof BooleanList flags
                && flags.countTrue() == flags.length();
        String letter = MatrixHeader.letter(matrix, pattern);
        S4Builder object;
        NumberStore values;
        if (symmetry.kind() == Symmetry.Kind.DIAGONAL) {
            object = out.s4(letter + "diMatrix", "Matrix");
            IntegerList places = IntegerList.range(0, symmetry.unit() ? 0 : matrix.rowCount());
            values = NumberStore.of(cells(matrix, places, places));
        } else {
            String shape = symmetry.isGeneral() ? "g" : symmetry.isSymmetric() ? "s" : "t";
            object = out.s4(letter + shape + storage + "Matrix", "Matrix");
            SparseMatrix stored = storedPart(matrix, symmetry);
            values = storage == Storage.T
                    ? writeTriplets(object, stored, out)
                    : writeLines(object, storage, stored, new Spool(Room.MEMORY, true));
        }
        if (!pattern || symmetry.kind() == Symmetry.Kind.DIAGONAL) {
            object.slot("x", new VectorNumbers(MatrixHeader.storedType(value, symmetry, out), values).node());
        }
        return MatrixHeader.finish(object, value, symmetry, out);
    }

    private static SparseMatrix storedPart(SparseMatrix matrix, Symmetry symmetry) {
        if (symmetry.isGeneral()) {
            return matrix;
        }
        Entries all = Entries.of(matrix);
        return all.filter(i -> symmetry.stores(all.rows().get(i), all.columns().get(i)))
                .compress(matrix.rowCount(), matrix.columnCount());
    }

    /** Sets the rows and columns of the entries, and gives their values in that order. */
    private static NumberStore writeTriplets(S4Builder object, SparseMatrix matrix, NodeWriter out) {
        Entries entries =
                out.recall(Order.class).flatMap(order -> inOrder(matrix, order)).orElseGet(() -> Entries.of(matrix));
        object.slot("i", entries.rows()).slot("j", entries.columns());
        return NumberStore.of(entries.values());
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
        Arrays.setAll(cells, i -> MatrixSlots.cell(matrix, rows.get(i), columns.get(i)));
        return MatrixSlots.list(matrix.valueType(), cells);
    }
}
