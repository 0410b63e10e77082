package org.biocj.rds.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/**
 * What a tree of delayed operations comes to: an array's sizes and names, and its cells if they can be had.
 *
 * @param cells the values, or what stands in the way of them
 */
record LazyArray(List<Integer> sizes, List<Names> names, Cells cells) {
    sealed interface Cells {}

    /** Two dimensions, as a lazy view. */
    record Flat(Matrix matrix) implements Cells {}

    /** Any number of dimensions, one cell at a time. */
    record Deep(ValueType type, Function<int[], Double> at) implements Cells {}

    /** No values, for this reason. */
    record Absent(String reason) implements Cells {}

    static LazyArray of(Matrix matrix) {
        return new LazyArray(
                List.of(matrix.rowCount(), matrix.columnCount()),
                List.of(matrix.rowNames(), matrix.columnNames()),
                new Flat(matrix));
    }

    static LazyArray of(DenseArray<?> array) {
        List<Integer> sizes = array.dimensions().stream().boxed().toList();
        Column values = array.values();
        Cells cells = new Absent("its seed is an array of " + values.typeName());
        if (values instanceof DoubleList || values instanceof IntegerList || values instanceof BooleanList) {
            Matrix all = MatrixSlots.column((AtomicList<?, ?>) values);
            cells = new Deep(all.valueType(), at -> MatrixSlots.cell(all, array.positionOf(at), 0));
        }
        return new LazyArray(
                sizes, IntStream.range(0, sizes.size()).mapToObj(array::names).toList(), cells);
    }

    int rank() {
        return sizes.size();
    }

    LazyArray without(String reason) {
        return withCells(new Absent(reason));
    }

    LazyArray withCells(Cells others) {
        return new LazyArray(sizes, names, others);
    }

    LazyArray withNames(List<Names> others) {
        Sizes.require("DelayedArray", "the list of names", others.size(), "element", rank());
        return new LazyArray(sizes, each(rank(), d -> others.get(d).requireLength("dimnames", sizes.get(d))), cells);
    }

    static <T> List<T> each(int count, IntFunction<T> value) {
        return IntStream.range(0, count).mapToObj(value).toList();
    }

    /** The values under their names, if there are any and two dimensions. */
    Optional<Matrix> matrix() {
        if (rank() == 2 && cells instanceof Deep deep) {
            return Optional.of(MatrixSlots.named(new Slice(sizes.get(0), sizes.get(1), deep), names));
        }
        return cells instanceof Flat flat
                ? Optional.of(MatrixSlots.named(flat.matrix.lazy(), names))
                : Optional.empty();
    }

    private record Slice(int rowCount, int columnCount, Deep cells) implements Matrix {
        @Override
        public MatrixReader reader(Axis axis) {
            return (line, buffer) -> {
                for (int i = 0; i < axis.lineLength(this); i++) {
                    buffer[i] = cells.at.apply(axis == Axis.ROWS ? new int[] {line, i} : new int[] {i, line});
                }
            };
        }

        @Override
        public ValueType valueType() {
            return cells.type;
        }
    }

    /** The cells one at a time, which must not be absent. */
    Deep deep() {
        return cells instanceof Flat flat
                ? new Deep(flat.matrix.valueType(), at -> MatrixSlots.cell(flat.matrix, at[0], at[1]))
                : (Deep) cells;
    }

    /** These cells, where a function takes each new place to the old one. */
    private Cells moved(UnaryOperator<int[]> source) {
        if (cells instanceof Absent) {
            return cells;
        }
        Deep deep = deep();
        return new Deep(deep.type, source.andThen(deep.at));
    }

    LazyArray subset(List<Positions> index) {
        return new LazyArray(
                each(rank(), d -> index.get(d).length()),
                each(rank(), d -> names.get(d).take(index.get(d))),
                cells instanceof Flat flat
                        ? new Flat(flat.matrix.lazy().take(index.get(0)).takeColumns(index.get(1)))
                        : moved(at -> IntStream.range(0, at.length)
                                .map(d -> index.get(d).get(at[d]))
                                .toArray()));
    }

