package org.biocj.rds.literal;

/** A pointer into the memory of the process that wrote the file. The address is not stored. */
public final class RExternalPointer extends RReference {
    private RExternalPointer() {
        super("externalptr", 2);
    }

    /** Starts a pointer, whose parts are its protected value and its tag. */
    public static Draft<RExternalPointer> draft() {
        return new Draft<>(new RExternalPointer());
    }

    /** The value that the pointer keeps alive. */
    public RNode protectedValue() {
        return part(0);
    }

    /** The tag. */
    public RNode tag() {
        return part(1);
    }
}
