package org.biocj.io.anndata.mapping;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.experiments.Adjacency;
import org.biocj.experiments.Pairs;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.ranges.Hits;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.format.spi.StoredForm;
import org.jspecify.annotations.Nullable;

/** Pairs as a square matrix, from row to column, and back. The matrix's stored form rides on the pairs' values. */
final class Graphs {
    /** What SingleCellExperiment calls the values of pairs that it makes from a matrix. */
    private static final String VALUES = "x";

    private static final String COLUMN = "column";
    private static final String ONES = "ones";

    private Graphs() {}

    /** The matrix of the first column of numbers, or else of ones. */
    static Optional<Restated> restate(String path, Pairs pairs, Omissions omissions) {
        return pairs.adjacency().map(Graphs::restate).or(() -> restate(path, pairs.hits(), omissions));
    }

    private static Restated restate(Adjacency adjacency) {
        Matrix cells = adjacency.matrix();
        String name = adjacency.valueName();
        if (name == null) {
            return new Restated(new Ones(cells), Hint.NONE.with(ONES, true));
        }
        return new Restated(graph(cells, cells), hintOf(name));
    }

    private static Optional<Restated> restate(String path, Hits hits, Omissions omissions) {
        Positions from = hits.from();
        Positions to = hits.to();
        if (IntStream.range(1, hits.length())
                .anyMatch(i -> from.get(i) == from.get(i - 1) && to.get(i) == to.get(i - 1))) {
            // A matrix would hold their sum, which could pass for the value of one pair.
            omissions.leave(path + " (it repeats a pair)");
            return Optional.empty();
        }
        omissions.leaveExtras(path, hits);
        AtomicList<?, ?> weights = null;
        Hint hint = Hint.NONE.with(ONES, true);
        for (ColumnPart part : hits.elementMetadata().parts()) {
            if (weights == null && part.values() instanceof NumberList && !(part.values() instanceof LongList)) {
                weights = (AtomicList<?, ?>) part.values();
                hint = hintOf(part.name());
            } else {
                omissions.leave("the column " + part.name() + " of " + path);
            }
        }
        weights = weights != null ? weights : Bioc.repeat(IntegerList.of(1), hits.length());
        int[] pointers = new int[from.sourceLength() + 1];
        from.stream().forEach(node -> pointers[node + 1]++);
        Arrays.parallelPrefix(pointers, Integer::sum);
        Matrix byRow = new Links(pointers, to, weights).transpose();
        return Optional.of(new Restated(graph(byRow, weights), hint));
    }

    private static Hint hintOf(@Nullable String column) {
        return VALUES.equals(column) ? Hint.NONE : Hint.NONE.with(COLUMN, column);
    }

    /** The cells, to be written as these values were stored. */
    private static Matrix graph(Matrix cells, Column values) {
        return Forms.carried(values, new Graph(cells, !StoredForm.of(values).contains(Forms.DENSE), Extras.NONE));
    }

    /** A sparse matrix's entries, zeros included, or a dense one's cells that are not zero. They stay where they are. */
    static Pairs restore(Matrix matrix, Hint hint) {
        String name = hint.has(COLUMN) ? hint.text(COLUMN) : VALUES;
        return Pairs.fromAdjacency(new Adjacency(
                matrix.isSparse() ? matrix : Forms.DENSE.on(matrix),
                hint.has(ONES) && hasOnlyOnes(matrix) ? null : name));
    }

    private static boolean hasOnlyOnes(Matrix matrix) {
        int[] partners = new int[matrix.rowCount()];
        double[] values = new double[partners.length];
        SparseReader reader = matrix.sparseReader(ReadPlan.all(matrix, matrix.fastAxis()));
        return IntStream.range(0, partners.length)
                .allMatch(line -> Arrays.stream(values, 0, reader.read(line, partners, values))
                        .allMatch(value -> value == 1));
    }

    /** A one for each entry of a matrix. */
    private static final class Ones extends PlannedMatrix {
        private final Matrix cells;

        Ones(Matrix cells) {
            super(cells.rowCount(), cells.columnCount());
            this.cells = cells;
        }

        @Override
        public MatrixReader reader(ReadPlan plan) {
            return sparseReader(plan).dense(plan.blockLength());
        }

        @Override
        public SparseReader sparseReader(ReadPlan plan) {
            SparseReader entries = cells.sparseReader(plan);
            return (line, indices, values) -> {
                int count = entries.read(line, indices, values);
                Arrays.fill(values, 0, count, 1);
                return count;
            };
        }

        @Override
        public boolean isSparse() {
            return true;
        }

        @Override
        public ValueType valueType() {
            return ValueType.INTEGER;
        }
    }

    /** Cells that are written sparse or dense as they were stored, however they are held now. */
    private record Graph(Matrix cells, boolean isSparse, Extras extras) implements Matrix, Extensible {
        @Override
        public int rowCount() {
            return cells.rowCount();
        }

        @Override
        public int columnCount() {
            return cells.columnCount();
        }

        @Override
        public ValueType valueType() {
            return cells.valueType();
        }

        @Override
        public Axis fastAxis() {
            return cells.fastAxis();
        }

        @Override
        public MatrixReader reader(Axis axis) {
            return cells.reader(axis);
        }

        @Override
        public SparseReader sparseReader(Axis axis) {
            return cells.sparseReader(axis);
        }

        @Override
        public MatrixReader reader(ReadPlan plan) {
            return cells.reader(plan);
        }

        @Override
        public SparseReader sparseReader(ReadPlan plan) {
            return cells.sparseReader(plan);
        }

        @Override
        public Graph withExtras(Extras others) {
            return new Graph(cells, isSparse, others);
        }
    }
}
