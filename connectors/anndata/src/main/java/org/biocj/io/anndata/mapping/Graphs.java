package org.biocj.io.anndata.mapping;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.experiments.Pairs;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.ranges.Hits;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.format.spi.StoredForm;

/** Pairs as a square matrix, from row to column, and back. The matrix's stored form rides on the pairs' values. */
final class Graphs {
    /** What SingleCellExperiment calls the values of pairs that it makes from a matrix. */
    private static final String VALUES = "x";

    private static final String COLUMN = "column";
    private static final String ONES = "ones";

    private Graphs() {}

    /** The matrix of the first column of numbers, or else of ones. */
    static Optional<Restated> restate(String path, Hits hits, Omissions omissions) {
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
                hint = VALUES.equals(part.name()) ? Hint.NONE : Hint.NONE.with(COLUMN, part.name());
            } else {
                omissions.leave("the column " + part.name() + " of " + path);
            }
        }
        weights = weights != null ? weights : Bioc.repeat(IntegerList.of(1), hits.length());
        int[] pointers = new int[from.sourceLength() + 1];
        from.stream().forEach(node -> pointers[node + 1]++);
        Arrays.parallelPrefix(pointers, Integer::sum);
        Matrix byRow = new Links(pointers, to, weights).transpose();
        Matrix graph = new Graph(byRow, !StoredForm.of(weights).contains(Forms.DENSE), Extras.NONE);
        return Optional.of(new Restated(Forms.carried(weights, graph), hint));
    }

    /** A sparse matrix's entries, zeros included, or a dense one's cells that are not zero. */
    static Pairs restore(Matrix matrix, Hint hint) {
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
        int[] lines = new int[Math.toIntExact(total)];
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
        if (hint.has(ONES) && Arrays.stream(values).allMatch(value -> value == 1)) {
            return Pairs.of(hits);
        }
        Column weights = Forms.carried(matrix, typed(values, matrix.valueType()));
        return Pairs.of(hits.withElementMetadata(BiocFrame.builder()
                .column(
                        hint.has(COLUMN) ? hint.text(COLUMN) : VALUES,
                        matrix.isSparse() ? weights : Forms.DENSE.on(weights))
                .build()));
    }

    private static Column typed(double[] values, ValueType type) {
        DoubleList doubles = DoubleList.adopt(values);
        return switch (type) {
            case DOUBLE -> doubles;
            case INTEGER -> Bioc.cast(doubles, IntegerList.class);
            case BOOLEAN -> BooleanList.generate(values.length, doubles::isMissing, i -> values[i] != 0);
        };
    }

    /** A sparse matrix that may ask to be written with its zeros, which then never are in memory together. */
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
        public Graph withExtras(Extras others) {
            return new Graph(cells, isSparse, others);
        }
    }
}
