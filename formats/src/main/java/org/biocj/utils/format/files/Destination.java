package org.biocj.utils.format.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.biocj.utils.parallel.Pipeline;

/** Where a file's bytes go: into a draft that replaces the file once it is whole, or else straight into a stream. */
public final class Destination {
    private static final int MAX_LINKS = 40;
    private static final int SYNC_BYTES = 1 << 23;
    private static final int SYNC_PAUSE_MILLIS = 2;

    /** Writes a file that exists and is empty, in any order. */
    public interface Content {
        /** Leaves the file closed. */
        void writeTo(Path draft) throws IOException;
    }

    private final Path target;
    private final Path file;

    /** Follows links, also to a file that does not exist yet, and stops at a descriptor. */
    public Destination(Path target) throws IOException {
        Path end = target;
        for (int links = 0; Files.isSymbolicLink(end) && !DescriptorPaths.isDescriptor(end); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(target.toString(), null, "too many levels of symbolic links");
            }
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        this.target = target;
        this.file = end;
    }

    /** The folder in which the file lies, or will lie. An open descriptor has none. */
    public Optional<Path> folder() {
        return DescriptorPaths.isDescriptor(file)
                ? Optional.empty()
                : Optional.ofNullable(file.toAbsolutePath().getParent());
    }

    /** False for a pipe, a device, an open descriptor or a folder. */
    public boolean isReplaceable() {
        return !DescriptorPaths.isDescriptor(file) && (!Files.exists(target) || Files.isRegularFile(target));
    }

    /** The stream of a target that cannot be replaced. */
    public OutputStream openDirectly() throws IOException {
        return DescriptorPaths.isDescriptor(file)
                ? DescriptorPaths.open(file)
                : Files.newOutputStream(target, StandardOpenOption.WRITE);
    }

    /** Has a draft written, syncs it and renames it. */
    public void replace(Content content) throws IOException {
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(target.toString(), null, "the file is read-only");
        }
        BackingFiles.requireUnused(file);
        try (DraftFile draft = new DraftFile(file)) {
            draft.create(target, this::createLikeFile);
            try (FileChannel channel = FileChannel.open(draft.path, StandardOpenOption.WRITE)) {
                writeAndSync(content, draft.path, channel);
            }
            Files.move(draft.path, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** The disk takes a large file while the rest is still being made, so that little is left for the last sync. */
    private static void writeAndSync(Content content, Path draft, FileChannel channel) throws IOException {
        CountDownLatch written = new CountDownLatch(1);
        try (Pipeline<Long> syncing = new Pipeline<>("biocj-sync", 1)) {
            syncing.add(() -> {
                long synced = 0;
                while (!written.await(SYNC_PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
                    if (channel.size() - synced >= SYNC_BYTES) {
                        synced = channel.size();
                        channel.force(false);
                    }
                }
                return synced;
            });
            content.writeTo(draft);
            written.countDown();
            // The system reports a failed sync only once, so an early failure must count.
            syncing.take();
        }
        channel.force(true);
    }

    private void createLikeFile(Path draft) throws IOException {
        if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            var permissions = Files.getPosixFilePermissions(file);
            // Private from the start; the second step adds the bits that the umask took away.
            Files.createFile(draft, PosixFilePermissions.asFileAttribute(permissions));
            if (!Files.getPosixFilePermissions(draft).equals(permissions)) {
                Files.setPosixFilePermissions(draft, permissions);
            }
            FileOwnership.copy(file, draft);
        } else {
            Files.createFile(draft);
        }
    }
}
