package org.biocj.rds.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One of R's operators, as its grammar binds it and as it is printed.
 *
 * @param precedence higher binds tighter
 */
public record Operator(String name, int precedence) {
    /** From loosest to tightest. A prefix operator has a leading space, and "%%" stands for all of its kind. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("?", " ?"),
            Set.of("="),
            Set.of("<-", "<<-"),
            Set.of("~", " ~"),
            Set.of("|", "||"),
            Set.of("&", "&&"),
            Set.of(" !"),
            Set.of("==", "!=", "<", "<=", ">", ">="),
            Set.of("+", "-"),
            Set.of("*", "/"),
            Set.of("%%"),
            Set.of(":"),
            Set.of(" -", " +"),
            Set.of("^"),
            Set.of("$", "@"),
            Set.of("::", ":::"));

    /** That of what is called or subscripted. */
    public static final int POSTFIX = LEVELS.size() - 2;

    private static final Set<String> UNSPACED = Set.of("/", "^", ":", "$", "@", "::", ":::", "%%", "%/%");
    private static final Set<String> RIGHT_TO_LEFT = Set.of("^", "=", "<-", "<<-");

    /** The operator that a function of this name is when it has this many arguments. */
    public static Optional<Operator> of(String name, int operands) {
        boolean special = name.length() > 1 && name.startsWith("%") && name.endsWith("%");
        String key = (operands == 1 ? " " : "") + (special ? "%%" : name);
        for (int level = 0; level < LEVELS.size() && (operands == 1 || operands == 2); level++) {
            if (LEVELS.get(level).contains(key)) {
                return Optional.of(new Operator(name, level));
            }
        }
        return Optional.empty();
    }

    /** The operator as it stands between two operands. */
    public String infix() {
        return UNSPACED.contains(name) ? name : " " + name + " ";
    }

    /** The least precedence that the left operand may have without parentheses. */
    public int left() {
        return RIGHT_TO_LEFT.contains(name) ? precedence + 1 : precedence;
    }

    /** As {@link #left}, for the right operand. */
    public int right() {
        return RIGHT_TO_LEFT.contains(name) ? precedence : precedence + 1;
    }
}