    /** Dimensions in another order, counted from 1. Those of size 1 may be left out, and a missing one adds such. */
    LazyArray permute(IntegerList perm) {
        List<Integer> from = each(perm.length(), d -> perm.isMissing(d) ? -1 : perm.get(d) - 1);
        Set<Integer> used = new HashSet<>();
        boolean valid = IntStream.range(0, from.size())
                .allMatch(
                        d -> perm.isMissing(d) || (from.get(d) >= 0 && from.get(d) < rank() && used.add(from.get(d))));
        if (!valid || IntStream.range(0, rank()).anyMatch(d -> !used.contains(d) && sizes.get(d) != 1)) {
            throw new IllegalArgumentException("DelayedAperm: perm is " + Text.abridge(perm.length(), perm::cell, " ")
                    + ", which is no order of dimensions of sizes " + sizes);
        }
        Cells permuted = cells instanceof Flat flat && from.size() == 2 && used.size() == 2
                ? new Flat(from.get(0) == 0 ? flat.matrix : flat.matrix.transpose())
                : moved(at -> IntStream.range(0, rank())
                        .map(d -> used.contains(d) ? at[from.indexOf(d)] : 0)
                        .toArray());
        return new LazyArray(
                each(from.size(), d -> from.get(d) < 0 ? 1 : sizes.get(from.get(d))),
                each(from.size(), d -> from.get(d) < 0 ? Names.NONE : names.get(from.get(d))),
                permuted);
    }

    /** For each dimension, the first names that one of the parts has. */
    static List<Names> firstNames(List<LazyArray> parts) {
        return each(
                parts.get(0).rank(),
                d -> parts.stream()
                        .map(part -> part.names.get(d))
                        .filter(Names::isPresent)
                        .findFirst()
                        .orElse(Names.NONE));
    }

    /** Checks that the parts agree in all sizes but that of one dimension. */
    static void requireAlike(List<LazyArray> parts, int except) {
        LazyArray first = parts.get(0);
        for (LazyArray part : parts) {
            if (part.rank() != first.rank()
                    || IntStream.range(0, first.rank())
                            .anyMatch(d -> d != except && !part.sizes.get(d).equals(first.sizes.get(d)))) {
                throw new IllegalArgumentException(
                        "DelayedArray: seeds of sizes " + first.sizes + " and " + part.sizes + " do not fit together");
            }
        }
    }

    static LazyArray bind(List<LazyArray> parts, int along) {
        LazyArray first = parts.get(0);
        if (along < 0 || along >= first.rank()) {
            throw new IllegalArgumentException("DelayedAbind: along is " + (along + 1L) + ", but there are "
                    + Text.count(first.rank(), "dimension"));
        }
        requireAlike(parts, along);
        List<Integer> sizes = new ArrayList<>(first.sizes);
        sizes.set(
                along,
                Sizes.checked(
                        "DelayedAbind",
                        parts.stream().mapToLong(part -> part.sizes.get(along)).sum()));
        List<Names> names = new ArrayList<>(firstNames(parts));
        if (names.get(along).isPresent()) {
            // A seed without values may claim any size, and each of its lines would need an empty name.
            long unnamed = sizes.get(along)
                    - parts.stream()
                            .mapToLong(part -> part.names.get(along).length())
                            .sum();
            if (!MatrixSlots.justifies(unnamed, sizes.get(along) - unnamed)) {
                throw new IllegalArgumentException(
                        "DelayedAbind: " + unnamed + " lines without names are too many to bind to named ones");
            }
            names.set(
                    along,
                    Names.from(Bioc.combine(parts.stream()
                            .map(part -> part.names.get(along).isPresent()
                                    ? part.names.get(along).values()
                                    : StringList.copyOf(Collections.nCopies(part.sizes.get(along), "")))
                            .toList())));
        }
        return new LazyArray(List.copyOf(sizes), List.copyOf(names), boundCells(parts, along));
    }

    private static Cells boundCells(List<LazyArray> parts, int along) {
        for (LazyArray part : parts) {
            if (part.cells instanceof Absent) {
                return part.cells;
            }
        }
        if (parts.get(0).rank() == 2) {
            List<Matrix> matrices = parts.stream()
                    .map(part -> MatrixSlots.named(part.matrix().orElseThrow(), List.of(Names.NONE, Names.NONE)))
                    .toList();
            return new Flat(along == 0 ? Bioc.combine(matrices) : Bioc.combineColumns(matrices));
        }
        return new Deep(
                Collections.max(parts.stream().map(part -> part.deep().type).toList()), at -> {
                    int[] place = at.clone();
                    int part = 0;
                    while (place[along] >= parts.get(part).sizes.get(along)) {
                        place[along] -= parts.get(part++).sizes.get(along);
                    }
                    return parts.get(part).deep().at.apply(place);
                });
    }
}
