package org.biocj.io.wobbegong;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.utils.internal.Descriptors;
import org.biocj.utils.internal.Ownership;

/** Builds a folder beside its target and renames it, so that a failure leaves any earlier folder whole. */
final class AtomicFolder {
    private static final Pattern OWN_NAME = Pattern.compile(
            "summary\\.json|content|stats|(row|column)_data|assays|reduced_dimensions|alternative_experiments|\\d+|\\.DS_Store");

    /** Fills a folder that exists. */
    interface Content {
        void writeTo(Path folder) throws IOException;
    }

    private AtomicFolder() {}

    static void write(Path target, Content content) throws IOException {
        if (Descriptors.isDescriptor(target)) {
            throw new IOException("the format wobbegong writes a folder, which cannot go to a stream");
        }
        Path folder = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        requireReplaceable(folder);
        Path fresh = folder.resolveSibling(
                ".biocj-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.createDirectory(fresh);
        } catch (NoSuchFileException e) {
            throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(target.toString(), null, "its folder is not writable");
        }
        try {
            content.writeTo(fresh);
            sync(fresh);
            requireReplaceable(folder);
            replace(folder, fresh);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            delete(fresh);
        }
    }

    private static void requireReplaceable(Path folder) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " exists and is not a folder");
        }
        boolean ours = WobbegongFormat.hasSummary(folder);
        try (Stream<Path> entries = Files.walk(folder)) {
            Optional<Path> foreign = entries.skip(1)
                    .filter(entry -> !ours
                            || !OWN_NAME.matcher(String.valueOf(entry.getFileName()))
                                    .matches())
                    .findFirst();
            if (foreign.isPresent()) {
                throw new IOException(folder + " is not replaced, since it holds " + folder.relativize(foreign.get())
                        + ", which is no part of a wobbegong folder");
            }
        }
    }

    private static void sync(Path folder) throws IOException {
        for (Path entry : deepestFirst(folder)) {
            if (Files.isRegularFile(entry)) {
                try (FileChannel channel = FileChannel.open(entry, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
        }
    }

    /** Java cannot swap two folders in one step, so the earlier one moves aside first. */
    private static void replace(Path folder, Path fresh) throws IOException {
        if (!Files.exists(folder)) {
            Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(fresh, Files.getPosixFilePermissions(folder));
        }
        for (Path entry : deepestFirst(fresh)) {
            Ownership.copy(folder, entry);
        }
        Path earlier = fresh.resolveSibling(fresh.getFileName() + ".old");
        Files.move(folder, earlier, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(earlier, folder, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        delete(earlier);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            for (Path entry : deepestFirst(folder)) {
                Files.delete(entry);
            }
        }
    }

    private static List<Path> deepestFirst(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
