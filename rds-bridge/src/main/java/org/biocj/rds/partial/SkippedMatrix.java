package org.biocj.rds.partial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.ValueType;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RSkipped;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.wire.Rereader;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/**
 * A base matrix, dgCMatrix or lgCMatrix whose values are still in the file. Subsets only note their positions, so that
 * {@link #realize} holds little more than the chosen cells at any time.
 */
record SkippedMatrix(Stored stored, Positions rows, Positions columns, Names rowNames, Names columnNames, Extras extras)
        implements Matrix, Extensible {
    /** The vectors, as parsed or as passed over. A dense matrix has no row indices and no pointers. */
    record Stored(
            Rereader file,
            RNode values,
            @Nullable RNode rowIndices,
            @Nullable Partitioning columns) {
        AtomicList<?, ?> read(RNode vector, int from, int to) {
            try {
                return vector instanceof RSkipped skipped
                        ? Vectors.values(file.read(skipped, from, to - from))
                        : Vectors.values(vector).take(Positions.range(((RVector) vector).length(), from, to));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public Matrix realize() {
        // The file is read forwards, each column once; order and repeats are restored in memory.
        Positions distinct = Positions.adopt(
                columns.sourceLength(),
                columns.stream()
                        .filter(column -> column != Positions.MISSING)
                        .sorted()
                        .distinct()
                        .toArray());
        int[] ascending = distinct.stream().toArray();
        Positions order = Positions.adopt(
                ascending.length,
                columns.stream()
                        .map(column -> Math.max(Positions.MISSING, Arrays.binarySearch(ascending, column)))
                        .toArray());
        Matrix read = stored.columns() == null ? dense(distinct) : sparse(distinct, stored.columns());
        Matrix named = read.takeColumns(order).withRowNames(rowNames).withColumnNames(columnNames);
        return (Matrix) ((Extensible) named).withExtras(extras);
    }

    private Matrix dense(Positions chosen) {
        int height = rows.sourceLength();
        boolean everyRow = rows.isAllOf(height);
        return DenseMatrix.of(
                rows.length(),
                chosen.length(),
                gather(stored.values(), chosen, column -> column * height, everyRow ? null : i -> rows));
    }

    private Matrix sparse(Positions chosen, Partitioning entries) {
        RNode rowIndices = Objects.requireNonNull(stored.rowIndices());
        IntUnaryOperator start = column -> column == entries.length() ? entries.totalLength() : entries.start(column);
        int[] pointers = new int[chosen.length() + 1];
        if (rows.isAllOf(rows.sourceLength())) {
            Arrays.setAll(
                    pointers,
                    i -> i == 0
                            ? 0
                            : pointers[i - 1] + entries.end(chosen.get(i - 1)) - entries.start(chosen.get(i - 1)));
            IntegerList indices = Bioc.cast(gather(rowIndices, chosen, start, null), IntegerList.class);
            return SparseMatrix.fromColumns(
                    rows.length(), IntegerList.adopt(pointers), indices, gather(stored.values(), chosen, start, null));
        }
        BitSet unwanted = rows.complement().stream().collect(BitSet::new, BitSet::set, BitSet::or);
        List<Positions> kept = new ArrayList<>();
        List<IntegerList> indices = new ArrayList<>(List.of(IntegerList.of()));
        for (int i = 0; i < chosen.length(); i++) {
            IntegerList all = Bioc.cast(
                    stored.read(rowIndices, entries.start(chosen.get(i)), entries.end(chosen.get(i))),
                    IntegerList.class);
            // An index that is out of range is kept, so that the matrix reports it.
            kept.add(Bioc.which(BooleanList.generate(
                    all.length(),
                    entry -> false,
                    entry -> all.getOrElse(entry, -1) < 0 || !unwanted.get(all.get(entry)))));
            indices.add(all.take(kept.get(i)));
            pointers[i + 1] = pointers[i] + kept.get(i).length();
        }
        IntegerList joined = Bioc.combine(indices);
        indices.clear();
        return SparseMatrix.fromColumns(
                        rows.sourceLength(),
                        IntegerList.adopt(pointers),
                        joined,
                        gather(stored.values(), chosen, start, kept::get))
                .take(rows);
    }

    /** The chosen columns' stretches of a vector, end to end; {@code within} keeps only some values of each. */
    private AtomicList<?, ?> gather(
            RNode vector, Positions chosen, IntUnaryOperator start, @Nullable IntFunction<Positions> within) {
        if (within == null && chosen.isRange() && chosen.length() > 0) {
            return stored.read(
                    vector, start.applyAsInt(chosen.get(0)), start.applyAsInt(chosen.get(0) + chosen.length()));
        }
        List<AtomicList<?, ?>> parts = new ArrayList<>(List.of(stored.read(vector, 0, 0)));
        for (int i = 0; i < chosen.length(); i++) {
            AtomicList<?, ?> column =
                    stored.read(vector, start.applyAsInt(chosen.get(i)), start.applyAsInt(chosen.get(i) + 1));
            // Combining copies, and so frees the column that a window would keep.
            parts.add(within == null ? column : Bioc.combine(parts.get(0), column.take(within.apply(i))));
        }
        return Bioc.combine(parts);
    }

    @Override
    public MatrixReader reader(Axis axis) {
        return realize().reader(axis);
    }

    @Override
    public ValueType valueType() {
        return switch (stored.values().typeName()) {
            case "logical" -> ValueType.BOOLEAN;
            case "integer" -> ValueType.INTEGER;
            default -> ValueType.DOUBLE;
        };
    }

    @Override
    public boolean isSparse() {
        return stored.columns() != null;
    }

    @Override
    public int rowCount() {
        return rows.length();
    }

    @Override
    public int columnCount() {
        return columns.length();
    }

    @Override
    public SkippedMatrix withRowNames(Names names) {
        return new SkippedMatrix(
                stored, rows, columns, names.requireLength("withRowNames", rowCount()), columnNames, extras);
    }

    @Override
    public SkippedMatrix withColumnNames(Names names) {
        return new SkippedMatrix(
                stored, rows, columns, rowNames, names.requireLength("withColumnNames", columnCount()), extras);
    }

    @Override
    public SkippedMatrix withExtras(Extras newExtras) {
        return new SkippedMatrix(stored, rows, columns, rowNames, columnNames, newExtras);
    }

    @Override
    public SkippedMatrix take(Positions chosen) {
        return chosen.isAllOf(rowCount())
                ? this
                : new SkippedMatrix(
                        stored,
                        rows.then(chosen),
                        columns,
                        rowNames.take(chosen),
                        columnNames,
                        extras.afterTaking(Along.ROWS, chosen));
    }

    @Override
    public SkippedMatrix takeColumns(Positions chosen) {
        return chosen.isAllOf(columnCount())
                ? this
                : new SkippedMatrix(
                        stored,
                        rows,
                        columns.then(chosen),
                        rowNames,
                        columnNames.take(chosen),
                        extras.afterTaking(Along.COLUMNS, chosen));
    }

    @Override
    public String toString() {
        return "<" + rowCount() + " x " + columnCount() + "> matrix whose values were not read";
    }
}
