package org.biocj.rds.literal;

import java.util.List;

/** An expression that R evaluates on first use. It is never forced here. */
public final class RPromise extends RNode {
    private final RNode environment;
    private final RNode value;
    private final RNode expression;

    private RPromise(RNode environment, RNode value, RNode expression, Attributes attributes, Flags flags) {
        super("promise", attributes, flags);
        this.environment = environment;
        this.value = value;
        this.expression = expression;
    }

    /** A promise of these parts. */
    public static RPromise of(RNode environment, RNode value, RNode expression, Attributes attributes, Flags flags) {
        return new RPromise(environment, value, expression, attributes, flags);
    }

    /** Where the expression is to be evaluated, or NULL once it has been. */
    public RNode environment() {
        return environment;
    }

    /** The value, or {@link RSingleton#UNBOUND_VALUE} if R had not forced the promise. */
    public RNode value() {
        return value;
    }

    /** The expression. */
    public RNode expression() {
        return expression;
    }

    @Override
    List<RNode> children() {
        return List.of(environment, value, expression);
    }
}
