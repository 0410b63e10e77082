package org.biocj.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** What a task needs to read a file, and the rule for files that cannot be read. */
record Reading(
        Broadcast<SerializableConfiguration> hadoop,
        Part part,
        @Nullable String object,
        @Nullable String allowedFolder,
        Map<String, String> settings,
        boolean skipsCorrupt,
        boolean skipsMissing,
        Warnings warnings)
        implements Serializable {

    /** Work on a file. */
    interface Work<T> {
        T on(OpenFile file) throws IOException;
    }

    /** Opens a file, works on it and closes it. The result is empty if the file is skipped. */
    <T> Optional<T> read(Piece piece, Work<T> work) {
        return open(piece).flatMap(file -> {
            try (file) {
                return attempt(file, piece.subject(), work);
            }
        });
    }

    /** A failure to fetch the bytes says nothing against them, so it fails the task, and Spark tries again. */
    Optional<OpenFile> open(Piece piece) {
        try {
            return Optional.of(
                    new OpenFile(piece, LocalFile.of(piece, hadoop.value().value()), this));
        } catch (IOException e) {
            if (skipsMissing && e instanceof FileNotFoundException) {
                warnings.addSkip(piece.file(), "it is skipped, because it is gone");
                return Optional.empty();
            }
            throw new UncheckedIOException(piece.file() + ": " + e.getMessage(), e);
        }
    }

    /**
     * Does work, and puts the file's name into its failure. Only damage is skipped: a sound file that lacks what was
     * asked for, or does not fit the heap, fails the task.
     *
     * @param lost what a skip leaves out
     */
    <T> Optional<T> attempt(OpenFile file, String lost, Work<T> work) {
        try {
            return Optional.of(work.on(file));
        } catch (IOException | UncheckedIOException e) {
            String cause = file.describe(e);
            if (skipsCorrupt && !isLackOfMemory(e)) {
                warnings.addSkip(file.name(), lost + " is skipped: " + cause);
                return Optional.empty();
            }
            throw new UncheckedIOException(
                    file.name() + ": " + cause, e instanceof IOException io ? io : new IOException(e));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(file.name() + ": " + file.describe(e), e);
        }
    }

    private static boolean isLackOfMemory(Throwable failure) {
        return failure instanceof OutOfMemoryError
                || (failure.getCause() != null && isLackOfMemory(failure.getCause()));
    }
}
