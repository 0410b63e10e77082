package org.biocj.rds.literal;

/** An object of which every R process has exactly one, so that a file only mentions it. */
public final class RSingleton extends RNode {
    /** {@code globalenv()}. */
    public static final RSingleton GLOBAL_ENVIRONMENT = new RSingleton("global environment");
    /** {@code baseenv()}. */
    public static final RSingleton BASE_ENVIRONMENT = new RSingleton("base environment");
    /** {@code emptyenv()}. */
    public static final RSingleton EMPTY_ENVIRONMENT = new RSingleton("empty environment");
    /** The namespace of the base package. */
    public static final RSingleton BASE_NAMESPACE = new RSingleton("base namespace");
    /** The empty symbol, as in an argument without a default. */
    public static final RSingleton MISSING_ARGUMENT = new RSingleton("missing argument");
    /** The value of a promise that has not been forced. */
    public static final RSingleton UNBOUND_VALUE = new RSingleton("unbound value");

    private RSingleton(String name) {
        super(name);
    }
}
