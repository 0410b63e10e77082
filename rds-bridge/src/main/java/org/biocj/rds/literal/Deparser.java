package org.biocj.rds.literal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.biocj.rds.syntax.Operator;
import org.biocj.rds.syntax.Quoting;

/** Spells a node as R code, without recursion, since formulas nest thousands deep. */
final class Deparser {
    /** Compiled code shares its parts, so that a few bytes can stand for any length. */
    static final int LONGEST = 1 << 19;

    /**
     * A node that is still to be spelled.
     *
     * @param least the precedence below which an operation needs parentheses here
     */
    private record Operand(RNode node, int least, int indent) {}

    private static final int PIECES_FOR_EACH_LETTER = 4;

    private final int limit;
    private final int indent;
    /** Text and operands, in order. */
    private final List<Object> pieces = new ArrayList<>();

    private Deparser(int limit, int indent) {
        this.limit = limit;
        this.indent = indent;
    }

    static boolean isCode(RNode node) {
        return node instanceof RClosure
                || node instanceof RBuiltin
                || node instanceof RByteCode
                || (node instanceof RSymbol && !node.equals(RSymbol.NULL_SLOT))
                || (node instanceof RList list && list.isExpression())
                || (node instanceof RPairList call && call.kind() == RPairList.Kind.CALL);
    }

    /** The code, cut off with "..." after about this many characters. */
    static String deparse(RNode root, int limit) {
        StringBuilder text = new StringBuilder();
        Deque<Object> open = new ArrayDeque<>(List.of(new Operand(root, 0, 0)));
        // A sum of many terms is opened all the way down before its first letter, so the depth has a limit too.
        while (!open.isEmpty() && text.length() < limit && open.size() / PIECES_FOR_EACH_LETTER < limit) {
            Object next = open.pop();
            if (next instanceof Operand operand) {
                Deparser parts = new Deparser(limit, operand.indent());
                parts.spell(operand.node(), operand.least());
                for (int i = parts.pieces.size() - 1; i >= 0; i--) {
                    open.push(parts.pieces.get(i));
                }
            } else {
                text.append(next);
            }
        }
        return open.isEmpty() ? text.toString() : text + "...";
    }

    private void add(Object... more) {
        for (Object piece : more) {
            pieces.add(piece instanceof RNode node ? new Operand(node, 0, indent) : piece);
        }
    }

    private void spell(RNode node, int least) {
        if (node instanceof RSymbol symbol) {
            add(Quoting.name(symbol.name()));
        } else if (node instanceof RPairList list && list.kind() == RPairList.Kind.CALL) {
            call(
                    list.cells().get(0).value(),
                    list.cells().subList(1, list.cells().size()),
                    least);
        } else if (node instanceof RPairList list) {
            arguments("pairlist(", list.cells(), ")");
        } else if (node instanceof RVector vector) {
            vector(vector);
        } else if (node instanceof RClosure closure) {
            arguments("function (", cells(closure.formals()), ") ");
            add(closure.body());
        } else if (node instanceof RByteCode code) {
            add(code.source().<Object>map(source -> source).orElse("<bytecode>"));
        } else if (node instanceof RPromise promise) {
            add(promise.expression());
        } else if (node instanceof RAltrep altrep && altrep.length().orElse(Long.MAX_VALUE) <= LONGEST) {
            add(altrep.expand().<Object>map(vector -> vector).orElse("<altrep>"));
        } else if (node instanceof RBuiltin builtin) {
            add(".Primitive(", RString.of(builtin.name()), ")");
        } else if (!node.equals(RSingleton.MISSING_ARGUMENT)) {
            add(node instanceof RNull ? "NULL" : "<" + node.typeName() + ">");
        }
    }

    private static List<RPairList.Cell> cells(RNode formals) {
        return formals instanceof RPairList list ? list.cells() : List.of();
    }

