package org.biocj.rds.edits;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RByteCode;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RExternalPointer;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNamedReference;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.AtomicList;

/**
 * Whether two slots say the same. Unlike {@code equals}, this looks into environments, since two files never share one,
 * and ignores compact forms, the order of attributes and where code was typed.
 */
final class SlotAgreement {
    private static final String[] INCIDENTAL = {".Environment", "srcref", "srcfile", "wholeSrcref"};
    /** Longer compact vectors are compared as they are stored. */
    private static final long MOST_EXPANDED_BYTES = 1 << 26;

    private record Pair(RNode one, RNode other) {}

    private final Deque<Pair> open = new ArrayDeque<>();

    /** Environments and functions may hold themselves. */
    private final Set<Pair> compared = new HashSet<>();

    private SlotAgreement() {}

    static boolean holds(RNode one, RNode other) {
        if (Nodes.isEmpty(one) && Nodes.isEmpty(other)) {
            return true;
        }
        SlotAgreement agreement = new SlotAgreement();
        agreement.open.push(new Pair(one, other));
        while (!agreement.open.isEmpty()) {
            if (!agreement.mayHold(agreement.open.pop())) {
                return false;
            }
        }
        return true;
    }

    /** Whether two lists give the same labels to the same values, in any order. */
    static boolean ofLabels(AtomicList<?, ?> one, AtomicList<?, ?> other) {
        return labels(one).equals(labels(other));
    }

    private static Set<String> labels(AtomicList<?, ?> list) {
        return IntStream.range(0, list.length())
                .mapToObj(i -> list.names().getOrNull(i) + "="
                        + (list.getOrNull(i) instanceof Number number ? number.doubleValue() : list.getOrNull(i)))
                .collect(Collectors.toSet());
    }

    /** Compares the two nodes themselves, and leaves their parts for later. */
    @SuppressWarnings("ReferenceEquality") // Subsets of one object share their slots.
    private boolean mayHold(Pair pair) {
        if (pair.one() == pair.other()) {
            return true;
        }
        RNode one = expanded(pair.one());
        RNode other = expanded(pair.other());
        if ((one instanceof REnvironment || one instanceof RClosure) && !compared.add(pair)) {
            return true;
        }
        return one.typeName().equals(other.typeName())
                && push(
                        one.attributes().without(INCIDENTAL).asMap(),
                        other.attributes().without(INCIDENTAL).asMap())
                && haveSameBody(one, other);
    }

    private boolean haveSameBody(RNode one, RNode other) {
        if (one instanceof RList a && other instanceof RList b) {
            return push(a.values(), b.values());
        } else if (one instanceof RVector a && other instanceof RVector b) {
            return a.withAttributes(Attributes.EMPTY).equals(b.withAttributes(Attributes.EMPTY));
        } else if (one instanceof RPairList a && other instanceof RPairList b) {
            return push(parts(a), parts(b));
        } else if (one instanceof RClosure a && other instanceof RClosure b) {
            return push(List.of(a.formals(), source(a)), List.of(b.formals(), source(b)))
                    && push(variables(a), variables(b));
        } else if (one instanceof RPromise a && other instanceof RPromise b) {
            return push(List.of(a.value(), a.expression()), List.of(b.value(), b.expression()));
        } else if (one instanceof REnvironment a && other instanceof REnvironment b) {
            return push(a.bindings(), b.bindings()) && push(List.of(a.enclosure()), List.of(b.enclosure()));
        } else if (one instanceof RNamedReference a && other instanceof RNamedReference b) {
            // A namespace's name is followed by its version.
            return a.kind() == b.kind() && first(a).equals(first(b));
        }
        return one instanceof RS4 || one instanceof RExternalPointer || one.equals(other);
    }

    private static RNode source(RClosure function) {
        return function.body() instanceof RByteCode code ? code.source().orElse(code) : function.body();
    }

    /** The variables that a function's code names. Its environment may also hold whatever was at hand when it was made. */
    private static Map<String, RNode> variables(RClosure function) {
        Set<RNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<String, RNode> visible = new HashMap<>();
        for (RNode scope = function.environment();
                scope instanceof REnvironment frame && seen.add(frame);
                scope = frame.enclosure()) {
            frame.bindings().forEach(visible::putIfAbsent);
        }
        Map<String, RNode> used = new HashMap<>();
        for (Deque<RNode> code = new ArrayDeque<>(List.of(function.formals(), source(function))); !code.isEmpty(); ) {
            RNode term = code.pop();
            if (term instanceof RPairList call && seen.add(call)) {
                call.cells().forEach(cell -> code.push(cell.value()));
            } else if (term instanceof RSymbol symbol && visible.containsKey(symbol.name())) {
                used.put(symbol.name(), visible.get(symbol.name()));
            }
        }
        return used;
    }

    private static String first(RNamedReference reference) {
        return reference.names().length() == 0 ? "" : reference.names().values().cell(0);
    }

    private static RNode expanded(RNode node) {
        return node instanceof RAltrep altrep && altrep.expansionBytes() <= MOST_EXPANDED_BYTES
                ? altrep.expand().orElse(node)
                : node;
    }

    private static List<RNode> parts(RPairList list) {
        return list.cells().stream()
                .<RNode>mapMulti((cell, parts) -> {
                    parts.accept(cell.tag());
                    parts.accept(cell.value());
                })
                .toList();
    }

    private boolean push(List<RNode> ones, List<RNode> others) {
        for (int i = 0; i < ones.size() && ones.size() == others.size(); i++) {
            open.push(new Pair(ones.get(i), others.get(i)));
        }
        return ones.size() == others.size();
    }

    private boolean push(Map<String, RNode> ones, Map<String, RNode> others) {
        ones.forEach((name, one) -> open.push(new Pair(one, others.getOrDefault(name, one))));
        return ones.keySet().equals(others.keySet());
    }
}
