package org.biocj.utils.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.biocj.utils.internal.Descriptors;
import org.biocj.utils.internal.Ownership;

/** Writes a file all at once or not at all, so that a failure leaves any earlier file whole. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;

    /** What a file is to hold. */
    @FunctionalInterface
    public interface Content {
        /** Writes every byte to a stream, which is unbuffered and may be closed or left open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Writes a temporary file beside the target, syncs it and renames it. A symbolic link is followed. An earlier
     * file's permissions are kept, and its owner and group where the system allows; its other hard links keep the old
     * content. A pipe or a device cannot be replaced, so it is written directly. An open descriptor, such as
     * {@code /dev/stdout}, is appended to.
     */
    public static void write(Path target, Content content) throws IOException {
        Path file = followLinks(target);
        boolean descriptor = Descriptors.isDescriptor(file);
        if (descriptor || (Files.exists(target) && !Files.isRegularFile(target))) {
            try (OutputStream out =
                    descriptor ? Descriptors.open(file) : Files.newOutputStream(target, StandardOpenOption.WRITE)) {
                content.writeTo(out);
            }
            return;
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(target.toString(), null, "the file is read-only");
        }
        try (Temporary temporary = new Temporary(file)) {
            temporary.create(target);
            try (OutputStream out = Files.newOutputStream(temporary.path, StandardOpenOption.WRITE)) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(temporary.path, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(temporary.path, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Unlike {@code toRealPath}, also follows a link to a file that does not exist yet, and stops at a descriptor. */
    private static Path followLinks(Path target) throws IOException {
        Path file = target;
        for (int links = 0; Files.isSymbolicLink(file) && !Descriptors.isDescriptor(file); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(target.toString(), null, "too many levels of symbolic links");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    /** A file that is deleted on closing, or when the JVM is told to stop before that. */
    private static final class Temporary implements Closeable {
        private final Path file;
        private final Path path;
        private final Thread cleaner = new Thread(this::deleteAtExit, "biocj-cleanup");

        Temporary(Path file) {
            this.file = file;
            path = file.resolveSibling(
                    ".biocj-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            unlessStopping(() -> Runtime.getRuntime().addShutdownHook(cleaner));
        }

        void create(Path target) throws IOException {
            try {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    var permissions = Files.getPosixFilePermissions(file);
                    // Private from the start; the second step adds the bits that the umask took away.
                    Files.createFile(path, PosixFilePermissions.asFileAttribute(permissions));
                    if (!Files.getPosixFilePermissions(path).equals(permissions)) {
                        Files.setPosixFilePermissions(path, permissions);
                    }
                    Ownership.copy(file, path);
                } else {
                    Files.createFile(path);
                }
            } catch (NoSuchFileException e) {
                throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
            } catch (AccessDeniedException e) {
                throw new AccessDeniedException(target.toString(), null, "its folder is not writable");
            }
        }

        @Override
        public void close() throws IOException {
            unlessStopping(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
            Files.deleteIfExists(path);
        }

        private void deleteAtExit() {
            try {
                Files.deleteIfExists(path);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static void unlessStopping(Runnable hookChange) {
            try {
                hookChange.run();
            } catch (IllegalStateException stopping) {
                // Hooks are fixed once the JVM stops, and a write from another hook must still work.
            }
        }
    }
}
