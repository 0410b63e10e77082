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
import org.biocj.utils.internal.Sizes;
import org.biocj.utils.internal.Text;

/** Reads trees of delayed operations. It calls no R function and opens no path. */
final class PlanReader {
    /** Deeper trees stay literal, since reading them and their cells recurses. */
    private static final int MAX_DEPTH = 100;

    /** Each function in a stack adds to that recursion, so more on one path have no values. */
    private static final int MAX_STACKED = 100;

    private static final int MAX_RANK = 32;

    private PlanReader() {}

    /** Whether the node is a DelayedArray, of any subclass, rather than an operation or a seed. */
    static boolean isArray(NodeReader in) {
        return in.node() instanceof RS4 && in.has("seed") && Slots.className(in).matches(".*(Matrix|Array)1?");
    }

    static boolean isOld(NodeReader in) {
        return in.has("index", "delayed_ops");
    }

    private static List<NodeReader> seeds(NodeReader in) {
        boolean known = isArray(in)
                || Slots.className(in)
                        .matches("Delayed(Subset|Aperm|(Set)?Dimnames|Abind|Subassign|(Una|Na)ryIsoOp.*)"
                                + "|SeedBinder|SeedDimPicker|ConformableSeedCombiner");
        if (!known || !(in.node() instanceof RS4)) {
            return List.of();
        }
        return in.peek("seeds")
                .map(list ->
                        elements(list).stream().map(seed -> seed.orElse(list)).toList())
                .orElseGet(() -> in.peek("seed").stream().toList());
    }

