package org.biocj.rds.literal;

import java.util.List;

/**
 * A long vector whose values were passed over, because the caller asked for less than the whole file. {@code Rds.parse}
 * never gives one, and it cannot be written.
 */
public final class RSkipped extends RNode {
    private final int length;
    private final long offset;
    private final long byteCount;

    private RSkipped(String typeName, int length, long offset, long byteCount, Attributes attributes, Flags flags) {
        super(typeName, attributes, flags);
        this.length = length;
        this.offset = offset;
        this.byteCount = byteCount;
    }

    /** A vector of a type, as {@link #typeName} spells it, whose values lie at this place in the uncompressed bytes. */
    public static RSkipped of(
            String typeName, int length, long offset, long byteCount, Attributes attributes, Flags flags) {
        return new RSkipped(typeName, length, offset, byteCount, attributes, flags);
    }

    /** The number of elements. */
    public int length() {
        return length;
    }

    /** Where the values start in the uncompressed bytes. */
    public long offset() {
        return offset;
    }

    /** How many bytes the values take there. */
    public long byteCount() {
        return byteCount;
    }

    @Override
    Object payload() {
        return List.of(length, offset);
    }
}
