package org.biocj.io.hdf5.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.ExternalSeed;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.format.FileAccess;
import org.jspecify.annotations.Nullable;

/** A matrix that an R object places in an HDF5 file. The file is looked for when values are first asked for. */
final class Seed implements ExternalSeed {
    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\~]|[A-Za-z]:");

    private final RNode node;
    private final FileAccess files;
    private final Slots slots;
    private @Nullable Matrix opened;

    /**
     * What the R object says.
     *
     * @param data the dataset of values within a sparse group, or null if the name is that of a dense dataset
     * @param type null if only the file tells
     */
    record Slots(
            String path,
            String name,
            @Nullable String data,
            Axis stored,
            int rowCount,
            int columnCount,
            Names rowNames,
            Names columnNames,
            @Nullable ValueType type,
            boolean sparse) {}

    Seed(RNode node, FileAccess files, Slots slots) {
        this.node = node;
        this.files = files;
        this.slots = slots;
    }

    RNode node() {
        return node;
    }

    String path() {
        return slots.path;
    }

    /** Whether the path is relative, and leads nowhere from a file with this access. */
    boolean dangles(FileAccess target) {
        return !ABSOLUTE.matcher(slots.path).lookingAt()
                && target.home().isPresent()
                && obstacle(new FileAccess(target.home(), List.of())).isPresent();
    }

    @Override
    public synchronized Optional<String> obstacle() {
        return opened == null ? obstacle(files) : Optional.empty();
    }

    @Override
    public boolean hasNamesInFile() {
        try {
            return Source.of(files.resolve(slots.path))
                    .inspect(root -> Matrices.hasStoredNames(Nodes.get(root, slots.name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private Optional<String> obstacle(FileAccess access) {
        try {
            access.resolve(slots.path);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(Source.describe(e));
        }
    }

    private synchronized Matrix values() {
        if (opened == null) {
            Optional<String> obstacle = obstacle();
            if (obstacle.isPresent()) {
                throw new UnsupportedOperationException(
                        "the values of this matrix are not available: " + obstacle.get());
            }
            try {
                opened = open(Source.of(files.resolve(slots.path)));
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
        return opened;
    }

    private Matrix open(Source source) throws IOException {
        String data = slots.data;
        Matrix matrix = source.inspect(root -> data == null
                ? new DenseFileMatrix(source, Nodes.dataset(root, slots.name))
                : Matrices.sparse(
                        source,
                        Nodes.group(Nodes.get(root, slots.name)),
                        data,
                        rowCount(),
                        columnCount(),
                        slots.stored));
        if (matrix.rowCount() != rowCount() || matrix.columnCount() != columnCount()) {
            throw new IOException(source.path().getFileName() + ": " + slots.name + " is " + matrix.rowCount() + " x "
                    + matrix.columnCount() + ", but the R object expects " + rowCount() + " x " + columnCount());
        }
        if (slots.type == null || slots.type == ValueType.DOUBLE || slots.type == matrix.valueType()) {
            return matrix;
        }
        return matrix.map(slots.type == ValueType.BOOLEAN ? Seed::asLogical : Seed::asInteger);
    }

    private static double asLogical(double cell) {
        return Double.isNaN(cell) ? DoubleList.MISSING : cell == 0 ? 0 : 1;
    }

    private static double asInteger(double cell) {
        return Math.abs(cell) < 0x1p31 ? (int) cell : DoubleList.MISSING;
    }

    @Override
    public MatrixReader reader(Axis axis) {
        return values().reader(axis);
    }

    @Override
    public SparseReader sparseReader(Axis axis) {
        return values().sparseReader(axis);
    }

    @Override
    public Axis fastAxis() {
        return slots.stored;
    }

    @Override
    public ValueType valueType() {
        if (slots.type != null) {
            return slots.type;
        }
        return obstacle().isPresent() ? ValueType.DOUBLE : values().valueType();
    }

    @Override
    public boolean isSparse() {
        return slots.sparse;
    }

    @Override
    public int rowCount() {
        return slots.rowCount;
    }

    @Override
    public int columnCount() {
        return slots.columnCount;
    }

    @Override
    public Names rowNames() {
        return slots.rowNames;
    }

    @Override
    public Names columnNames() {
        return slots.columnNames;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Seed other
                && slots.equals(other.slots)
                && files.home().equals(other.files.home());
    }

    @Override
    public int hashCode() {
        return slots.hashCode();
    }

    @Override
    public String toString() {
        return obstacle()
                .map(reason -> "<" + rowCount() + " x " + columnCount() + "> Matrix without values: " + reason)
                .orElseGet(() -> lazy().toString());
    }
}
