package org.biocj.rds.foreign;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.Names;
import org.biocj.utils.spi.Text;

/** The slots of one object, which knows those that a conversion has not asked for. */
final class TrackedSlots {
    private final NodeReader in;
    private final Set<String> used = new HashSet<>(Set.of("class", ".__classVersion__"));

    /** The slots of a node. Those that are named are bookkeeping, and no loss. */
    TrackedSlots(NodeReader in, String... ignored) {
        this.in = in;
        used.addAll(List.of(ignored));
    }

    static String className(NodeReader in) {
        return in.classes().isEmpty() ? in.node().typeName() : in.classes().get(0);
    }

    /** The first of these slots that is there and not NULL. */
    Optional<NodeReader> take(String... names) {
        for (String name : names) {
            Optional<NodeReader> slot = in.peek(name);
            if (slot.isPresent()) {
                used.add(name);
                return slot;
            }
        }
        return Optional.empty();
    }

    /** The first of these slots, if it holds anything. */
    Optional<NodeReader> filled(String... names) {
        return take(names).filter(slot -> !isEmpty(slot));
    }

    NodeReader require(String... names) {
        return take(names).orElseGet(() -> in.slot(names[0]));
    }

    /** The elements of a slot that holds a list. */
    Map<String, NodeReader> elements(String... names) {
        return take(names).map(TrackedSlots::elementsOf).orElse(Map.of());
    }

    /** The elements of a named list, or the variables of an environment in order of name. */
    static Map<String, NodeReader> elementsOf(NodeReader in) {
        Map<String, NodeReader> elements = new LinkedHashMap<>();
        if (in.node() instanceof REnvironment environment) {
            new TreeMap<>(environment.bindings())
                    .forEach((name, node) -> elements.put(name, in.child("$" + name, node)));
            return elements;
        }
        List<RNode> nodes = in.value(RList.class).values();
        Names names = Vectors.names(in.peek("names"));
        for (int i = 0; i < nodes.size(); i++) {
            String name = i < names.length() ? names.getOrNull(i) : null;
            if (name == null || elements.put(name, in.child("$" + name, nodes.get(i))) != null) {
                throw new IllegalArgumentException("element " + i + " of a list is named " + Text.quote(name)
                        + ", but each needs a name of its own");
            }
        }
        return elements;
    }

    /** Records every slot that holds something and was not asked for. */
    void leaveRest(String owner, ConversionLosses losses) {
        for (String name : in.node().attributes().names()) {
            if (!used.contains(name)
                    && in.peek(name).filter(slot -> !isEmpty(slot)).isPresent()) {
                losses.leave(owner.isEmpty() ? name : name + " of " + owner);
            }
        }
    }

    private static boolean isEmpty(NodeReader in) {
        if (in.node() instanceof RVector vector) {
            return vector.length() == 0;
        }
        if (in.has("Dim")) {
            return in.peek("Dim")
                    .filter(sizes -> sizes.node().equals(RInteger.of(0, 0)))
                    .isPresent();
        }
        return in.node() instanceof RS4
                && in.node().attributes().without("class").asMap().values().stream()
                        .allMatch(slot ->
                                slot instanceof RVector vector ? vector.length() == 0 : slot instanceof RSymbol);
    }
}
