package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;

/** The door to Arrow's memory, which needs an option of the JVM. */
final class Memory {
    private Memory() {}

    static BufferAllocator open() throws IOException {
        Module arrow = BufferAllocator.class.getModule();
        // Asked beforehand, because Arrow prints a stack trace when it finds out.
        if (!ByteBuffer.class.getModule().isOpen("java.nio", arrow)) {
            throw new IOException("Arrow needs the JVM option --add-opens=java.base/java.nio="
                    + (arrow.isNamed() ? arrow.getName() : "ALL-UNNAMED"));
        }
        return new RootAllocator();
    }
}
