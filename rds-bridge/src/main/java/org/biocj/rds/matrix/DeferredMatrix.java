package org.biocj.rds.matrix;

import java.util.function.Supplier;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.jspecify.annotations.Nullable;

/** A view that is made at its first use. Making it asks its source's type, for which a seed may have to open its file. */
final class DeferredMatrix extends PlannedMatrix {
    private final Matrix source;
    private final Supplier<Matrix> maker;
    private @Nullable Matrix view;

    /** The view has the sizes and the fast axis of the source. */
    DeferredMatrix(Matrix source, Supplier<Matrix> maker) {
        super(source.rowCount(), source.columnCount());
        this.source = source;
        this.maker = maker;
    }

    private synchronized Matrix view() {
        if (view == null) {
            view = maker.get();
        }
        return view;
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        return view().reader(plan);
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        return view().sparseReader(plan);
    }

    @Override
    public ValueType valueType() {
        return view().valueType();
    }

    @Override
    public boolean isSparse() {
        return view().isSparse();
    }

    @Override
    public Axis fastAxis() {
        return source.fastAxis();
    }
}
