package org.biocj.rds.wire;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.Flags;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RByteCode;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RExternalPointer;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RReference;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.literal.RWeakReference;

/**
 * Copies trees with each S4 object replaced, wherever it lies. A reference is copied once, so sharing and cycles stay.
 * There is no recursion, since formulas nest thousands deep.
 */
public final class TreeRewriter {
    private final UnaryOperator<RS4> change;
    private final Map<REnvironment, RNode> frames;
    private final IdentityHashMap<RNode, RNode> copies = new IdentityHashMap<>();

    /** A node that waits for its parts to be rewritten. */
    private record Pending(List<RNode> parts, List<RNode> done, Function<List<RNode>, RNode> build) {}

    /** The change gets each object after its slots. */
    public TreeRewriter(UnaryOperator<RS4> change) {
        this(change, Map.of());
    }

    private TreeRewriter(UnaryOperator<RS4> change, Map<REnvironment, RNode> frames) {
        this.change = change;
        this.frames = frames;
    }

    /** A rewriter that changes no object, but gives the copy of one environment these variables. */
    public static TreeRewriter withFrame(REnvironment scope, RPairList variables) {
        return new TreeRewriter(object -> object, Map.of(scope, variables));
    }

    /** The rewritten tree, which shares its vectors' values with the original. */
    public RNode apply(RNode root) {
        Deque<Pending> path = new ArrayDeque<>(List.of(open(root)));
        while (true) {
            Pending top = path.element();
            if (top.done().size() < top.parts().size()) {
                path.push(open(top.parts().get(top.done().size())));
                continue;
            }
            RNode built = path.pop().build().apply(top.done());
            if (path.isEmpty()) {
                return built;
            }
            path.element().done().add(built);
        }
    }

    private Pending open(RNode node) {
        Flags flags = node.flags();
        RNode copy = copies.get(node);
        if (copy != null) {
            return finished(copy);
        } else if (node instanceof REnvironment scope) {
            return reference(
                    node,
                    REnvironment.draft(scope.isLocked()),
                    List.of(
                            scope.enclosure(),
                            frames.getOrDefault(scope, scope.frame()),
                            frames.containsKey(scope) ? RNull.INSTANCE : scope.hashTable()));
        } else if (node instanceof RExternalPointer pointer) {
            return reference(node, RExternalPointer.draft(), List.of(pointer.protectedValue(), pointer.tag()));
        } else if (node instanceof RWeakReference) {
            return reference(node, RWeakReference.draft(), List.of());
        } else if (node instanceof RPairList list) {
            return pairList(list);
        } else if (node instanceof RS4) {
            return after(node, List.of(), (parts, slots) -> change.apply(RS4.of(slots, flags)));
        } else if (node instanceof RList list) {
            return after(
                    node,
                    list.values(),
                    (parts, attributes) ->
                            (list.isExpression() ? RList.expression(parts) : RList.of(parts)).with(attributes, flags));
        } else if (node instanceof RVector vector && !vector.attributes().isEmpty()) {
            return after(node, List.of(), (parts, attributes) -> vector.with(attributes, flags));
        } else if (node instanceof RClosure closure) {
            return after(
                    node,
                    List.of(closure.environment(), closure.formals(), closure.body()),
                    (parts, attributes) -> RClosure.of(parts.get(0), parts.get(1), parts.get(2), attributes, flags));
        } else if (node instanceof RPromise promise) {
            return after(
                    node,
                    List.of(promise.environment(), promise.value(), promise.expression()),
                    (parts, attributes) -> RPromise.of(parts.get(0), parts.get(1), parts.get(2), attributes, flags));
        } else if (node instanceof RAltrep altrep) {
            return after(
                    node,
                    List.of(altrep.state()),
                    (parts, attributes) -> RAltrep.of(altrep.info(), parts.get(0), attributes, flags));
        }
        return node instanceof RByteCode code ? byteCode(code) : finished(node);
    }

    private Pending reference(RNode original, RReference.Draft<?> draft, List<RNode> contents) {
        copies.put(original, draft.node());
        return after(original, contents, (parts, attributes) -> draft.complete(parts, attributes, original.flags()));
    }

    private static Pending pairList(RPairList list) {
        List<RNode> parts = new ArrayList<>();
        for (RPairList.Cell cell : list.cells()) {
            parts.add(cell.value());
            parts.add(cell.attributes().asNode());
        }
        parts.add(list.tail());
        return new Pending(parts, new ArrayList<>(), rewritten -> {
            Iterator<RNode> done = rewritten.iterator();
            List<RPairList.Cell> cells = new ArrayList<>();
            for (RPairList.Cell cell : list.cells()) {
                cells.add(new RPairList.Cell(
                        cell.kind(), cell.tag(), done.next(), attributes(done.next()), cell.flags()));
            }
            return RPairList.of(cells, done.next());
        });
    }

    private static Pending byteCode(RByteCode code) {
        return after(code, code.pieces().stream().map(RByteCode.Piece::item).toList(), (items, attributes) -> {
            List<RByteCode.Piece> pieces = new ArrayList<>();
            for (RByteCode.Piece piece : code.pieces()) {
                pieces.add(new RByteCode.Piece(piece.words(), items.get(pieces.size())));
            }
            return RByteCode.of(pieces, code.lastWords(), attributes, code.flags());
        });
    }

    /** Builds a node after its attributes and these contents. */
    private static Pending after(RNode node, List<RNode> contents, BiFunction<List<RNode>, Attributes, RNode> build) {
        List<RNode> parts = new ArrayList<>(contents);
        parts.add(node.attributes().asNode());
        return new Pending(
                parts,
                new ArrayList<>(),
                done -> build.apply(done.subList(0, contents.size()), attributes(done.get(contents.size()))));
    }

    private static Pending finished(RNode node) {
        return new Pending(List.of(), List.of(), done -> node);
    }

    private static Attributes attributes(RNode node) {
        return node instanceof RPairList list ? Attributes.of(list) : Attributes.EMPTY;
    }
}
