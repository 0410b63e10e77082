package org.biocj.rds.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.biocj.rds.literal.Flags;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSingleton;
import org.biocj.rds.parts.LiteralParts.Part;
import org.biocj.rds.wire.TreeRewriter;

/** The variables of an environment, and so the fields and methods of an R6 or reference object. */
final class Variables {
    /** Where an R6 object's methods find "self" and "private". */
    private static final String R6_SCOPE = ".__enclos_env__";

    private static final String R6_PRIVATE = "private";
    /** A typed field of a reference object is a function that guards a variable with this prefix. */
    private static final String GUARDED = ".->";

    private Variables() {}

    /** The variables in order of name, since an environment has no order. */
    static List<Part> of(RNode whole, REnvironment scope) {
        Map<String, RNode> bindings = new TreeMap<>(scope.bindings());
        List<Part> parts = new ArrayList<>();
        for (String name : bindings.keySet()) {
            String stored = bindings.containsKey(GUARDED + name) ? GUARDED + name : name;
            boolean bookkeeping = name.equals(R6_SCOPE) || (whole instanceof RS4 && name.startsWith("."));
            parts.add(new Part(
                    name,
                    forced(bindings.getOrDefault(stored, RNull.INSTANCE)),
                    !bookkeeping,
                    node -> with(whole, scope, stored, node)));
        }
        if (bindings.get(R6_SCOPE) instanceof REnvironment methods
                && methods.bindings().get(R6_PRIVATE) instanceof REnvironment hidden
                && !bindings.containsKey(R6_PRIVATE)) {
            parts.add(new Part(R6_PRIVATE, hidden, true, node -> with(whole, methods, R6_PRIVATE, node)));
        }
        return parts;
    }

    private static RNode forced(RNode node) {
        if (node instanceof RPromise promise) {
            return promise.value().equals(RSingleton.UNBOUND_VALUE) ? promise.expression() : promise.value();
        }
        return node;
    }

    /** A deep copy with one variable set, in which all that pointed to the environment, as methods do, points to its copy. */
    static RNode with(RNode whole, REnvironment scope, String name, RNode node) {
        List<RPairList.Cell> cells = new ArrayList<>();
        for (RNode chain : scope.hashTable() instanceof RList table ? table.values() : List.of(scope.frame())) {
            if (chain instanceof RPairList list) {
                list.cells().forEach(cell -> cells.add(cell.name().equals(name) ? holding(cell, node) : cell));
            }
        }
        if (!scope.bindings().containsKey(name)) {
            cells.add(RPairList.Cell.of(name, node));
        }
        return TreeRewriter.withFrame(scope, RPairList.of(cells, RNull.INSTANCE))
                .apply(whole);
    }

    /** The cell with another value. If it called a function for its value, it no longer does. */
    static RPairList.Cell holding(RPairList.Cell cell, RNode node) {
        int active = 1 << 15;
        return new RPairList.Cell(
                cell.kind(),
                cell.tag(),
                node,
                cell.attributes(),
                new Flags(cell.flags().isObject(), cell.flags().levels() & ~active));
    }
}
