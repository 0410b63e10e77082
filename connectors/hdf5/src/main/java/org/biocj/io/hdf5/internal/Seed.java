package org.biocj.io.hdf5.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.AbsentValuesException;
import org.biocj.rds.mapping.ExternalSeed;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FileAccess;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Numbers;
import org.jspecify.annotations.Nullable;

/** A matrix that an R object places in an HDF5 file. The file is looked for when values are first asked for. */
final class Seed extends PlannedMatrix implements ExternalSeed {
    private final RNode node;
    private final SeedFile file;
    private final Slots slots;
    private @Nullable Matrix opened;

    /**
     * What the R object says.
     *
     * @param data the dataset of values within a sparse group, or null if the name is that of a dense dataset
     * @param type null if only the file tells
     * @param first the first cell, or NaN if the object does not tell it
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
            boolean sparse,
            double first) {}

    Seed(RNode node, FileAccess files, Slots slots) {
        super(slots.rowCount, slots.columnCount);
        this.node = node;
        this.file = new SeedFile(slots.path, files);
        this.slots = slots;
    }

    RNode node() {
        return node;
    }

    SeedFile file() {
        return file;
    }

    @Override
    public Optional<Problem> obstacle() {
        return file.obstacle();
    }

    @Override
    public boolean isReachedFrom(FileAccess target) {
        try {
            return file.isOfAnotherMachine(target) || file.isReachedFrom(target);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    @Override
    public boolean hasNamesInFile() {
        try {
            return file.open().inspect(root -> Matrices.hasStoredNames(Nodes.get(root, slots.name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** The cells, as a matrix that is no seed. */
    synchronized Matrix values() {
        if (opened == null) {
            Optional<Problem> obstacle = obstacle();
            if (obstacle.isPresent()) {
                throw new AbsentValuesException(obstacle.get());
            }
            try {
                opened = open(file.open());
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
        return opened;
    }

    private Matrix open(Source source) throws IOException {
        String data = slots.data;
        Matrix matrix = source.inspect(root -> data == null
                ? Matrices.of(source, Nodes.dataset(root, slots.name))
                : Matrices.sparse(
                        source,
                        Nodes.group(Nodes.get(root, slots.name)),
                        data,
                        rowCount(),
                        columnCount(),
                        slots.stored));
        if (matrix.rowCount() != rowCount() || matrix.columnCount() != columnCount()) {
            throw stranger(
                    source,
                    "is " + matrix.rowCount() + " x " + matrix.columnCount(),
                    rowCount() + " x " + columnCount());
        }
        if (!Double.isNaN(slots.first) && rowCount() > 0 && columnCount() > 0 && data == null) {
            // R's text files round their numbers.
            double first = firstCell(matrix);
            if ((float) first != (float) slots.first) {
                throw stranger(source, "starts with " + Numbers.format(first, 7), Numbers.format(slots.first, 7));
            }
        }
        if (slots.type == null || slots.type == ValueType.DOUBLE || slots.type == matrix.valueType()) {
            return matrix;
        }
        return matrix.map(slots.type == ValueType.BOOLEAN ? Seed::asLogical : Seed::asInteger);
    }

    /** This decodes one chunk, where a whole line may cross many. */
    private static double firstCell(Matrix matrix) {
        double[] cell = new double[1];
        matrix.reader(new ReadPlan(
                        matrix.fastAxis(),
                        Positions.range(matrix.fastAxis().lineCount(matrix), 0, 1),
                        Positions.range(matrix.fastAxis().lineLength(matrix), 0, 1)))
                .read(0, cell);
        return cell[0];
    }

    private BadFileException stranger(Source source, String found, String expected) {
        return new BadFileException(
                Problem.of(Problem.Kind.DAMAGE, slots.name + " " + found + ", but the R object expects " + expected)
                        .at(String.valueOf(source.path().getFileName()))
                        .withRemedy("the file has changed, or is another of that name"));
    }

    private static double asLogical(double cell) {
        return Double.isNaN(cell) ? DoubleList.MISSING : cell == 0 ? 0 : 1;
    }

    private static double asInteger(double cell) {
        return Math.abs(cell) < 0x1p31 ? (int) cell : DoubleList.MISSING;
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        return values().reader(plan);
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        return values().sparseReader(plan);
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
                && file.home().equals(other.file.home());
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
