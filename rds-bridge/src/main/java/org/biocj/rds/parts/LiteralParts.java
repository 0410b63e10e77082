package org.biocj.rds.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.Bioc;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.spi.Text;

/** The fields, variables and slots of a literal node, under one set of names, and copies with one of them replaced. */
public final class LiteralParts {
    /** R's name for the vector that an S4 object extends. */
    private static final String DATA = ".Data";
    /** Attributes that belong to a vector's values. */
    private static final Set<String> SHAPE = Set.of("names", "dim", "dimnames", "row.names", "levels");

    private static final Set<String> BOOKKEEPING = Set.of("class", ".xData", ".S3Class", ".Environment", "srcref");

    /**
     * One part. A NULL slot is NULL here.
     *
     * @param isListed false for R's own bookkeeping, which is found only by its name
     * @param replace gives the whole with another node in this place
     */
    public record Part(String name, RNode node, boolean isListed, UnaryOperator<RNode> replace) {}

    private LiteralParts() {}

    /** The elements or variables, then the slots or attributes. An element without a name goes by its position. */
    public static List<Part> of(RNode whole) {
        List<Part> parts = new ArrayList<>();
        if (whole instanceof RList list) {
            StringList names = names(list);
            for (int i = 0; i < list.length(); i++) {
                int position = i;
                String name = i < names.length() ? names.getOrNull(i) : null;
                parts.add(new Part(
                        name == null || name.isEmpty() ? Integer.toString(i) : name,
                        list.values().get(i),
                        true,
                        node -> withElement(list, position, node)));
            }
        } else if (whole instanceof RPairList list && list.kind() != RPairList.Kind.CALL) {
            addCells(list, parts);
        } else if (whole instanceof RVector vector) {
            addData(vector, parts);
        }
        environment(whole).ifPresent(scope -> parts.addAll(Variables.of(whole, scope)));
        Set<String> taken = Set.copyOf(parts.stream().map(Part::name).toList());
        whole.attributes()
                .asMap()
                .forEach((name, slot) -> parts.add(new Part(
                        taken.contains(name) ? "@" + name : name,
                        slot instanceof RSymbol && slot.equals(RSymbol.NULL_SLOT) ? RNull.INSTANCE : slot,
                        !BOOKKEEPING.contains(name) && !(whole instanceof RVector && SHAPE.contains(name)),
                        node -> withAttribute(whole, name, node))));
        return parts;
    }

    /** The first part of this name. */
    public static Optional<Part> find(RNode whole, String name) {
        return of(whole).stream().filter(part -> part.name().equals(name)).findFirst();
    }

    /**
     * The whole with a part replaced, or added at the end of a list or to an environment.
     *
     * @throws IllegalArgumentException if the whole has no room for a new part
     */
    public static RNode with(RNode whole, String name, RNode node) {
        Optional<Part> part = find(whole, name);
        if (part.isPresent()) {
            return part.get().replace().apply(node);
        } else if (whole instanceof RList list && list.attributes().get("dim").isEmpty()) {
            StringList names = Bioc.combine(
                    list.length() == names(list).length() ? names(list) : Bioc.repeat(StringList.of(""), list.length()),
                    StringList.of(name));
            return withElement(list, list.length(), node).withAttribute("names", RString.of(names));
        }
        return environment(whole)
                .filter(scope -> !scope.isLocked())
                .map(scope -> Variables.with(whole, scope, name, node))
                .orElseThrow(() -> new IllegalArgumentException(
                        "with: there is no part " + Text.quote(name) + ", and the object takes no new ones"));
    }

    /** A list without its first element of this name, which it has. */
    public static RNode without(RList list, String name) {
        int position = names(list).asList().indexOf(name);
        List<RNode> values = new ArrayList<>(list.values());
        values.remove(position);
        StringList names =
                Bioc.subset(names(list), Subscript.positions(position).complement());
        return RList.of(values).with(list.attributes().with("names", RString.of(names)), list.flags());
    }

    /** The environment that a node is or, as a reference object does, wraps. */
    private static Optional<REnvironment> environment(RNode node) {
        return (node instanceof RS4 ? node.attributes().get(".xData").orElse(node) : node) instanceof REnvironment scope
                ? Optional.of(scope)
                : Optional.empty();
    }

    private static StringList names(RList list) {
        // An array of one dimension, as by() makes, has its names as those of that dimension.
        RNode names = list.attributes().get("dimnames").orElse(RNull.INSTANCE) instanceof RList dimnames
                        && dimnames.length() == 1
                ? dimnames.values().get(0)
                : list.attributes().get("names").orElse(RNull.INSTANCE);
        boolean fits = names instanceof RAltrep altrep && altrep.length().orElse(-1) == list.length();
        return (fits ? ((RAltrep) names).expand().orElse(names) : names) instanceof RString text
                ? text.values()
                : StringList.of();
    }

    private static RVector withElement(RList list, int position, RNode node) {
        List<RNode> values = new ArrayList<>(list.values());
        if (position == values.size()) {
            values.add(node);
        }
        values.set(position, node);
        return (list.isExpression() ? RList.expression(values) : RList.of(values))
                .with(list.attributes(), list.flags());
    }

    private static void addCells(RPairList list, List<Part> parts) {
        for (RPairList.Cell cell : list.cells()) {
            int position = parts.size();
            parts.add(new Part(
                    cell.name().isEmpty() ? Integer.toString(position) : cell.name(), cell.value(), true, node -> {
                        List<RPairList.Cell> cells = new ArrayList<>(list.cells());
                        cells.set(position, Variables.holding(cell, node));
                        return RPairList.of(cells, list.tail());
                    }));
        }
    }

    private static void addData(RVector vector, List<Part> parts) {
        Attributes others = vector.attributes().without(SHAPE.toArray(String[]::new));
        RVector data =
                vector.withAttributes(vector.attributes().without(others.names().toArray(String[]::new)));
        parts.add(new Part(DATA, data, true, node -> {
            if (!(node instanceof RVector values)) {
                throw new IllegalArgumentException("with: " + DATA + " is " + node + ", but a vector is expected");
            }
            Attributes all = values.attributes();
            for (String name : others.names()) {
                all = all.with(name, others.get(name).orElseThrow());
            }
            return values.with(all, vector.flags());
        }));
    }

    private static RNode withAttribute(RNode whole, String name, RNode node) {
        Attributes old = whole.attributes();
        Attributes changed = !(node instanceof RNull)
                ? old.with(name, node)
                : whole.flags().isS4() ? old.with(name, RSymbol.NULL_SLOT) : old.without(name);
        if (whole instanceof RS4 object) {
            return object.withAttributes(changed);
        } else if (whole instanceof RVector vector) {
            return vector.withAttributes(changed);
        } else if (whole instanceof RClosure function) {
            return RClosure.of(function.environment(), function.formals(), function.body(), changed, whole.flags());
        } else if (whole instanceof RPairList list) {
            List<RPairList.Cell> cells = new ArrayList<>(list.cells());
            RPairList.Cell first = cells.get(0);
            cells.set(0, new RPairList.Cell(first.kind(), first.tag(), first.value(), changed, first.flags()));
            return RPairList.of(cells, list.tail());
        }
        throw new IllegalArgumentException("with: the attributes of " + whole.typeName() + " cannot be replaced");
    }
}
