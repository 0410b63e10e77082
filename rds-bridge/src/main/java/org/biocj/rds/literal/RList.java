package org.biocj.rds.literal;

import java.util.List;

/** A list, or an expression vector. Its names are an attribute. */
public final class RList extends RVector {
    private final List<RNode> values;
    private final boolean expression;

    private RList(List<RNode> values, boolean expression, Attributes attributes, Flags flags) {
        super(expression ? "expression" : "list", attributes, flags);
        this.values = values;
        this.expression = expression;
    }

    /** A list without attributes. */
    public static RList of(List<? extends RNode> values) {
        return new RList(List.copyOf(values), false, Attributes.EMPTY, Flags.NONE);
    }

    /** A list without attributes. */
    public static RList of(RNode... values) {
        return of(List.of(values));
    }

    /** An expression vector without attributes. */
    public static RList expression(List<? extends RNode> values) {
        return new RList(List.copyOf(values), true, Attributes.EMPTY, Flags.NONE);
    }

    /** The elements. */
    public List<RNode> values() {
        return values;
    }

    /** Whether this is an expression vector. */
    public boolean isExpression() {
        return expression;
    }

    @Override
    public int length() {
        return values.size();
    }

    @Override
    public RList with(Attributes attributes, Flags flags) {
        return new RList(values, expression, attributes, flags);
    }

    @Override
    List<RNode> children() {
        return values;
    }
}