    private void call(RNode function, List<RPairList.Cell> arguments, int least) {
        String name = function instanceof RSymbol symbol ? symbol.name() : "";
        List<RNode> values = arguments.stream().map(RPairList.Cell::value).toList();
        Optional<Operator> operator = Operator.of(name, values.size());
        if (operator.isPresent()) {
            operation(operator.get(), values, least);
        } else if ((name.equals("[") || name.equals("[[")) && !values.isEmpty()) {
            add(new Operand(values.get(0), Operator.POSTFIX, indent));
            arguments(name, arguments.subList(1, values.size()), name.replace('[', ']'));
        } else if (name.equals("{")) {
            add("{");
            values.forEach(line -> add(newLine(indent + 1), new Operand(line, 0, indent + 1)));
            add(newLine(indent), "}");
        } else if (!construct(name, values)) {
            add(new Operand(function, Operator.POSTFIX, indent));
            arguments("(", arguments, ")");
        }
    }

    private static String newLine(int indent) {
        return "\n" + "    ".repeat(Math.min(indent, 20));
    }

    private void operation(Operator operator, List<RNode> values, int least) {
        boolean prefix = values.size() == 1;
        // A prefix operator on the right is unambiguous, and only what follows it, such as "^", asks for more.
        boolean enclosed = operator.precedence() < least && (!prefix || least >= Operator.POSTFIX);
        add(enclosed ? "(" : "");
        if (prefix) {
            add(operator.name(), new Operand(values.get(0), operator.precedence(), indent));
        } else {
            add(
                    new Operand(values.get(0), operator.left(), indent),
                    operator.infix(),
                    new Operand(values.get(1), operator.right(), indent));
        }
        add(enclosed ? ")" : "");
    }

    /** Spells a part of the language that has a form of its own, if this is one. */
    private boolean construct(String name, List<RNode> values) {
        switch (name + values.size()) {
            case "(1" -> add("(", values.get(0), ")");
            case "if2" -> add("if (", values.get(0), ") ", values.get(1));
            case "if3" -> add("if (", values.get(0), ") ", values.get(1), " else ", values.get(2));
            case "for3" -> add("for (", values.get(0), " in ", values.get(1), ") ", values.get(2));
            case "while2" -> add("while (", values.get(0), ") ", values.get(1));
            case "repeat1" -> add("repeat ", values.get(0));
            case "break0", "next0" -> add(name);
            case "function2", "function3" -> {
                arguments("function(", cells(values.get(0)), ") ");
                add(values.get(1));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void arguments(String open, List<RPairList.Cell> cells, String close) {
        boolean formals = open.startsWith("function");
        add(open);
        for (int i = 0; i < Math.min(cells.size(), limit); i++) {
            RPairList.Cell cell = cells.get(i);
            boolean bare = formals && cell.value() instanceof RSingleton;
            String name = cell.name().isEmpty() ? "" : Quoting.name(cell.name()) + (bare ? "" : " = ");
            add(i > 0 ? ", " + name : name, cell.value());
        }
        add(close);
    }

    private void vector(RVector vector) {
        RString names =
                vector.attributes().get("names").orElse(RNull.INSTANCE) instanceof RString text ? text : RString.of();
        boolean list = vector instanceof RList;
        if (!list && names.length() == 0 && vector.length() <= 1) {
            add(vector.length() == 0 ? VectorCode.empty(vector) : VectorCode.value(vector, 0));
        } else if (names.length() == 0 && vector instanceof RInteger run && VectorCode.isSequence(run)) {
            add(run.values().get(0) + ":" + run.values().get(run.length() - 1));
        } else {
            add(list ? vector.typeName() : "c", "(");
            for (int i = 0; i < Math.min(vector.length(), limit); i++) {
                String name = i < names.length() ? names.values().cell(i) : "";
                add(i > 0 ? ", " : "", name.isEmpty() ? "" : Quoting.name(name) + " = ");
                add(vector instanceof RList elements ? elements.values().get(i) : VectorCode.value(vector, i));
            }
            add(")");
        }
    }
}
