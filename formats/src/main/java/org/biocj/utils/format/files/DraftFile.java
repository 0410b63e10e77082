package org.biocj.utils.format.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** A hidden file or folder beside its target. It is deleted on closing, or when the JVM is told to stop before that. */
final class DraftFile implements Closeable {
    private static final int TRIES_AT_EXIT = 5;

    /** Makes the file or folder. */
    interface Maker {
        void make(Path path) throws IOException;
    }

    final Path path;
    private final Thread cleaner = new Thread(this::deleteAtExit, "biocj-cleanup");

    DraftFile(Path beside) {
        path = beside.resolveSibling(
                ".biocj-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        unlessStopping(() -> Runtime.getRuntime().addShutdownHook(cleaner));
    }

    /** A failure is told of the target, as the user does not know the draft's name. */
    void create(Path target, Maker maker) throws IOException {
        try {
            maker.make(path);
        } catch (NoSuchFileException e) {
            throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(target.toString(), null, "its folder is not writable");
        }
    }

    @Override
    public void close() throws IOException {
        unlessStopping(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
        delete(path);
    }

    static void delete(Path entry) throws IOException {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> children = Files.list(entry)) {
                for (Path child : children.toList()) {
                    delete(child);
                }
            }
        }
        Files.deleteIfExists(entry);
    }

    private void deleteAtExit() {
        for (int tries = 1; ; tries++) {
            try {
                delete(path);
                return;
            } catch (IOException e) {
                // The writer goes on while hooks run, and may have added a file.
                if (!(e instanceof DirectoryNotEmptyException) || tries == TRIES_AT_EXIT) {
                    throw new UncheckedIOException(e);
                }
            }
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
