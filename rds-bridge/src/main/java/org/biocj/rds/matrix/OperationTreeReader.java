package org.biocj.rds.matrix;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** Reads trees of delayed operations. It calls no R function and opens no path. */
final class OperationTreeReader {
    /** Deeper trees stay literal, since reading them and their cells recurses. */
    private static final int MAX_DEPTH = 100;

    /** Each function in a stack adds to that recursion, so more on one path have no values. */
    private static final int MAX_STACKED = 100;

    private static final int MAX_RANK = 32;

    private OperationTreeReader() {}

    /** Whether the node is a DelayedArray, of any subclass, rather than an operation or a seed. */
    static boolean isArray(NodeReader in) {
        return in.node() instanceof RS4
                && in.has("seed")
                && MatrixSlots.className(in).matches(".*(Matrix|Array)1?");
    }

    static boolean isOld(NodeReader in) {
        return in.has("index", "delayed_ops");
    }

    private static boolean hasSeeds(NodeReader in) {
        return isArray(in)
                || (in.node() instanceof RS4
                        && MatrixSlots.className(in)
                                .matches("Delayed(Subset|Aperm|(Set)?Dimnames|Abind|Subassign|(Una|Na)ryIsoOp.*)"
                                        + "|SeedBinder|SeedDimPicker|ConformableSeedCombiner"));
    }

    private static List<NodeReader> seeds(NodeReader in) {
        if (!hasSeeds(in)) {
            return List.of();
        }
        return in.peek("seeds")
                .map(list ->
                        elements(list).stream().map(seed -> seed.orElse(list)).toList())
                .orElseGet(() -> Stream.concat(in.peek("seed").stream(), assignedArray(in).stream())
                        .toList());
    }

    private static Optional<NodeReader> assignedArray(NodeReader in) {
        return in.peek(OperationTree.ASSIGNED).filter(value -> hasSeeds(value) || hasSizes(value));
    }

    private static boolean hasSizes(NodeReader seed) {
        return dim(seed).isPresent()
                || seed.has("nrows", "listData")
                || seed.classes().contains("data.frame");
    }

    private static List<Optional<NodeReader>> elements(NodeReader list) {
        return LazyArray.each(list.value(RList.class).length(), i -> Vectors.element(list, i));
    }

    private static Optional<NodeReader> firstOf(NodeReader in, String... slots) {
        return Stream.of(slots).flatMap(slot -> in.peek(slot).stream()).findFirst();
    }

    private static Optional<NodeReader> dim(NodeReader in) {
        return firstOf(in, "dim", "Dim", "DIM")
                .filter(dim -> dim.node() instanceof RInteger || dim.node() instanceof RDouble);
    }

    /** Whether every seed of the tree states its sizes. */
    static boolean hasShape(NodeReader in) {
        return hasShape(in, 0);
    }

    private static boolean hasShape(NodeReader in, int depth) {
        List<NodeReader> seeds = seeds(in);
        return seeds.isEmpty()
                ? hasSizes(in)
                : depth < MAX_DEPTH && seeds.stream().allMatch(seed -> hasShape(seed, depth + 1));
    }

    /** The number of dimensions of a tree that {@link #hasShape}, told without reading its seeds. */
    static int rank(NodeReader in) {
        List<NodeReader> seeds = seeds(in);
        Optional<NodeReader> each = seeds.isEmpty() ? dim(in) : firstOf(in, "perm", "dim_combination", "metaindex");
        if (each.isPresent()) {
            return each.get().value(RVector.class).length();
        }
        return seeds.isEmpty() ? 2 : rank(seeds.get(0));
    }

    /** The operations of a node that {@link #hasShape}. */
    static OperationTree read(NodeReader in) {
        return read(in, 0);
    }

