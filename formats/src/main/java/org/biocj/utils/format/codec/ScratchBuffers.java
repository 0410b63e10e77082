package org.biocj.utils.format.codec;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Lends libdeflate's buffers to the threads of one stream. Where memory is short they take turns, so that either every
 * block gets a buffer or none does, and the bytes do not depend on the threads.
 */
final class ScratchBuffers {
    private final int size;
    private final BlockingQueue<ByteBuffer> spare = new LinkedBlockingQueue<>();
    private boolean any;
    private boolean exhausted;

    ScratchBuffers(int size) {
        this.size = size;
    }

    /** A buffer that must be given back; empty if there is none to be had. */
    synchronized Optional<ByteBuffer> borrow() {
        if (spare.isEmpty() && !exhausted) {
            Optional<ByteBuffer> fresh = Libdeflate.allocate(size);
            fresh.ifPresent(spare::add);
            any |= fresh.isPresent();
            exhausted = fresh.isEmpty();
        }
        try {
            return any ? Optional.of(spare.take().clear()) : Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    void giveBack(ByteBuffer buffer) {
        spare.add(buffer);
    }
}