    private static List<Optional<NodeReader>> elements(NodeReader list) {
        return Grid.each(list.value(RList.class).length(), i -> Vectors.element(list, i));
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
                ? dim(in).isPresent()
                        || in.has("nrows", "listData")
                        || in.classes().contains("data.frame")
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

    /** The plan of a tree that {@link #hasShape}. */
    static Plan read(NodeReader in) {
        return read(in, 0);
    }

    private static Plan read(NodeReader in, int stackedAbove) {
        int stacked = stackedAbove + Slots.length(in, "OPS");
        List<Plan> inputs = seeds(in).stream()
                .map(seed -> read(seed, Math.min(stacked, MAX_STACKED + 1)))
                .toList();
        Plan plan;
        if (inputs.isEmpty()) {
            plan = seed(in);
        } else if (isOld(in)) {
            plan = old(in, inputs.get(0));
        } else if (Slots.className(in).equals("SeedBinder")) {
            plan = Plan.bind(inputs, along(in));
        } else if (Slots.className(in).equals("SeedDimPicker")) {
            plan = inputs.get(0).permute(Slots.integers(in, "dim_combination"));
        } else {
            plan = Plan.operation(
                    in.value(RS4.class),
                    inputs,
                    evaluate(in, inputs.stream().map(Plan::grid).toList(), stacked));
        }
        if (plan.grid().rank() > MAX_RANK) {
            throw new IllegalArgumentException("DelayedArray: there are "
                    + plan.grid().rank() + " dimensions, but at most " + MAX_RANK + " are read");
        }
        return plan;
    }

    private static Grid evaluate(NodeReader in, List<Grid> inputs, int stacked) {
        Grid first = inputs.get(0);
        String name = Slots.className(in);
        return switch (name) {
            case "DelayedSubset" -> first.subset(index(in.slot("index"), first));
            case "DelayedAperm" -> first.permute(Slots.integers(in, "perm"));
            case "DelayedAbind" -> Grid.bind(inputs, along(in));
            case "DelayedSetDimnames", "DelayedDimnames" -> {
                List<Optional<NodeReader>> names = perDimension(in.slot("dimnames"), first);
                yield first.withNames(Grid.each(
                        first.rank(),
                        d -> inherits(names.get(d)) ? first.names().get(d) : Vectors.names(names.get(d))));
            }
            case "DelayedUnaryIsoOpStack", "DelayedUnaryIsoOpWithArgs", "DelayedUnaryIsoOp", "DelayedNaryIsoOp" -> {
                Grid.requireAlike(inputs, -1);
                Grid result = stacked > MAX_STACKED
                        ? first.without("it stacks more than " + MAX_STACKED + " functions")
                        : IsoOps.evaluate(in, inputs);
                yield result.withNames(inputs.stream()
                        .map(Grid::names)
                        .filter(names -> names.stream().anyMatch(Names::isPresent))
                        .findFirst()
                        .orElse(first.names()));
            }
            default -> {
                Grid.requireAlike(inputs, -1);
                yield isArray(in)
                        ? first
                        : first.withNames(Grid.firstNames(inputs)).without("only R can evaluate its " + name);
            }
        };
    }

    private static boolean inherits(Optional<NodeReader> names) {
        return names.filter(each ->
                        each.node() instanceof RInteger mark && mark.values().equals(IntegerList.of(-1)))
                .isPresent();
    }

    private static int along(NodeReader in) {
        IntegerList along = Slots.integers(in, "along");
        Sizes.require("DelayedAbind", "slot along", along.length(), "value", 1);
        return along.get(0) - 1;
    }

    private static List<Optional<NodeReader>> perDimension(NodeReader list, Grid grid) {
        Sizes.require(
                "DelayedArray",
                "the list for the dimensions",
                list.value(RList.class).length(),
                "element",
                grid.rank());
        return elements(list);
    }

    private static List<Positions> index(NodeReader list, Grid grid) {
        List<Optional<NodeReader>> index = perDimension(list, grid);
        return Grid.each(grid.rank(), d -> {
            int size = grid.sizes().get(d);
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
    private static Plan old(NodeReader in, Plan seed) {
        List<Optional<NodeReader>> index = perDimension(in.slot("index"), seed.grid());
        Plan plan = seed.subset(index(in.slot("index"), seed.grid()))
                .withNames(Grid.each(
                        index.size(),
                        d -> index.get(d)
                                .map(chosen -> Vectors.names(chosen.peek("names")))
                                .orElse(seed.grid().names().get(d))));
        if (in.has("metaindex") && !Slots.integers(in, "metaindex").equals(IntegerList.range(1, index.size() + 1))) {
            plan = plan.permute(Slots.integers(in, "metaindex"));
        }
        if (in.claim("is_transposed")
                .filter(flag -> flag.value(BooleanList.class).anyTrue())
                .isPresent()) {
            plan = plan.permute(IntegerList.of(2, 1));
        }
        return Slots.length(in, "delayed_ops") == 0
                ? plan
                : Plan.seed(in.node(), plan.grid().without("only R can evaluate its delayed_ops"));
    }

    private static Plan seed(NodeReader in) {
        Object value = Objects.requireNonNullElse(in.value(), in.node());
        if (value instanceof Matrix matrix) {
            return Plan.seed(value, Grid.of(matrix));
        } else if (value instanceof DenseArray<?> array) {
            return Plan.seed(value, Grid.of(array));
        } else if (value instanceof TwoWay table) {
            return Plan.seed(
                    value,
                    new Grid(
                            List.of(table.rowCount(), table.columnCount()),
                            List.of(table.rowNames(), table.columnNames()),
                            absent(in)));
        }
        int[] sizes =
                Slots.sizes(dim(in).orElseThrow(() -> new IllegalArgumentException("the seed has no dimensions")));
        Grid grid = unnamed(in, Arrays.stream(sizes).boxed().toList());
        // The slots of an unknown class need not mean what they seem to, so names that do not fit are passed over.
        List<Optional<NodeReader>> names = firstOf(in, "dimnames", "Dimnames", "DIMNAMES")
                .filter(list -> list.node() instanceof RList given && given.length() == sizes.length)
                .map(PlanReader::elements)
                .orElse(Collections.nCopies(sizes.length, Optional.empty()));
        return Plan.seed(
                value,
                grid.withNames(Grid.each(
                        sizes.length,
                        d -> Vectors.names(names.get(d)
                                .filter(each -> each.node() instanceof RString text && text.length() == sizes[d])))));
    }

    /** A node of which nothing is known but these sizes. */
    static Grid unnamed(NodeReader in, List<Integer> sizes) {
        return new Grid(sizes, Collections.nCopies(sizes.size(), Names.NONE), absent(in));
    }

    private static Grid.Absent absent(NodeReader in) {
        String file = firstOf(in, "filepath", "file").orElse(in).node() instanceof RString path && path.length() == 1
                ? " in the file " + Text.quote(path.values().getOrNull(0))
                : "";
        return new Grid.Absent("no mapping reads the cells of its " + Slots.className(in) + file);
    }
}
