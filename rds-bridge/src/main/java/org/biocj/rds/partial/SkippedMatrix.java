package org.biocj.rds.partial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.Axis;
import org.biocj.matrix.CompressedColumns;
import org.biocj.matrix.DenseColumns;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RSkipped;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.wire.Rereader;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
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
            Room room,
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
        long bytes = (long) rows.length() * chosen.length() * Double.BYTES;
        boolean large = TypedVectorPolicy.isLarge(bytes, stored.room());
        if (!large && rows.isAllOf(height) && chosen.isRange() && chosen.length() > 0) {
            int from = chosen.get(0) * height;
            return DenseMatrix.of(
                    height, chosen.length(), stored.read(stored.values(), from, from + chosen.length() * height));
        }
        Packer cells = new Packer(stored.room());
        for (int i = 0; i < chosen.length(); i++) {
            AtomicList<?, ?> column =
                    stored.read(stored.values(), chosen.get(i) * height, (chosen.get(i) + 1) * height);
            cells.add(NumberStore.of(column.take(rows)), 0, rows.length());
        }
        Matrix packed = new DenseColumns(rows.length(), chosen.length(), cells.finish(), valueType());
        return large ? packed.lazy() : packed.realize();
    }

    /** Indices and values lie far apart in the file, so the entries that are kept of the first are noted for the second. */
    private Matrix sparse(Positions chosen, Partitioning entries) {
        boolean everyRow = rows.isAllOf(rows.sourceLength());
        BitSet wanted = new BitSet();
        if (!everyRow) {
            rows.stream().filter(row -> row != Positions.MISSING).forEach(wanted::set);
        }
        long[] pointers = new long[chosen.length() + 1];
        Packer indices = new Packer(stored.room());
        Packer kept = new Packer(stored.room());
        for (int i = 0; i < chosen.length(); i++) {
            IntegerList all = Bioc.cast(
                    column(Objects.requireNonNull(stored.rowIndices()), entries, chosen.get(i)), IntegerList.class);
            if (!everyRow) {
                int[] places = placesOf(wanted, all);
                kept.add(places, 0, places.length);
                all = all.take(Positions.adopt(all.length(), places));
            }
            indices.add(NumberStore.of(all), 0, all.length());
            pointers[i + 1] = indices.length();
        }
        NumberStore places = kept.finish();
        Packer values = new Packer(stored.room());
        for (int i = 0; i < chosen.length(); i++) {
            AtomicList<?, ?> all = column(stored.values(), entries, chosen.get(i));
            if (!everyRow) {
                int[] own = new int[(int) (pointers[i + 1] - pointers[i])];
                places.copyTo(pointers[i], own, 0, own.length);
                all = all.take(Positions.adopt(all.length(), own));
            }
            values.add(NumberStore.of(all), 0, all.length());
        }
        places.discard();
        CompressedColumns columns =
                new CompressedColumns(rows.sourceLength(), pointers, indices.finish(), values.finish(), valueType());
        columns.requireValidRows("column", "row");
        return columns.asMatrix().take(rows);
    }

    private AtomicList<?, ?> column(RNode vector, Partitioning entries, int column) {
        return stored.read(vector, entries.start(column), entries.end(column));
    }

    /** An index that is out of range is kept, so that the matrix reports it. */
    private int[] placesOf(BitSet wanted, IntegerList indices) {
        int[] places = new int[indices.length()];
        int count = 0;
        for (int entry = 0; entry < places.length; entry++) {
            int row = indices.getOrElse(entry, -1);
            if (row < 0 || row >= rows.sourceLength() || wanted.get(row)) {
                places[count++] = entry;
            }
        }
        return Arrays.copyOf(places, count);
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
