package org.biocj.rds.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biocj.rds.literal.RBuiltin;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;

/**
 * The call that a delayed operation makes on each block of its inputs.
 *
 * @param function the function's name, or "" if the structure shows none
 * @param isStandard whether the name is sure to mean the function of R or of DelayedArray
 */
record StoredCall(String function, boolean isStandard, List<Argument> arguments) {
    private static final StoredCall UNKNOWN = new StoredCall("", false, List.of());

    /** An argument, whose name is "" if it is matched by position. */
    sealed interface Argument {
        String name();
    }

    /** The operation's seed at this position. */
    record Input(String name, int position) implements Argument {}

    /** A stored value, which runs along a dimension, or else has {@link #NOWHERE}. NULL if the value is not known. */
    record Constant(String name, RNode value, int along) implements Argument {
        static final int NOWHERE = -1;
    }

    /** A call of a function that is stored as itself: a primitive, or a generic of DelayedArray's. */
    static StoredCall of(RNode function, List<Argument> arguments) {
        if (function instanceof RBuiltin primitive) {
            return new StoredCall(primitive.name(), true, arguments);
        }
        if (!(function instanceof RClosure closure)) {
            return UNKNOWN;
        }
        Optional<String> generic = ClosureReader.call(closure)
                .flatMap(call -> soleArgument(call, "standardGeneric"))
                .flatMap(StoredCall::text);
        if (generic.isPresent()) {
            boolean own = closure.attributes()
                    .get("package")
                    .flatMap(StoredCall::text)
                    .equals(Optional.of(OperationTree.PACKAGE));
            return new StoredCall(
                    generic.get(), own && ClosureReader.isStandard(closure, "standardGeneric"), arguments);
        }
        return arguments.equals(List.of(new Input("", 0))) ? within(closure) : UNKNOWN;
    }

    /** The call in {@code function(a) f(a, b)} or {@code function(a) match.fun(.Generic)(a, b)}. */
    private static StoredCall within(RClosure closure) {
        Optional<RPairList> body = ClosureReader.call(closure);
        if (body.isEmpty()
                || !(closure.formals() instanceof RPairList formals)
                || formals.cells().size() != 1) {
            return UNKNOWN;
        }
        String block = formals.cells().get(0).name();
        List<RPairList.Cell> cells = body.get().cells();
        List<Argument> arguments = new ArrayList<>();
        for (RPairList.Cell cell : cells.subList(1, cells.size())) {
            arguments.add(
                    isSymbol(cell.value(), block)
                            ? new Input(cell.name(), 0)
                            : new Constant(cell.name(), resolve(closure, cell.value()), Constant.NOWHERE));
        }
        RNode head = cells.get(0).value();
        if (head instanceof RSymbol symbol) {
            return new StoredCall(symbol.name(), ClosureReader.isStandard(closure, symbol.name()), arguments);
        }
        return soleArgument(head, "match.fun")
                .filter(name -> !isSymbol(name, block))
                .flatMap(name -> text(resolve(closure, name)))
                .map(name -> new StoredCall(
                        name,
                        ClosureReader.isStandard(closure, "match.fun") && ClosureReader.isStandard(closure, name),
                        arguments))
                .orElse(UNKNOWN);
    }

    private static RNode resolve(RClosure closure, RNode expression) {
        return expression instanceof RSymbol symbol
                ? ClosureReader.variable(closure, symbol.name()).orElse(RNull.INSTANCE)
                : expression;
    }

    private static Optional<RNode> soleArgument(RNode node, String function) {
        return node instanceof RPairList call
                        && call.kind() == RPairList.Kind.CALL
                        && call.cells().size() == 2
                        && isSymbol(call.cells().get(0).value(), function)
                        && call.cells().get(1).name().isEmpty()
                ? Optional.of(call.cells().get(1).value())
                : Optional.empty();
    }

    private static boolean isSymbol(RNode node, String name) {
        return node instanceof RSymbol symbol && symbol.name().equals(name);
    }

    /** The node's value, if it is one string. */
    static Optional<String> text(RNode node) {
        return node instanceof RString text && text.length() == 1
                ? Optional.ofNullable(text.values().getOrNull(0))
                : Optional.empty();
    }
}
