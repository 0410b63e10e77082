package org.biocj.rds.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.matrix.DenseArray;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.mapping.ExternalSeed;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** One node of a tree of delayed operations: how R spells it, and the {@link LazyArray} that it comes to. */
final class OperationTree {
    static final String PACKAGE = "DelayedArray";

    /** The slot of the value in {@code x[i, j] <- value}. Unless that is a scalar, it is the second input. */
    static final String ASSIGNED = "Rvalue";

    /** Beyond this, a binding takes over the seeds of a like binding among its parts. */
    private static final int DEEPEST_BINDING = 16;

    /** A seed's typed value or literal node, or an operation without its seeds. */
    private final Object content;

    private final List<OperationTree> inputs;
    private final LazyArray array;
    /** How many operations were stacked up to make this. */
    private final int depth;

    private final List<ExternalSeed> externalSeeds;

    private OperationTree(Object content, List<OperationTree> inputs, LazyArray array) {
        this(content, inputs, array, inputs);
    }

    /** The parts have the same seeds as the inputs, and may be far fewer. */
    private OperationTree(Object content, List<OperationTree> inputs, LazyArray array, List<OperationTree> parts) {
        this.content = content;
        this.inputs = inputs;
        this.array = array;
        this.depth = parts.stream().mapToInt(part -> part.depth + 1).max().orElse(0);
        this.externalSeeds = content instanceof ExternalSeed seed ? List.of(seed) : seedsOf(parts);
    }

    private static List<ExternalSeed> seedsOf(List<OperationTree> inputs) {
        if (inputs.size() == 1) {
            return inputs.get(0).externalSeeds;
        }
        Set<ExternalSeed> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return inputs.stream()
                .flatMap(OperationTree::externalSeeds)
                .filter(seen::add)
                .toList();
    }

    static OperationTree seed(Object value, LazyArray array) {
        return new OperationTree(value, List.of(), array);
    }

    /** An operation whose slot seed, or else seeds, is filled from the inputs. */
    static OperationTree operation(RS4 node, List<OperationTree> inputs, LazyArray array) {
        RS4 bare = node.attributes().get("seeds").isPresent()
                ? node.withAttribute("seeds", RSymbol.NULL_SLOT)
                : withSeeds(node, Collections.nCopies(inputs.size(), RSymbol.NULL_SLOT));
        return new OperationTree(bare, inputs, array);
    }

    private static RS4 withSeeds(RS4 node, List<RNode> seeds) {
        if (node.attributes().get("seeds").isPresent()) {
            return node.withAttribute("seeds", RList.of(seeds));
        }
        RS4 filled = node.withAttribute("seed", seeds.get(0));
        return seeds.size() == 1 ? filled : filled.withAttribute(ASSIGNED, seeds.get(1));
    }

    static RNode className(String name) {
        return RString.of(name).withAttribute("package", RString.of(PACKAGE));
    }

    private static RS4 node(String name, String slot, RNode value) {
        return RS4.of(Attributes.of(slot, value).with("class", className(name)));
    }

    LazyArray array() {
        return array;
    }

    /** The seeds whose cells lie in other files. */
    Stream<ExternalSeed> externalSeeds() {
        return externalSeeds.stream();
    }

    OperationTree subset(List<Positions> index) {
        if (index.stream().allMatch(chosen -> chosen.isAllOf(chosen.sourceLength()))) {
            return this;
        }
        List<RNode> nodes = index.stream()
                .<RNode>map(chosen -> chosen.isAllOf(chosen.sourceLength())
                        ? RNull.INSTANCE
                        : RInteger.of(chosen.stream().map(i -> i + 1).toArray()))
                .toList();
        return operation(node("DelayedSubset", "index", RList.of(nodes)), List.of(this), array.subset(index));
    }

    OperationTree permute(IntegerList perm) {
        return operation(node("DelayedAperm", "perm", RInteger.of(perm)), List.of(this), array.permute(perm));
    }

    OperationTree withNames(List<Names> names) {
        if (names.equals(array.names())) {
            return this;
        }
        List<RNode> nodes = LazyArray.each(names.size(), d -> {
            Names own = names.get(d);
            if (own.equals(array.names().get(d))) {
                return RInteger.of(-1);
            }
            return own.length() == 0 ? RNull.INSTANCE : RString.of(own.values());
        });
        return operation(
                node("DelayedSetDimnames", "dimnames", RList.of(nodes)), List.of(this), array.withNames(names));
    }

    static OperationTree bind(List<OperationTree> parts, int along) {
        RS4 node = node("DelayedAbind", "along", RInteger.of(along + 1)).withAttribute("seeds", RSymbol.NULL_SLOT);
        List<OperationTree> seeds = new ArrayList<>();
        for (OperationTree part : parts) {
            seeds.addAll(part.depth >= DEEPEST_BINDING && part.content.equals(node) ? part.inputs : List.of(part));
        }
        return new OperationTree(
                node,
                seeds,
                LazyArray.bind(parts.stream().map(OperationTree::array).toList(), along),
                parts);
    }

    /** This with one more line, of missing cells. R's subsets cannot ask for one, but they can choose it. */
    OperationTree withMissingLine(int along) {
        int[] sizes = IntStream.range(0, array.rank())
                .map(d -> d == along ? 1 : array.sizes().get(d))
                .toArray();
        int count = Arrays.stream(sizes).reduce(1, Math::multiplyExact);
        DenseArray<BooleanList> line = DenseArray.of(BooleanList.missing(count), sizes);
        return bind(List.of(this, seed(line, LazyArray.of(line))), along);
    }

    /** Without recursion, as a loop of edits can stack up any number of operations. */
    RNode write(NodeWriter out) {
        record Open(OperationTree tree, List<RNode> seeds) {}
        Deque<Open> path = new ArrayDeque<>(List.of(new Open(this, new ArrayList<>())));
        while (true) {
            Open top = path.element();
            if (top.seeds.size() < top.tree.inputs.size()) {
                path.push(new Open(top.tree.inputs.get(top.seeds.size()), new ArrayList<>()));
                continue;
            }
            RNode node = top.tree.writeOver(top.seeds, out);
            path.pop();
            if (path.isEmpty()) {
                return node;
            }
            path.element().seeds.add(node);
        }
    }

    private RNode writeOver(List<RNode> seeds, NodeWriter out) {
        return inputs.isEmpty() ? out.write("@seed", content) : withSeeds((RS4) content, seeds);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof OperationTree other && content.equals(other.content) && inputs.equals(other.inputs);
    }

    @Override
    public int hashCode() {
        return array.sizes().hashCode();
    }
}
