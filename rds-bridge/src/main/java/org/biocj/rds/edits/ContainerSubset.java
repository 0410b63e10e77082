package org.biocj.rds.edits;

import java.util.Optional;
import java.util.function.Function;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.parts.LiteralParts;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;

/** R's {@code x[i, j]} for a {@link Container}: each part follows by its rule, and the result is a node of the same class. */
public final class ContainerSubset {
    private final ClassRules rules;
    private final NodeWriter out;
    private final Function<NodeReader, Optional<Column>> decode;

    /** {@code decode} gives a node's rows, if it has any. */
    public ContainerSubset(ClassRules rules, NodeWriter out, Function<NodeReader, Optional<Column>> decode) {
        this.rules = rules;
        this.out = out;
        this.decode = decode;
    }

    /** The subset; empty if the node is no container. */
    public Optional<RNode> apply(NodeReader in, Subscript rows, Subscript columns) {
        if (in.node() instanceof RList
                && Nodes.has(in.node(), "row.names")
                && decode.apply(in).orElse(null) instanceof BiocFrame frame) {
            BiocFrame taken =
                    take(frame.subsetColumns(columns), rows.resolve("subsetRows", frame.rowCount(), frame.rowNames()));
            return Optional.of(out.write("", SubsetAdjustments.ofFrame(taken, rules.lineage(in.node()))));
        }
        return Container.of(in, rules).map(container -> {
            TwoWay main = container.main();
            Positions chosenRows = rows.resolve("subsetRows", main.rowCount(), main.rowNames());
            Positions chosenColumns = columns.resolve("subsetColumns", main.columnCount(), main.columnNames());
            RNode narrower = take(container, Along.COLUMNS, chosenColumns);
            return take(Container.of(in.child("", narrower), rules).orElseThrow(), Along.ROWS, chosenRows);
        });
    }

    private RNode take(Container container, Along along, Positions taken) {
        RNode whole = container.in.node();
        if (taken.isAllOf(container.extent(along).length())) {
            return whole;
        }
        SubsetAdjustments.requireAllowed(container, along, taken);
        for (LiteralParts.Part part : container.parts()) {
            try {
                NodeReader in = container.in.child("/" + part.name(), part.node());
                RNode changed = follow(
                        in,
                        "/" + part.name(),
                        container.lineage.entry(part.name()).rule().fate(along),
                        container.extent(along),
                        along,
                        taken);
                whole = LiteralParts.with(whole, part.name(), changed);
            } catch (Slot.Unfit e) {
                whole = without(whole, part.name(), e.why);
            }
        }
        return SubsetAdjustments.after(container, container.in.child("", whole), along, taken, out);
    }

    /** A list does without a field, but an S4 object would be invalid without a slot. */
    private RNode without(RNode whole, String part, String why) {
        if (whole instanceof RList list && !Nodes.has(whole, part)) {
            out.warn("dropped " + part + ": " + why);
            return LiteralParts.without(list, part);
        }
        throw Problem.of(
                        Problem.Kind.UNSUPPORTED,
                        "the slot " + part + " of this " + Nodes.className(whole) + " cannot be kept: " + why)
                .withRemedy(
                        "give it a rule with %s, or convert the object with %s",
                        Setting.reading("rules", Nodes.className(whole) + "@" + part + ":RULE"),
                        Setting.option("as", "SingleCellExperiment.class"))
                .exception();
    }

    private RNode follow(
            NodeReader in, String step, Rule.Fate fate, ValueDimension extent, Along along, Positions taken)
            throws Slot.Unfit {
        if (Nodes.isEmpty(in.node()) || fate == Rule.Fate.STAYS) {
            return in.node();
        } else if (!fate.follows()) {
            fate.requireStays(along, () -> extent.tieOf(in.node()));
            return in.node();
        }
        Along own = fate == Rule.Fate.ITS_ROWS_FOLLOW ? Along.ROWS : Along.COLUMNS;
        if (CompressedMatrices.isOne(in)) {
            return CompressedMatrices.take(in, own, taken, out);
        } else if (Container.isBundle(in.node())) {
            RNode bundle = in.node();
            for (LiteralParts.Part part : LiteralParts.of(in.node())) {
                if (part.isListed()) {
                    NodeReader element = in.child("/" + part.name(), part.node());
                    bundle = LiteralParts.with(
                            bundle, part.name(), follow(element, step + "/" + part.name(), fate, extent, along, taken));
                }
            }
            return bundle;
        }
        Optional<Container> inner = Container.of(in, rules);
        Column values =
                inner.<Column>map(Container::main).or(() -> decode.apply(in)).orElse(null);
        int length = values == null || (own == Along.COLUMNS && !(values instanceof TwoWay))
                ? -1
                : ValueDimension.of(values, own).length();
        if (values != null && length == taken.sourceLength()) {
            return inner.isPresent()
                    ? take(inner.get(), own, taken)
                    : out.write(step, take(bare(values, in), own, taken, in));
        } else if (values != null && (values.length() == 0 || (values.length() == 1 && !(values instanceof TwoWay)))) {
            // One value holds for all.
            return in.node();
        }
        throw Slot.Unfit.misfit(along);
    }

    /** R's subset of a vector or matrix without a class has only its names. */
    private static Column bare(Column values, NodeReader in) {
        Optional<String> attributes =
                Extras.describe(values).filter(names -> in.classes().isEmpty());
        attributes.ifPresent(names -> in.warn("dropped " + names + ", as R's subset does"));
        return attributes.isPresent() ? (Column) ((Extensible) values).withExtras(Extras.NONE) : values;
    }

    private static Column take(Column values, Along along, Positions taken, NodeReader in) {
        if (along == Along.COLUMNS) {
            return ((TwoWay) values).takeColumns(taken);
        }
        return values instanceof BiocFrame frame
                        && in.has("row.names")
                        && !in.classes().contains("tbl_df")
                ? take(frame, taken)
                : values.take(taken);
    }

    private static BiocFrame take(BiocFrame frame, Positions rows) {
        return rows.isAllOf(frame.rowCount())
                ? frame
                : Container.numbered(frame).take(rows);
    }
}
