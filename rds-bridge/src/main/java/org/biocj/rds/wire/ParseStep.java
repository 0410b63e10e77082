package org.biocj.rds.wire;

import java.io.IOException;
import java.util.function.Supplier;
import org.biocj.rds.literal.RNode;

/** Where reading an item stands. Returning steps in place of calling itself keeps the parser off the thread's stack. */
sealed interface ParseStep {
    /** The item is complete. */
    record Done(RNode node) implements ParseStep {}

    /** The item needs the next one, whose place in a path is the label, and then goes on. */
    record Need(Supplier<String> label, Then<RNode> then) implements ParseStep {}

    /** The rest of the reading, given what it waited for. */
    interface Then<T> {
        ParseStep apply(T value) throws IOException;
    }

    static ParseStep need(String label, Then<RNode> then) {
        return new Need(() -> label, then);
    }
}
