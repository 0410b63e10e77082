package org.biocj.rds.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.Flags;
import org.biocj.rds.literal.RByteCode;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RNamedReference;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RSingleton;
import org.jspecify.annotations.Nullable;

/** Tells what a closure of DelayedArray's says, and what its names stand for. Nothing is evaluated. */
final class Closures {
    /** Environments may enclose each other in a ring. */
    private static final int MAX_FRAMES = 8;

    private Closures() {}

    /** The body, if it is one call. */
    static Optional<RPairList> call(RClosure closure) {
        RNode body = closure.body() instanceof RByteCode code ? new Source(code).read() : closure.body();
        return body instanceof RPairList call && call.kind() == RPairList.Kind.CALL
                ? Optional.of(call)
                : Optional.empty();
    }

    private static List<RNode> scopes(RClosure closure) {
        List<RNode> scopes = new ArrayList<>(List.of(closure.environment()));
        while (scopes.size() <= MAX_FRAMES && scopes.get(scopes.size() - 1) instanceof REnvironment frame) {
            scopes.add(frame.enclosure());
        }
        return scopes;
    }

    /** What the file binds a name to. A promise that R had not forced gives the unbound value. */
    static Optional<RNode> variable(RClosure closure, String name) {
        return scopes(closure).stream()
                .flatMap(scope -> scope instanceof REnvironment frame
                        ? Optional.ofNullable(frame.bindings().get(name)).stream()
                        : Optional.<RNode>empty().stream())
                .findFirst()
                .map(value -> value instanceof RPromise promise ? promise.value() : value);
    }

    /** Whether a name has its usual meaning. The workspace and other packages are free to give it another. */
    static boolean isStandard(RClosure closure, String name) {
        List<RNode> scopes = scopes(closure);
        RNode outermost = scopes.get(scopes.size() - 1);
        boolean known = outermost instanceof RNamedReference reference
                ? reference.kind() == RNamedReference.Kind.NAMESPACE
                        && reference.names().length() > 0
                        && Plan.PACKAGE.equals(reference.names().values().getOrNull(0))
                : outermost.equals(RSingleton.BASE_NAMESPACE) || outermost.equals(RSingleton.BASE_ENVIRONMENT);
        return known && variable(closure, name).isEmpty();
    }

    /** Byte code keeps the expression that it was compiled from as its first constant. */
    private static final class Source {
        private static final int PAIRLIST = 2;
        private static final int CALL = 6;
        private static final int REPEAT_DEFINITION = 244;
        private static final int MAX_CELLS = 32;

        private final Iterator<RByteCode.Piece> pieces;
        private final Deque<Integer> words = new ArrayDeque<>();
        private RNode item = RNull.INSTANCE;
        private int cells;

        Source(RByteCode code) {
            // The first piece holds the instructions.
            pieces = code.pieces().stream().skip(1).iterator();
        }

        /** The expression, or null unless it is short and made of plain cells. */
        @Nullable
        RNode read() {
            // The number of constants comes before the first of them.
            return advance() && words.poll() != null ? expression() : null;
        }

        private boolean advance() {
            if (!pieces.hasNext()) {
                return false;
            }
            RByteCode.Piece piece = pieces.next();
            words.clear();
            piece.words().stream().forEach(words::add);
            item = piece.item();
            return true;
        }

        private @Nullable RNode expression() {
            if (words.size() == 3 && words.element() == REPEAT_DEFINITION) {
                words.remove();
                words.remove();
            }
            if (words.size() != 1) {
                return null;
            }
            int type = words.remove();
            RNode own = item;
            if (type == 0) {
                return own;
            } else if ((type != CALL && type != PAIRLIST) || ++cells > MAX_CELLS) {
                return null;
            }
            RNode value = advance() ? expression() : null;
            RNode rest = value != null && advance() ? expression() : null;
            if (value == null || rest == null) {
                return null;
            }
            RPairList.Kind kind = type == CALL ? RPairList.Kind.CALL : RPairList.Kind.PAIRLIST;
            return RPairList.of(List.of(new RPairList.Cell(kind, own, value, Attributes.EMPTY, Flags.NONE)), rest);
        }
    }
}
