package org.biocj.rds.wire;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.RComplex;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RExternalPointer;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RRaw;
import org.biocj.rds.literal.RReference;
import org.biocj.rds.literal.RSkipped;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** What lies directly below a node, as a person would look for it. */
final class ChildNodes {
    record Branch(String label, RNode node) {}

    private ChildNodes() {}

    /** The attributes, but for the class, which the node's own line shows. */
    static List<Branch> attributes(RNode node) {
        return named(ObjectPath.ATTRIBUTES, node.attributes().asMap()).stream()
                .filter(branch -> !(branch.label().equals("@class") && branch.node() instanceof RString))
                .toList();
    }

    static List<Branch> contents(RNode node) {
        if (node instanceof RList list) {
            StringList names = names(list);
            return IntStream.range(0, list.length())
                    .mapToObj(i -> new Branch(
                            label(i < names.length() ? names.getOrNull(i) : null, i),
                            list.values().get(i)))
                    .toList();
        } else if (node instanceof RPairList list) {
            List<Branch> branches = new ArrayList<>();
            list.cells().forEach(cell -> branches.add(new Branch(label(cell.name(), branches.size()), cell.value())));
            if (!(list.tail() instanceof RNull)) {
                branches.add(new Branch("tail", list.tail()));
            }
            return branches;
        } else if (node instanceof REnvironment environment) {
            List<Branch> branches = new ArrayList<>(named("$", environment.bindings()));
            branches.add(new Branch("enclosure", environment.enclosure()));
            return branches;
        } else if (node instanceof RClosure closure) {
            return List.of(
                    new Branch("formals", closure.formals()),
                    new Branch("body", closure.body()),
                    new Branch("environment", closure.environment()));
        } else if (node instanceof RPromise promise) {
            return List.of(
                    new Branch("value", promise.value()),
                    new Branch("expression", promise.expression()),
                    new Branch("environment", promise.environment()));
        } else if (node instanceof RExternalPointer pointer) {
            return List.of(new Branch("protected", pointer.protectedValue()), new Branch("tag", pointer.tag()));
        }
        return node instanceof RAltrep altrep ? List.of(new Branch("state", altrep.state())) : List.of();
    }

    /** The bytes of the values within each node that has at least so many. A reference counts where it is first met. */
    static Map<RNode, Long> sizes(RNode root, long smallest) {
        IdentityHashMap<RNode, Long> sizes = new IdentityHashMap<>();
        Set<RNode> seen = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>(List.of(new Visit(root, 0)));
        long total = ownSize(root);
        if (root instanceof RReference) {
            seen.add(root);
        }
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (visit.below.hasNext()) {
                RNode node = visit.below.next().node();
                if (!(node instanceof RReference) || seen.add(node)) {
                    path.push(new Visit(node, total));
                    total += ownSize(node);
                }
            } else if (total - path.pop().before >= smallest) {
                sizes.put(visit.node, total - visit.before);
            }
        }
        return sizes;
    }

    private record Visit(RNode node, long before, Iterator<Branch> below) {
        Visit(RNode node, long before) {
            this(
                    node,
                    before,
                    Stream.concat(contents(node).stream(), attributes(node).stream())
                            .iterator());
        }
    }

    private static long ownSize(RNode node) {
        if (node instanceof RSkipped skipped) {
            return skipped.byteCount();
        } else if (node instanceof RString strings) {
            return IntStream.range(0, strings.length())
                    .mapToLong(i -> Objects.requireNonNullElse(strings.values().getOrNull(i), "")
                            .length())
                    .sum();
        } else if (node instanceof RVector vector && !(node instanceof RList)) {
            long width = node instanceof RRaw ? 1 : node instanceof RDouble ? 8 : node instanceof RComplex ? 16 : 4;
            return width * vector.length();
        }
        return 0;
    }

    private static StringList names(RList list) {
        RNode names = list.attributes().get("names").orElse(RNull.INSTANCE);
        if (names instanceof RAltrep altrep && altrep.length().orElse(-1) == list.length()) {
            names = altrep.expand().orElse(names);
        }
        return (names instanceof RString strings ? strings : RString.of()).values();
    }

    private static String label(@Nullable String name, int position) {
        return name == null || name.isEmpty() ? ObjectPath.element(position) : "$" + name;
    }

    private static List<Branch> named(String prefix, Map<String, RNode> nodes) {
        return nodes.entrySet().stream()
                .map(entry -> new Branch(prefix + entry.getKey(), entry.getValue()))
                .toList();
    }
}
