package org.biocj.rds.literal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Compares and hashes trees without recursion, since formulas nest thousands deep. */
final class NodeEquality {
    private NodeEquality() {}

    @SuppressWarnings("ReferenceEquality") // Identity is the shortcut, and the whole answer for references.
    static boolean equal(RNode first, RNode second) {
        Deque<RNode> left = new ArrayDeque<>(List.of(first));
        Deque<RNode> right = new ArrayDeque<>(List.of(second));
        while (!left.isEmpty()) {
            RNode a = left.pop();
            RNode b = right.pop();
            if (a == b) {
                continue;
            }
            if (a instanceof RReference || !alike(a, b)) {
                return false;
            }
            pushParts(a, left);
            pushParts(b, right);
            if (left.size() != right.size()) {
                return false;
            }
        }
        return true;
    }

    static int hash(RNode root) {
        int hash = 0;
        Deque<RNode> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            RNode node = pending.pop();
            if (node instanceof RReference) {
                hash = 31 * hash + System.identityHashCode(node);
            } else {
                hash = 31 * (31 * hash + node.typeName().hashCode())
                        + node.payload().hashCode();
                pushParts(node, pending);
            }
        }
        return hash;
    }

    private static boolean alike(RNode a, RNode b) {
        return a.typeName().equals(b.typeName())
                && a.flags().isObject() == b.flags().isObject()
                && a.flags().isS4() == b.flags().isS4()
                && a.attributes().isEmpty() == b.attributes().isEmpty()
                && a.payload().equals(b.payload());
    }

    private static void pushParts(RNode node, Deque<RNode> pending) {
        node.children().forEach(pending::push);
        if (!node.attributes().isEmpty()) {
            pending.push(node.attributes().asNode());
        }
    }
}
