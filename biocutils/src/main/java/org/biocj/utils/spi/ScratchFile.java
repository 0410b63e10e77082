package org.biocj.utils.spi;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biocj.utils.parallel.Holdings;

/**
 * Bytes in a temporary file, for any number of threads. Where the system allows, the file loses its name at once, so that
 * not even a killed process leaves it behind. Its space comes free on closing, or when it is no longer reachable.
 */
public final class ScratchFile implements Closeable {
    private static final Cleaner CLEANER = Cleaner.create();

    // A channel would close for all threads when one of them is interrupted.
    private final RandomAccessFile file;
    private final Cleaner.Cleanable cleanup;
    private long size;

    /** An empty file in {@code java.io.tmpdir}. */
    public ScratchFile() throws IOException {
        try {
            Path path = Files.createTempFile("biocj-", ".tmp");
            file = new RandomAccessFile(path.toFile(), "rw");
            if (!path.toFile().delete()) {
                path.toFile().deleteOnExit();
            }
            cleanup = CLEANER.register(this, removal(file, path));
            Holdings.add(cleanup::clean);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static Runnable removal(RandomAccessFile file, Path path) {
        return () -> {
            try {
                file.close();
                Files.deleteIfExists(path);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private static IOException failure(IOException cause) {
        return new IOException(
                "cannot use a temporary file in " + System.getProperty("java.io.tmpdir") + " (" + cause.getMessage()
                        + "); name another folder with -Djava.io.tmpdir",
                cause);
    }

    /** Adds bytes at the end, and says where they start. */
    public synchronized long append(byte[] bytes, int offset, int count) throws IOException {
        try {
            file.seek(size);
            file.write(bytes, offset, count);
        } catch (IOException e) {
            throw failure(e);
        }
        size += count;
        return size - count;
    }

    /** Fills a stretch of an array with the bytes from a position on. */
    public synchronized void read(long position, byte[] target, int offset, int count) throws IOException {
        file.seek(position);
        file.readFully(target, offset, count);
    }

    /** How many bytes there are. */
    public synchronized long size() {
        return size;
    }

    @Override
    public void close() {
        cleanup.clean();
    }
}
