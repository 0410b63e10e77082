package org.biocj.rds.literal;

/** One of R's primitive functions, stored by name. */
public final class RBuiltin extends RNode {
    private final String name;
    private final boolean special;

    private RBuiltin(String name, boolean special, Attributes attributes, Flags flags) {
        super(special ? "special" : "builtin", attributes, flags);
        this.name = name;
        this.special = special;
    }

    /** The primitive of this name. */
    public static RBuiltin of(String name, boolean special, Attributes attributes, Flags flags) {
        return new RBuiltin(name, special, attributes, flags);
    }

    /** The name, such as {@code sum}. */
    public String name() {
        return name;
    }

    /** Whether it takes its arguments unevaluated, as {@code if} does. */
    public boolean isSpecial() {
        return special;
    }

    @Override
    Object payload() {
        return name;
    }
}
