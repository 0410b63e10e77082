package org.biocj.rds.literal;

import java.util.List;

/** A function written in R. It is never run. */
public final class RClosure extends RNode {
    private final RNode environment;
    private final RNode formals;
    private final RNode body;

    private RClosure(RNode environment, RNode formals, RNode body, Attributes attributes, Flags flags) {
        super("closure", attributes, flags);
        this.environment = environment;
        this.formals = formals;
        this.body = body;
    }

    /** A function of these parts. */
    public static RClosure of(RNode environment, RNode formals, RNode body, Attributes attributes, Flags flags) {
        return new RClosure(environment, formals, body, attributes, flags);
    }

    /** The environment in which the function was defined. */
    public RNode environment() {
        return environment;
    }

    /** The arguments and their defaults: a pairlist, or NULL. */
    public RNode formals() {
        return formals;
    }

    /** The body: an expression or byte code. */
    public RNode body() {
        return body;
    }

    @Override
    List<RNode> children() {
        return List.of(environment, formals, body);
    }
}
