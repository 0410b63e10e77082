package org.biocj.io.wobbegong;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.biocj.utils.parallel.Pipeline;

/** Appends arrays to a file as raw DEFLATE streams, in order, while other threads compress those that follow. */
final class SegmentWriter implements Closeable {
    /** On rows of counts, higher levels take several times as long for a few percent. */
    private static final int LEVEL = 4;

    private final OutputStream out;
    private final Pipeline<byte[]> pending = new Pipeline<>("biocj-compress");
    private final List<Integer> sizes = new ArrayList<>();

    SegmentWriter(Path file) throws IOException {
        out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    }

    void add(byte[] array) throws IOException {
        pending.add(() -> deflate(array));
        if (pending.isFull()) {
            writeOldest();
        }
    }

    /** Writes what is pending, and gives the compressed size of every array. */
    List<Integer> finish() throws IOException {
        while (!pending.isEmpty()) {
            writeOldest();
        }
        return sizes;
    }

    private void writeOldest() throws IOException {
        byte[] compressed = pending.take();
        out.write(compressed);
        sizes.add(compressed.length);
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
        pending.close();
        out.close();
    }
}
