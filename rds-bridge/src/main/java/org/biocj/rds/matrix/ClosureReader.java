package org.biocj.rds.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biocj.rds.literal.RByteCode;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RNamedReference;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RSingleton;

/** Tells what a closure of DelayedArray's says, and what its names stand for. Nothing is evaluated. */
final class ClosureReader {
    /** Environments may enclose each other in a ring. */
    private static final int MAX_FRAMES = 8;

    private ClosureReader() {}

    /** The body, if it is one call. */
    static Optional<RPairList> call(RClosure closure) {
        RNode body = closure.body() instanceof RByteCode code ? code.source().orElse(code) : closure.body();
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
                        && OperationTree.PACKAGE.equals(
                                reference.names().values().getOrNull(0))
                : outermost.equals(RSingleton.BASE_NAMESPACE) || outermost.equals(RSingleton.BASE_ENVIRONMENT);
        return known && variable(closure, name).isEmpty();
    }
}
