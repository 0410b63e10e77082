package org.biocj.rds.wire;

import org.biocj.matrix.store.Room;

/** Says what the parser does with the values of each vector that is not short. */
@FunctionalInterface
public interface VectorPolicy {
    /** Reads every vector into an array. */
    VectorPolicy ARRAYS = vector -> Way.ARRAY;

    /** Shorter vectors always become arrays. */
    int SHORTEST = 1 << 5;

    /** Shorter vectors are not worth a store of their own or a second pass, and names are among them. */
    int LONG = 1 << 12;

    /** Where values go. Only numbers can be packed. */
    enum Way {
        /** Into an array. */
        ARRAY,
        /** Into a store of their own. */
        PACKED,
        /** Into a store that the vectors of a list of pairs share. */
        POOLED,
        /** Nowhere. */
        SKIPPED
    }

    /**
     * What is known of a vector before its values are read.
     *
     * @param path valid only during the call
     * @param numberBytes the size of one value, or 0 unless the vector holds logicals, integers or doubles
     * @param canBeSkipped whether it is long, and in XDR, as nearly all files are
     */
    record Vector(ObjectPath path, int length, int numberBytes, boolean hasAttributes, boolean canBeSkipped) {}

    /** The way for one vector. */
    Way of(Vector vector);

    /** Where packed values may lie. */
    default Room room() {
        return Room.MEMORY;
    }
}
