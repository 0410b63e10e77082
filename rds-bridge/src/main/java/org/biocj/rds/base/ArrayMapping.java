package org.biocj.rds.base;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.matrix.DenseArray;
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
import org.biocj.utils.TwoWay;

/** Base R's matrices and arrays. Numbers in two dimensions give a {@link DenseMatrix}, all others a {@link DenseArray}. */
public final class ArrayMapping implements Mapping<TwoWay> {
    /** Classes that say what the values mean, and so belong to them and not to the array. */
    private static final Set<String> VALUE_CLASSES = Set.of("factor", "Date", "POSIXct", "difftime", "integer64");

    private static final List<String> VALUE_ATTRIBUTES = List.of("class", "levels", "tzone", "units");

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
        Column values =
                in.child("", in.value(RVector.class).withAttributes(ofValues)).value(Column.class);
        List<Names> names = Dimnames.claim(in, "dimnames", sizes.length);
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
        DenseArray<?> array = value instanceof DenseArray<?> given
                ? given
                : DenseArray.of(DenseMatrix.copyOf((Matrix) value).values(), value.rowCount(), value.columnCount())
                        .withRowNames(value.rowNames())
                        .withColumnNames(value.columnNames());
        if (!(Vectors.plain("", array.values(), out) instanceof RVector values)) {
            throw new IllegalArgumentException(
                    "R has no arrays of " + array.values().typeName());
        }
        Attributes ofDim =
                out.recall(DimensionNames.class).map(DimensionNames::attributes).orElse(Attributes.EMPTY);
        RVector node =
                values.withAttribute("dim", RInteger.of(array.dimensions()).withAttributes(ofDim));
        List<Names> names = IntStream.range(0, array.dimensions().length())
                .mapToObj(array::names)
                .toList();
        return Dimnames.isNeeded(names, out) ? node.withAttribute("dimnames", Dimnames.write(names, out)) : node;
    }
}
