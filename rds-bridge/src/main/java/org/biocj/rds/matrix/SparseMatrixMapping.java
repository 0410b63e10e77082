package org.biocj.rds.matrix;

import java.util.List;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.ValueType;
import org.biocj.rds.base.Dimnames;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.internal.Sizes;

/** Matrix's dgCMatrix and lgCMatrix. It has no class for integers, which are written as doubles. */
public final class SparseMatrixMapping implements Mapping<Matrix> {
    @Override
    public Class<Matrix> type() {
        return Matrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return in.node() instanceof RS4 && in.has("i", "p", "x", "Dim") && !in.has("uplo");
    }

    @Override
    public Matrix read(NodeReader in) {
        in.claimClass("dgCMatrix", "lgCMatrix");
        // A cache of decompositions, which R computes again when it needs them.
        in.claim("factors");
        IntegerList sizes = in.slot("Dim").value(IntegerList.class);
        SparseMatrix matrix = SparseMatrix.fromColumns(
                sizes.get(0),
                in.slot("p").value(IntegerList.class),
                in.slot("i").value(IntegerList.class),
                Vectors.values(in.slot("x").node()));
        Sizes.require("SparseMatrix", "slot p", matrix.columnCount(), "column", sizes.get(1));
        List<Names> names = Dimnames.claim(in, "Dimnames", 2);
        return matrix.withRowNames(names.get(0)).withColumnNames(names.get(1));
    }

    @Override
    public boolean writes(Matrix matrix, NodeWriter out) {
        return matrix.isSparse();
    }

    @Override
    public RNode write(Matrix value, NodeWriter out) {
        SparseMatrix matrix = SparseMatrix.copyOf(value);
        boolean logical = matrix.valueType() == ValueType.BOOLEAN;
        return out.s4(logical ? "lgCMatrix" : "dgCMatrix", "Matrix")
                .slot("i", matrix.rowIndices())
                .slot("p", matrix.columnPointers())
                .slot("Dim", IntegerList.of(matrix.rowCount(), matrix.columnCount()))
                .slot("Dimnames", Dimnames.write(List.of(matrix.rowNames(), matrix.columnNames()), out))
                .slot("x", logical ? matrix.values() : Bioc.cast(matrix.values(), DoubleList.class))
                .slot("factors", NamedList.EMPTY)
                .build();
    }
}
