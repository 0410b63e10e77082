package org.biocj.io.hdf5.internal;

import io.jhdf.HdfFile;
import io.jhdf.nio.FileChannelFromSeekableByteChannel;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.function.Function;
import org.biocj.utils.format.BadFileException;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Decompressed;
import org.biocj.utils.internal.ScratchFile;
import org.jspecify.annotations.Nullable;

/**
 * An HDF5 file as it was when first seen. It is open only while something is read, so no handle can leak. A gzipped file is
 * unpacked once, and {@code size} is then that of its content.
 */
record Source(
        Path path,
        long size,
        FileTime modified,
        long base,
        @Nullable ScratchFile unpacked) {
    private static final int BUFFER = 1 << 16;

    static Source of(Path path) throws IOException {
        long size = Files.size(path);
        FileTime modified = Files.getLastModifiedTime(path);
        Signature signature =
                Signature.of(path).orElseThrow(() -> new IOException(path.getFileName() + " is not an HDF5 file"));
        ScratchFile unpacked = signature.gzipped() ? unpack(path) : null;
        return new Source(
                path.toAbsolutePath(),
                unpacked == null ? size : unpacked.size(),
                modified,
                signature.position(),
                unpacked);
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
            return action.apply(file);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // jHDF meets damage with exceptions of many kinds. It allocates what a header claims, and follows its
            // cycles.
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
    static String describe(Throwable failure) {
        if (failure instanceof IllegalArgumentException || failure instanceof IOException) {
            return line(failure);
        } else if (failure instanceof OutOfMemoryError) {
            return "the HDF5 data are damaged, or do not fit in the Java heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB: allow more with -Xmx";
        }
        // jHDF's outer message says where, and its innermost says why.
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return "the HDF5 data are damaged, cut short or of an unsupported kind (" + line(failure)
                + (failure.getCause() == null ? "" : ": " + line(cause)) + ")";
    }

    private static String line(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                .replaceAll("\\R", " ");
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
        if (Files.size(path) != size || !Files.getLastModifiedTime(path).equals(modified)) {
            throw new IOException("the file has changed since it was opened");
        }
        return FileBytes.of(path);
    }

    UncheckedIOException damage(String name, Throwable cause) {
        String message = path.getFileName() + ": " + name + ": " + describe(cause);
        return new UncheckedIOException(message, new IOException(message, cause));
    }
}
