package org.biocj.matrix.store;

import org.biocj.utils.MemoryBudget;

/** Where packed numbers may lie. */
public enum Room {
    /** In the heap. */
    MEMORY,
    /** In the heap while less than a quarter of it is in use, and then in a temporary file. */
    SPARE_MEMORY,
    /** In a temporary file. */
    FILE;

    /** Short runs are not worth a file. */
    private static final int ALWAYS_SPARE = 1 << 18;

    boolean allowsMemory(int bytes) {
        return this == MEMORY || (this == SPARE_MEMORY && (bytes <= ALWAYS_SPARE || MemoryBudget.KEPT.isFree()));
    }
}
