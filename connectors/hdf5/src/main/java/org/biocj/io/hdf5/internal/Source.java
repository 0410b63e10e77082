package org.biocj.io.hdf5.internal;

import io.jhdf.HdfFile;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.function.Function;

/** An HDF5 file as it was when first seen. It is open only while something is read, so no handle can leak. */
record Source(Path path, long size, FileTime modified) {
    static Source of(Path path) throws IOException {
        return new Source(path.toAbsolutePath(), Files.size(path), Files.getLastModifiedTime(path));
    }

    /** Looks at the file's structure. */
    <T> T inspect(Function<HdfFile, T> action) throws IOException {
        try (FileChannel channel = open();
                HdfFile file = over(channel)) {
            return action.apply(file);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        } catch (RuntimeException e) {
            // jHDF meets damage with exceptions of many kinds.
            throw new IOException(path.getFileName() + ": " + describe(e), e);
        }
    }

    /** Given a path, jHDF leaves its channel open when the file is bad. Given a channel, it must be told the path. */
    private HdfFile over(FileChannel channel) {
        return new HdfFile(channel) {
            @Override
            public Path getFileAsPath() {
                return path;
            }

            @Override
            public File getFile() {
                return new File(path.toString());
            }
        };
    }

    /** One line about a failure, whether ours or jHDF's. */
    static String describe(Exception failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                .replaceAll("\\R", " ");
        return failure instanceof IllegalArgumentException || failure instanceof IOException
                ? message
                : "the HDF5 data are damaged, cut short or of an unsupported kind (" + message + ")";
    }

    byte[] bytes(long address, int length) throws IOException {
        if (address < 0 || length < 0 || address > size - length) {
            throw new EOFException("a chunk lies beyond the end of the file");
        }
        ByteBuffer buffer = ByteBuffer.allocate(length);
        try (FileChannel channel = open()) {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, address + buffer.position()) < 0) {
                    throw new EOFException("the file ends within a chunk");
                }
            }
        }
        return buffer.array();
    }

    private FileChannel open() throws IOException {
        if (!equals(of(path))) {
            throw new IOException("the file has changed since it was opened");
        }
        return FileChannel.open(path);
    }

    UncheckedIOException damage(String name, Exception cause) {
        String message = path.getFileName() + ": " + name + ": " + describe(cause);
        return new UncheckedIOException(message, new IOException(message, cause));
    }
}
