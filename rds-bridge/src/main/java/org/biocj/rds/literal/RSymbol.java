package org.biocj.rds.literal;

/** A name. */
public final class RSymbol extends RNode {
    /** What R stores for an S4 slot that is {@code NULL}. */
    public static final RSymbol NULL_SLOT = of("\1NULL\1");

    private final String name;
    private final Encoding encoding;

    private RSymbol(String name, Encoding encoding) {
        super("symbol");
        this.name = name;
        this.encoding = encoding;
    }

    /** The symbol of this name. */
    public static RSymbol of(String name) {
        return of(name, Encoding.of(name));
    }

    /** The symbol of this name, stored in a stated encoding. */
    public static RSymbol of(String name, Encoding encoding) {
        return new RSymbol(name, encoding);
    }

    /** The name. */
    public String name() {
        return name;
    }

    /** How the name is stored. */
    public Encoding encoding() {
        return encoding;
    }

    @Override
    Object payload() {
        return name;
    }
}