    private static OperationTree read(NodeReader in, int stackedAbove) {
        int stacked = stackedAbove + MatrixSlots.length(in, "OPS");
        List<OperationTree> inputs = seeds(in).stream()
                .map(seed -> read(seed, Math.min(stacked, MAX_STACKED + 1)))
                .toList();
        OperationTree tree;
        if (inputs.isEmpty()) {
            tree = seed(in);
        } else if (isOld(in)) {
            tree = old(in, inputs.get(0));
        } else if (MatrixSlots.className(in).equals("SeedBinder")) {
            tree = OperationTree.bind(inputs, along(in));
        } else if (MatrixSlots.className(in).equals("SeedDimPicker")) {
            tree = inputs.get(0).permute(MatrixSlots.integers(in, "dim_combination"));
        } else {
            tree = OperationTree.operation(
                    in.value(RS4.class),
                    inputs,
                    evaluate(in, inputs.stream().map(OperationTree::array).toList(), stacked));
        }
        if (tree.array().rank() > MAX_RANK) {
            throw new IllegalArgumentException("DelayedArray: there are "
                    + tree.array().rank() + " dimensions, but at most " + MAX_RANK + " are read");
        }
        return tree;
    }

    private static LazyArray evaluate(NodeReader in, List<LazyArray> inputs, int stacked) {
        LazyArray first = inputs.get(0);
        String name = MatrixSlots.className(in);
        return switch (name) {
            case "DelayedSubset" -> first.subset(index(in.slot("index"), first));
            case "DelayedAperm" -> first.permute(MatrixSlots.integers(in, "perm"));
            case "DelayedAbind" -> LazyArray.bind(inputs, along(in));
            case "DelayedSubassign" -> Subassignment.evaluate(in, perDimension(in.slot("Lindex"), first), inputs);
            case "DelayedSetDimnames", "DelayedDimnames" -> {
                List<Optional<NodeReader>> names = perDimension(in.slot("dimnames"), first);
                yield first.withNames(LazyArray.each(
                        first.rank(),
                        d -> inherits(names.get(d)) ? first.names().get(d) : Vectors.names(names.get(d))));
            }
            case "DelayedUnaryIsoOpStack", "DelayedUnaryIsoOpWithArgs", "DelayedUnaryIsoOp", "DelayedNaryIsoOp" -> {
                LazyArray.requireAlike(inputs, -1);
                LazyArray result = stacked > MAX_STACKED
                        ? first.without("it stacks more than " + MAX_STACKED + " functions")
                        : ElementWiseCalls.evaluate(in, inputs);
                yield result.withNames(inputs.stream()
                        .map(LazyArray::names)
                        .filter(names -> names.stream().anyMatch(Names::isPresent))
                        .findFirst()
                        .orElse(first.names()));
            }
            default -> {
                LazyArray.requireAlike(inputs, -1);
                yield isArray(in)
                        ? first
                        : first.withNames(LazyArray.firstNames(inputs)).without("only R can evaluate its " + name);
            }
        };
    }

    private static boolean inherits(Optional<NodeReader> names) {
        return names.filter(each ->
                        each.node() instanceof RInteger mark && mark.values().equals(IntegerList.of(-1)))
                .isPresent();
    }

    private static int along(NodeReader in) {
        IntegerList along = MatrixSlots.integers(in, "along");
        Sizes.require("DelayedAbind", "slot along", along.length(), "value", 1);
        return along.get(0) - 1;
    }

    private static List<Optional<NodeReader>> perDimension(NodeReader list, LazyArray array) {
        Sizes.require(
                "DelayedArray",
                "the list for the dimensions",
                list.value(RList.class).length(),
                "element",
                array.rank());
        return elements(list);
    }

    private static List<Positions> index(NodeReader list, LazyArray array) {
        List<Optional<NodeReader>> index = perDimension(list, array);
        return LazyArray.each(array.rank(), d -> {
            int size = array.sizes().get(d);
            return index.get(d)
                    .map(chosen -> positions(chosen.value(IntegerList.class), d, size))
                    .orElseGet(() -> Positions.range(size, 0, size));
        });
    }

