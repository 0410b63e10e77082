package org.biocj.matrix;

import java.util.List;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.jspecify.annotations.Nullable;

/** A matrix that computes its cells from others when they are read. */
abstract class LazyView extends PlannedMatrix implements Extensible {
    /** What a view with many sources works out only once. */
    record Traits(ValueType valueType, boolean isSparse, Axis fastAxis) {}

    private final Dimnames dimnames;

    LazyView(int rowCount, int columnCount, Dimnames dimnames) {
        super(rowCount, columnCount);
        this.dimnames = dimnames;
    }

    /** What decides the cells. Views are equal when they are made alike, which can be told without reading them. */
    abstract List<?> recipe();

    /** How deeply views that only move cells are nested here. 0 for any other view. */
    int depth() {
        return 0;
    }

    static int depthOf(Matrix matrix) {
        return matrix instanceof LazyView view ? view.depth() : 0;
    }

    /** Where the cells come from: for a view with a depth, its sources. */
    List<Tile> tiles() {
        return List.of(Tile.whole(this));
    }

    final Dimnames dimnames() {
        return dimnames;
    }

    @Override
    public final Names rowNames() {
        return dimnames.rows();
    }

    @Override
    public final Names columnNames() {
        return dimnames.columns();
    }

    @Override
    public final Extras extras() {
        return dimnames.extras();
    }

    @Override
    public final LazyView withExtras(Extras extras) {
        return SubsetView.of(this).with(dimnames.withExtras(extras));
    }

    @Override
    public final boolean equals(@Nullable Object object) {
        return object instanceof LazyView other
                && dimnames.sameNames(other.dimnames)
                && recipe().equals(other.recipe());
    }

    @Override
    public final int hashCode() {
        return 31 * rowCount() + columnCount();
    }
}
