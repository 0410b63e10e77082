package org.biocj.matrix;

import java.util.List;
import java.util.OptionalInt;
import org.biocj.utils.Extras;

/** Another matrix with its rows as columns. */
final class TransposedView extends LazyView {
    private final Matrix source;
    private final int depth;

    TransposedView(Matrix source) {
        super(
                source.columnCount(),
                source.rowCount(),
                new Dimnames(
                        source.columnNames(),
                        source.rowNames(),
                        Extras.on(source).afterRepacking("its transpose")));
        this.source = source;
        this.depth = depthOf(source) + 1;
    }

    @Override
    int depth() {
        return depth;
    }

    @Override
    List<Tile> tiles() {
        return List.of(Tile.whole(source).flip());
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        return source.reader(plan.flipped());
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        return source.sparseReader(plan.flipped());
    }

    @Override
    public OptionalInt entryCount(Axis axis, int line) {
        return source.entryCount(axis.other(), line);
    }

    Matrix source() {
        return source;
    }

    @Override
    public ValueType valueType() {
        return source.valueType();
    }

    @Override
    public boolean isSparse() {
        return source.isSparse();
    }

    @Override
    public Axis fastAxis() {
        return source.fastAxis().other();
    }

    @Override
    List<?> recipe() {
        return List.of(source);
    }
}
