package org.biocj.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** A folder of files under another name until it is whole. Otherwise it goes on closing, or when the JVM is told to stop. */
final class DraftFolder implements Closeable {
    private final Path target;
    private final Path path;
    private final Thread cleaner = new Thread(this::deleteAtExit, "biocj-cleanup");
    private boolean deleted;

    DraftFolder(Path target) {
        this.target = target;
        path = target.resolveSibling(".biocj-" + UUID.randomUUID() + ".tmp");
        unlessStopping(() -> Runtime.getRuntime().addShutdownHook(cleaner));
    }

    synchronized Path create() throws IOException {
        if (deleted) {
            throw new IOException("the program is stopping");
        }
        return Files.createDirectory(path);
    }

    synchronized void publish() throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            delete();
        } finally {
            unlessStopping(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
        }
    }

    private synchronized void delete() throws IOException {
        deleted = true;
        while (Files.exists(path)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
                for (Path file : files) {
                    Files.deleteIfExists(file);
                }
                Files.delete(path);
            } catch (DirectoryNotEmptyException raced) {
                // The writer runs on while the JVM stops, and has begun its next file.
            }
        }
    }

    private void deleteAtExit() {
        try {
            delete();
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
