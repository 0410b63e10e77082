package org.biocj.rds.edits;

import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;

/** edgeR's CompressedMatrix, which holds offsets and weights, and stores a row or column that repeats only once. */
public final class CompressedMatrices {
    private static final String SIZES = "Dims";

    private CompressedMatrices() {}

    /** Whether the node is one, of today or of the time when its class began with a small letter. */
    public static boolean isOne(NodeReader in) {
        return in.node() instanceof RVector
                && in.has("repeat.row", "repeat.col")
                && in.classes().stream().anyMatch("CompressedMatrix"::equalsIgnoreCase);
    }

    /** All cells. */
    public static Matrix expand(NodeReader in, int rowCount, int columnCount) {
        DenseMatrix stored = stored(in);
        Matrix tall = repeats(in, Along.ROWS) ? stored.take(first(stored.rowCount(), rowCount)) : stored;
        return repeats(in, Along.COLUMNS) ? tall.takeColumns(first(stored.columnCount(), columnCount)) : tall;
    }

    static RNode take(NodeReader in, Along along, Positions taken, NodeWriter out) {
        DenseMatrix stored = stored(in);
        Matrix cells =
                repeats(in, along) ? stored : along == Along.ROWS ? stored.take(taken) : stored.takeColumns(taken);
        RVector node = (RVector) out.write("", cells);
        for (String name : in.node().attributes().without("dim", "dimnames").names()) {
            node = node.withAttribute(name, in.node().attributes().get(name).orElseThrow());
        }
        if (!in.has(SIZES)) {
            return node;
        }
        IntegerList sizes = in.slot(SIZES).value(IntegerList.class);
        return node.withAttribute(
                SIZES,
                along == Along.ROWS
                        ? RInteger.of(taken.length(), sizes.get(1))
                        : RInteger.of(sizes.get(0), taken.length()));
    }

    private static DenseMatrix stored(NodeReader in) {
        return in.value(DenseMatrix.class).withExtras(Extras.NONE);
    }

    private static boolean repeats(NodeReader in, Along along) {
        return in.slot(along == Along.ROWS ? "repeat.row" : "repeat.col")
                .value(BooleanList.class)
                .anyTrue();
    }

    private static Positions first(int sourceLength, int times) {
        return Positions.adopt(sourceLength, new int[times]);
    }
}
