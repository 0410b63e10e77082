package org.biocj.rds.literal;

/** A weak reference. Its key and value are not stored. */
public final class RWeakReference extends RReference {
    private RWeakReference() {
        super("weakref", 0);
    }

    /** Starts a weak reference, which has no parts. */
    public static Draft<RWeakReference> draft() {
        return new Draft<>(new RWeakReference());
    }
}
