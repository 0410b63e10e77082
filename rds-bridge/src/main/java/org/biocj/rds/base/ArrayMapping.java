package org.biocj.rds.base;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseColumns;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;

/** Base R's matrices and arrays. Numbers in two dimensions give a {@link DenseMatrix}, all others a {@link DenseArray}. */
public final class ArrayMapping implements Mapping<TwoWay> {
    /** Classes that say what the values mean, and so belong to them and not to the array. */
    private static final Set<String> VALUE_CLASSES = Set.of("factor", "Date", "POSIXct", "difftime", "integer64");

    private static final List<String> VALUE_ATTRIBUTES = List.of("class", "levels", "tzone", "units");

    private static final int FEWEST_STREAMED = 1 << 18;

    private record DimensionNames(Attributes attributes) {}

    @Override
    public Class<TwoWay> type() {
        return TwoWay.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return in.node() instanceof RVector
                && !Vectors.isFlat(in)
                && !(in.node() instanceof RList list && list.isExpression());
    }

    @Override
    public TwoWay read(NodeReader in) {
        NodeReader dim = in.slot("dim");
        in.remember(new DimensionNames(dim.node().attributes()));
        int[] sizes = dim.value(IntegerList.class).stream().toArray();
        Attributes ofValues = Attributes.EMPTY;
        if (in.classes().stream().anyMatch(VALUE_CLASSES::contains)) {
            for (String name : VALUE_ATTRIBUTES) {
                NodeReader attribute = in.claim(name).orElse(null);
                ofValues = attribute == null ? ofValues : ofValues.with(name, attribute.node());
            }
        }
        List<Names> names = Dimnames.claim(in, "dimnames", sizes.length);
        if (sizes.length == 2
                && in.classes().isEmpty()
                && in.value(RVector.class).store().isPresent()) {
            VectorNumbers cells = VectorNumbers.of("DenseMatrix", in.node());
            if (sizes[0] > 0 && (long) sizes[0] * sizes[1] == cells.store().length()) {
                return new DenseColumns(sizes[0], sizes[1], cells.store(), cells.type())
                        .withRowNames(names.get(0))
                        .withColumnNames(names.get(1));
            }
        }
        Column values =
                in.child("", in.value(RVector.class).withAttributes(ofValues)).value(Column.class);
        if (sizes.length == 2
                && ofValues.isEmpty()
                && (values instanceof DoubleList || values instanceof IntegerList || values instanceof BooleanList)) {
            return DenseMatrix.of(sizes[0], sizes[1], (AtomicList<?, ?>) values)
                    .withRowNames(names.get(0))
                    .withColumnNames(names.get(1));
        }
        DenseArray<Column> array = DenseArray.of(values, sizes);
        for (int d = 0; d < sizes.length; d++) {
            array = array.withNames(d, names.get(d));
        }
        return array;
    }

    @Override
    public boolean writes(TwoWay value, NodeWriter out) {
        return value instanceof DenseArray || (value instanceof Matrix matrix && !matrix.isSparse());
    }

    @Override
    public RNode write(TwoWay value, NodeWriter out) {
        if (value instanceof Matrix matrix) {
            IntegerList sizes = IntegerList.of(matrix.rowCount(), matrix.columnCount());
            return shaped(cells(matrix, out), sizes, List.of(matrix.rowNames(), matrix.columnNames()), out);
        }
        DenseArray<?> array = (DenseArray<?>) value;
        if (!(Vectors.plain("", array.values(), out) instanceof RVector values)) {
            throw new IllegalArgumentException(
                    "R has no arrays of " + array.values().typeName());
        }
        List<Names> names = IntStream.range(0, array.dimensions().length())
                .mapToObj(array::names)
                .toList();
        return shaped(values, array.dimensions(), names, out);
    }

    /** The cells of a large lazy matrix are read while the file is written. */
    private static RVector cells(Matrix matrix, NodeWriter out) {
        long count = (long) matrix.rowCount() * matrix.columnCount();
        if (count > Sizes.MAX_LENGTH) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            "the dense matrix has " + count + " cells, but at most " + Sizes.MAX_LENGTH
                                    + " are written to R's files")
                    .withRemedy("write .h5ad, or an HDF5-backed experiment (the format hdf5-se)")
                    .exception();
        }
        return matrix instanceof DenseMatrix || count < FEWEST_STREAMED
                ? Vectors.node(DenseMatrix.copyOf(matrix).values())
                : RVector.packed(matrix.valueType(), new MatrixCells(matrix, out.progress()));
    }

    private static RNode shaped(RVector values, IntegerList sizes, List<Names> names, NodeWriter out) {
        Attributes ofDim =
                out.recall(DimensionNames.class).map(DimensionNames::attributes).orElse(Attributes.EMPTY);
        RVector node = values.withAttribute("dim", RInteger.of(sizes).withAttributes(ofDim));
        return Dimnames.isNeeded(names, out) ? node.withAttribute("dimnames", Dimnames.write(names, out)) : node;
    }
}
