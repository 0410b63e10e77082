package org.biocj.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;
import org.biocj.utils.combine.Alignment;

/** Binds matrices. The result is in memory if all inputs are, and is sparse if any input is. */
final class MatrixBinding {
    private MatrixBinding() {}

    static Matrix bind(Inputs<Matrix> given, Axis axis) {
        Inputs<Matrix> inputs = aligned(given, axis.other()).as(Matrix.class);
        inputs.requireSame(axis.other().unit(), axis::lineLength);
        Dimnames names = axis == Axis.ROWS ? Dimnames.ofRowsCombined(inputs) : Dimnames.ofColumnsCombined(inputs);
        List<Matrix> parts = inputs.list();
        BoundView bound = new BoundView(parts, axis, names);
        if (!parts.stream().allMatch(part -> part instanceof DenseMatrix || part instanceof SparseMatrix)) {
            Matrix view = TiledView.shallow(bound);
            return parts.stream()
                    .filter(Binder.class::isInstance)
                    .findFirst()
                    .map(binder -> ((Binder) binder).bind(inputs, view, axis))
                    .orElse(view);
        }
        if (bound.isSparse()) {

            return SparseAssembly.bind(bound, inputs.map(SparseMatrix::copyOf).list(), names);
        }
        CellBuffer cells = DenseMatrix.cellsFor(bound);
        List<DenseMatrix> dense = inputs.map(DenseMatrix::copyOf).list();
        for (int column = 0; column < (axis == Axis.ROWS ? bound.columnCount() : 1); column++) {
            for (DenseMatrix part : dense) {
                int count = axis == Axis.ROWS ? part.rowCount() : part.values().length();
                cells.add(part.values(), column * count, count);
            }
        }
        return DenseMatrix.of(bound, cells, names);
    }

    /** For a relaxed combine, the inputs over the union of their names. If none has names they match by position. */
    static Inputs<TwoWay> aligned(Inputs<? extends TwoWay> given, Axis axis) {
        Inputs<TwoWay> inputs = given.as(TwoWay.class);
        if (!inputs.isRelaxed() || inputs.list().stream().map(axis::names).noneMatch(Names::isPresent)) {
            return inputs;
        }
        Alignment alignment = Alignment.of(inputs, axis.unit(), axis::names, axis::lineCount);
        return inputs.map(input -> {
            TwoWay taken = axis.take(input, alignment.positionsIn(axis.names(input)));
            return axis == Axis.ROWS ? taken.withRowNames(alignment.union()) : taken.withColumnNames(alignment.union());
        });
    }

    static Matrix onSharedRows(List<? extends Matrix> matrices) {
        if (matrices.isEmpty()) {
            throw new IllegalArgumentException(
                    "combineColumnsOnSharedRows: there are no inputs, but at least one is expected");
        }
        for (int i = 0; i < matrices.size(); i++) {
            if (!matrices.get(i).rowNames().isPresent() && matrices.get(i).rowCount() > 0) {
                throw new IllegalArgumentException("combineColumnsOnSharedRows: input " + i
                        + " has no row names, but they are needed to match its rows");
            }
        }
        List<Names> names = matrices.stream().map(Matrix::rowNames).toList();
        List<Positions> found =
                names.stream().map(Alignment.of(names)::positionsIn).toList();
        int union = found.get(0).length();
        Positions shared = Positions.adopt(
                union,
                IntStream.range(0, union)
                        .filter(row -> found.stream().allMatch(rows -> rows.get(row) != Positions.MISSING))
                        .toArray());
        return Bioc.combineColumns(IntStream.range(0, found.size())
                .mapToObj(i -> matrices.get(i).take(found.get(i).then(shared)))
                .toList());
    }
}
