package org.biocj.io.wobbegong;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Appends arrays to a file as raw DEFLATE streams, in order, while the common pool compresses those that follow. */
final class SegmentWriter implements Closeable {
    /** On rows of counts, higher levels take several times as long for a few percent. */
    private static final int LEVEL = 4;

    private static final int MAX_PENDING = 4 * Runtime.getRuntime().availableProcessors();

    private final OutputStream out;
    private final Deque<ForkJoinTask<byte[]>> pending = new ArrayDeque<>();
    private final List<Integer> sizes = new ArrayList<>();

    SegmentWriter(Path file) throws IOException {
        out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    }

    void add(byte[] array) throws IOException {
        pending.add(ForkJoinTask.adapt(() -> deflate(array)).fork());
        if (pending.size() >= MAX_PENDING) {
            drain();
        }
    }

    /** Writes what is pending, and gives the compressed size of every array. */
    List<Integer> finish() throws IOException {
        drain();
        return sizes;
    }

    private void drain() throws IOException {
        // The pool starts with the oldest, so this thread helps by joining the newest first.
        pending.descendingIterator().forEachRemaining(ForkJoinTask::quietlyJoin);
        while (!pending.isEmpty()) {
            byte[] compressed = pending.remove().join();
            out.write(compressed);
            sizes.add(compressed.length);
        }
    }

    private static byte[] deflate(byte[] array) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(LEVEL, true);
        try (OutputStream stream = new DeflaterOutputStream(compressed, deflater, 8192)) {
            stream.write(array);
        } finally {
            deflater.end();
        }
        return compressed.toByteArray();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
