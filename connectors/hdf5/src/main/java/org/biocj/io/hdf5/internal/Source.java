package org.biocj.io.hdf5.internal;

import io.jhdf.HdfFile;
import io.jhdf.nio.FileChannelFromSeekableByteChannel;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Function;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Decompressed;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.spi.ScratchFile;
import org.jspecify.annotations.Nullable;

/**
 * An HDF5 file as it was when first seen. It is open only while something is read, so no handle can leak. A gzipped file is
 * unpacked once, and {@code size} is then that of its content. It {@code marksMissing} if, as in R, the least
 * 32-bit integer stands for a missing one.
 */
record Source(
        Path path,
        long size,
        FileStamp stamp,
        long base,
        @Nullable ScratchFile unpacked,
        boolean marksMissing) {
    private static final int BUFFER = 1 << 16;

    static Source of(Path path) throws IOException {
        FileStamp stamp = FileStamp.of(path);
        Signature signature =
                Signature.of(path).orElseThrow(() -> new IOException(path.getFileName() + " is not an HDF5 file"));
        ScratchFile unpacked = signature.gzipped() ? unpack(path) : null;
        return new Source(
                path.toAbsolutePath(),
                unpacked == null ? stamp.size() : unpacked.size(),
                stamp,
                signature.position(),
                unpacked,
                false);
    }

    /** This file as HDF5Array reads it. */
    Source asInR() {
        return new Source(path, size, stamp, base, unpacked, true);
    }

    private static ScratchFile unpack(Path path) throws IOException {
        ScratchFile scratch = new ScratchFile();
        try (InputStream in = Decompressed.open(path)) {
            byte[] buffer = new byte[BUFFER];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                scratch.append(buffer, 0, count);
            }
            return scratch;
        } catch (IOException e) {
            scratch.close();
            throw e instanceof BadInputException damage ? new BadFileException(damage.problem(), e) : e;
        }
    }

    /** Looks at the file's structure. */
    <T> T inspect(Function<HdfFile, T> action) throws IOException {
        try (FileBytes content = open();
                HdfFile file = over(new FileChannelFromSeekableByteChannel(new MendingChannel(content, size, base)))) {
            T result = action.apply(file);
            requireUnchanged();
            return result;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // jHDF meets damage with exceptions of many kinds. It allocates what a header claims, and follows its
            // cycles.
            throw failure("", e);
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

    byte[] bytes(long address, int length) throws IOException {
        if (address < 0 || length < 0 || address > size - length) {
            throw new EOFException("a chunk lies beyond the end of the file");
        }
        try (FileBytes content = open()) {
            return content.read(address, length);
        }
    }

    private FileBytes open() throws IOException {
        if (unpacked != null) {
            return FileBytes.of(unpacked);
        }
        FileBytes content = FileBytes.of(path);
        try {
            // Asked only now, as the file could be replaced between the question and the opening.
            requireUnchanged();
        } catch (IOException e) {
            content.close();
            throw e;
        }
        return content;
    }

    private void requireUnchanged() throws IOException {
        if (unpacked == null) {
            stamp.requireCurrent();
        }
    }

    /** What to throw for anything that went wrong at a place in this file. */
    IOException failure(String place, Throwable cause) {
        if (Thread.currentThread().isInterrupted()) {
            return new InterruptedIOException("interrupted");
        }
        return new BadFileException(Failures.problem(cause).at(place).in(path.toString()), cause);
    }

    UncheckedIOException lazyFailure(String place, Throwable cause) {
        IOException failure = failure(place, cause);
        return new UncheckedIOException(path.getFileName() + ": " + failure.getMessage(), failure);
    }
}
