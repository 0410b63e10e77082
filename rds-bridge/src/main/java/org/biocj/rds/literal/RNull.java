package org.biocj.rds.literal;

/** R's {@code NULL}. */
public final class RNull extends RNode {
    /** The only instance. */
    public static final RNull INSTANCE = new RNull();

    private RNull() {
        super("NULL");
    }
}
