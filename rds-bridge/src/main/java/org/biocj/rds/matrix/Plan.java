package org.biocj.rds.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

/** One node of a tree of delayed operations: how R spells it, and the {@link Grid} that it comes to. */
final class Plan {
    static final String PACKAGE = "DelayedArray";

    /** A seed's typed value or literal node, or an operation without its seeds. */
    private final Object content;

    private final List<Plan> inputs;
    private final Grid grid;

    private Plan(Object content, List<Plan> inputs, Grid grid) {
        this.content = content;
        this.inputs = inputs;
        this.grid = grid;
    }

    static Plan seed(Object value, Grid grid) {
        return new Plan(value, List.of(), grid);
    }

    /** An operation whose slot seed, or else seeds, is filled from the inputs. */
    static Plan operation(RS4 node, List<Plan> inputs, Grid grid) {
        return new Plan(node.withAttribute(seedSlot(node), RSymbol.NULL_SLOT), inputs, grid);
    }

    private static String seedSlot(RNode node) {
        return node.attributes().get("seeds").isPresent() ? "seeds" : "seed";
    }

    static RNode className(String name) {
        return RString.of(name).withAttribute("package", RString.of(PACKAGE));
    }

    private static RS4 node(String name, String slot, RNode value) {
        return RS4.of(Attributes.of(slot, value).with("class", className(name)));
    }

    Grid grid() {
        return grid;
    }

    /** The seeds whose cells lie in other files. */
    Stream<ExternalSeed> externalSeeds() {
        return content instanceof ExternalSeed seed
                ? Stream.of(seed)
                : inputs.stream().flatMap(Plan::externalSeeds);
    }

    Plan subset(List<Positions> index) {
        if (index.stream().allMatch(chosen -> chosen.isAllOf(chosen.sourceLength()))) {
            return this;
        }
        List<RNode> nodes = index.stream()
                .<RNode>map(chosen -> chosen.isAllOf(chosen.sourceLength())
                        ? RNull.INSTANCE
                        : RInteger.of(chosen.stream().map(i -> i + 1).toArray()))
                .toList();
        return operation(node("DelayedSubset", "index", RList.of(nodes)), List.of(this), grid.subset(index));
    }

    Plan permute(IntegerList perm) {
        return operation(node("DelayedAperm", "perm", RInteger.of(perm)), List.of(this), grid.permute(perm));
    }

    Plan withNames(List<Names> names) {
        if (names.equals(grid.names())) {
            return this;
        }
        List<RNode> nodes = Grid.each(names.size(), d -> {
            Names own = names.get(d);
            if (own.equals(grid.names().get(d))) {
                return RInteger.of(-1);
            }
            return own.length() == 0 ? RNull.INSTANCE : RString.of(own.values());
        });
        return operation(node("DelayedSetDimnames", "dimnames", RList.of(nodes)), List.of(this), grid.withNames(names));
    }

    static Plan bind(List<Plan> parts, int along) {
        return operation(
                node("DelayedAbind", "along", RInteger.of(along + 1)).withAttribute("seeds", RList.of()),
                parts,
                Grid.bind(parts.stream().map(Plan::grid).toList(), along));
    }

    /** This with one more line, of missing cells. R's subsets cannot ask for one, but they can choose it. */
    Plan withMissingLine(int along) {
        int[] sizes = IntStream.range(0, grid.rank())
                .map(d -> d == along ? 1 : grid.sizes().get(d))
                .toArray();
        int count = Arrays.stream(sizes).reduce(1, Math::multiplyExact);
        DenseArray<BooleanList> line = DenseArray.of(BooleanList.missing(count), sizes);
        return bind(List.of(this, seed(line, Grid.of(line))), along);
    }

    RNode write(NodeWriter out) {
        if (inputs.isEmpty()) {
            return out.write("@seed", content);
        }
        RS4 node = (RS4) content;
        List<RNode> seeds = new ArrayList<>();
        for (Plan input : inputs) {
            seeds.add(input.write(out));
        }
        String slot = seedSlot(node);
        return node.withAttribute(slot, slot.equals("seed") ? seeds.get(0) : RList.of(seeds));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Plan other && content.equals(other.content) && inputs.equals(other.inputs);
    }

    @Override
    public int hashCode() {
        return grid.sizes().hashCode();
    }
}
