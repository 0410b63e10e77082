package org.biocj.rds.matrix;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.ValueType;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.IntegerList;
import org.jspecify.annotations.Nullable;

/** R's {@code x[i, j] <- value}, as a lazy view. */
final class Subassignment extends PlannedMatrix {
    /** A sparse matrix stays so if at most this share of its cells is filled in. */
    private static final double SPARSE_SHARE = 0.25;

    private final Matrix target;
    private final Matrix value;
    private final List<Index> index;

    private Subassignment(Matrix target, Matrix value, List<Index> index) {
        super(target.rowCount(), target.columnCount());
        this.target = target;
        this.value = value;
        this.index = index;
    }

    /** The subscript of one dimension. R has put NA in place of each index that a later one repeats. */
    private static final class Index {
        private final int length;

        /** Each replaced place, above the value's place for it, in ascending order. Null if all are replaced. */
        private final long @Nullable [] pairs;

        Index(Optional<NodeReader> given, int size) {
            IntegerList chosen =
                    given.map(node -> node.value(IntegerList.class)).orElse(null);
            length = chosen == null ? size : chosen.length();
            pairs = chosen == null
                    ? null
                    : IntStream.range(0, length)
                            .filter(i -> !chosen.isMissing(i))
                            .mapToLong(i -> pair(chosen.get(i), size, i))
                            .sorted()
                            .toArray();
        }

        private static long pair(int index, int size, int source) {
            if (index < 1 || index > size) {
                throw new IllegalArgumentException(
                        "DelayedSubassign: an index is " + index + ", but 1 to " + size + " is expected");
            }
            return (index - 1L) << 32 | source;
        }

        /** The value's place that fills this one, or -1. */
        int source(int place) {
            if (pairs == null) {
                return place;
            }
            int last = -Arrays.binarySearch(pairs, (long) place << 32 | Integer.MAX_VALUE) - 2;
            return last >= 0 && pairs[last] >> 32 == place ? (int) pairs[last] : -1;
        }
    }

    /** The inputs are the target and, unless the value is a scalar, that. */
    static LazyArray evaluate(NodeReader in, List<Optional<NodeReader>> subscripts, List<LazyArray> inputs) {
        LazyArray target = inputs.get(0);
        List<Index> index = LazyArray.each(
                target.rank(), d -> new Index(subscripts.get(d), target.sizes().get(d)));
        List<Integer> sizes = index.stream().map(each -> each.length).toList();
        LazyArray selection = OperationTreeReader.unnamed(in, sizes);
        LazyArray value = inputs.size() > 1
                ? inputs.get(1)
                : selection.withCells(CompactSeeds.constant(in.slot(OperationTree.ASSIGNED), sizes));
        LazyArray.requireAlike(List.of(selection, value), -1);
        if (target.cells() instanceof LazyArray.Absent) {
            return target;
        } else if (value.cells() instanceof LazyArray.Absent) {
            return target.withCells(value.cells());
        } else if (target.rank() == 2) {
            return target.withCells(new LazyArray.Flat(new Subassignment(
                    target.matrix().orElseThrow(), value.matrix().orElseThrow(), index)));
        }
        LazyArray.Deep before = target.deep();
        LazyArray.Deep given = value.deep();
        return target.withCells(new LazyArray.Deep(Collections.max(List.of(before.type(), given.type())), at -> {
            int[] source = IntStream.range(0, at.length)
                    .map(d -> index.get(d).source(at[d]))
                    .toArray();
            return IntStream.of(source).anyMatch(place -> place < 0)
                    ? before.at().apply(at)
                    : given.at().apply(source);
        }));
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        MatrixReader before = target.reader(plan);
        MatrixReader given = value.reader(plan.axis());
        Index lines = index.get(plan.axis() == Axis.ROWS ? 0 : 1);
        Index across = index.get(plan.axis() == Axis.ROWS ? 1 : 0);
        int[] sources = plan.block().stream().map(across::source).toArray();
        double[] cells = new double[across.length];
        return (line, buffer) -> {
            before.read(line, buffer);
            int source = lines.source(line);
            if (source >= 0) {
                given.read(source, cells);
                for (int i = 0; i < sources.length; i++) {
                    if (sources[i] >= 0) {
                        buffer[i] = cells[sources[i]];
                    }
                }
            }
        };
    }

    @Override
    public ValueType valueType() {
        return Collections.max(List.of(target.valueType(), value.valueType()));
    }

    @Override
    public boolean isSparse() {
        double replaced = (double) value.rowCount() * value.columnCount();
        return target.isSparse() && (value.isSparse() || replaced <= SPARSE_SHARE * rowCount() * columnCount());
    }

    @Override
    public Axis fastAxis() {
        return target.fastAxis();
    }
}