    private static Positions positions(IntegerList chosen, int dimension, int size) {
        for (int i = 0; i < chosen.length(); i++) {
            if (chosen.getOrElse(i, 0) < 1 || chosen.get(i) > size) {
                throw new IllegalArgumentException("DelayedSubset: dimension " + dimension + " has index "
                        + chosen.cell(i) + ", but 1 to " + size + " is expected");
            }
        }
        return Positions.adopt(size, chosen.stream().map(i -> i - 1).toArray());
    }

    /** Before Bioconductor 3.7 the array itself held a subset, whose names were the array's, and a list of functions. */
    private static OperationTree old(NodeReader in, OperationTree seed) {
        List<Optional<NodeReader>> index = perDimension(in.slot("index"), seed.array());
        OperationTree tree = seed.subset(index(in.slot("index"), seed.array()))
                .withNames(LazyArray.each(
                        index.size(),
                        d -> index.get(d)
                                .map(chosen -> Vectors.names(chosen.peek("names")))
                                .orElse(seed.array().names().get(d))));
        if (in.has("metaindex")
                && !MatrixSlots.integers(in, "metaindex").equals(IntegerList.range(1, index.size() + 1))) {
            tree = tree.permute(MatrixSlots.integers(in, "metaindex"));
        }
        if (in.claim("is_transposed")
                .filter(flag -> flag.value(BooleanList.class).anyTrue())
                .isPresent()) {
            tree = tree.permute(IntegerList.of(2, 1));
        }
        return MatrixSlots.length(in, "delayed_ops") == 0
                ? tree
                : OperationTree.seed(in.node(), tree.array().without("only R can evaluate its delayed_ops"));
    }

    private static OperationTree seed(NodeReader in) {
        Object value = CompactSeeds.isOne(in) ? in.node() : Objects.requireNonNullElse(in.value(), in.node());
        if (value instanceof Matrix matrix) {
            return OperationTree.seed(value, LazyArray.of(matrix));
        } else if (value instanceof DenseArray<?> array) {
            return OperationTree.seed(value, LazyArray.of(array));
        } else if (value instanceof TwoWay table) {
            return OperationTree.seed(
                    value,
                    new LazyArray(
                            List.of(table.rowCount(), table.columnCount()),
                            List.of(table.rowNames(), table.columnNames()),
                            absent(in)));
        }
        int[] sizes = MatrixSlots.sizes(
                dim(in).orElseThrow(() -> new IllegalArgumentException("the seed has no dimensions")));
        LazyArray bare = unnamed(in, Arrays.stream(sizes).boxed().toList());
        LazyArray array =
                CompactSeeds.cells(in, bare.sizes()).map(bare::withCells).orElse(bare);
        // The slots of an unknown class need not mean what they seem to, so names that do not fit are passed over.
        List<Optional<NodeReader>> names = firstOf(in, "dimnames", "Dimnames", "DIMNAMES")
                .filter(list -> list.node() instanceof RList given && given.length() == sizes.length)
                .map(OperationTreeReader::elements)
                .orElse(Collections.nCopies(sizes.length, Optional.empty()));
        return OperationTree.seed(
                value,
                array.withNames(LazyArray.each(
                        sizes.length,
                        d -> Vectors.names(names.get(d)
                                .filter(each -> each.node() instanceof RString text && text.length() == sizes[d])))));
    }

    /** A node of which nothing is known but these sizes. */
    static LazyArray unnamed(NodeReader in, List<Integer> sizes) {
        return new LazyArray(sizes, Collections.nCopies(sizes.size(), Names.NONE), absent(in));
    }

    private static LazyArray.Absent absent(NodeReader in) {
        String file = firstOf(in, "filepath", "file").orElse(in).node() instanceof RString path && path.length() == 1
                ? " in the file " + Text.quote(path.values().getOrNull(0))
                : "";
        return new LazyArray.Absent("no mapping reads the cells of its " + MatrixSlots.className(in) + file);
    }
}
