package org.biocj.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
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
        DriverLog log)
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
                log.skip(piece.file(), "it is skipped, because it is gone");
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
        } catch (IOException | RuntimeException e) {
            String cause = file.describe(e);
            if (skipsCorrupt && isDamage(e)) {
                log.skip(file.name(), lost + " is skipped: " + cause);
                return Optional.empty();
            } else if (e instanceof IOException || e instanceof UncheckedIOException) {
                throw new UncheckedIOException(
                        file.name() + ": " + cause, e instanceof IOException io ? io : new IOException(e));
            }
            throw new ProblemException(Problem.of(Problem.of(e).kind(), cause).at(file.name()), e);
        }
    }

    private static boolean isDamage(Exception failure) {
        return switch (Problem.of(failure).kind()) {
            case DAMAGE -> true;
            case INVALID ->
                (failure instanceof IOException || failure instanceof UncheckedIOException) && !isLackOfMemory(failure);
            case DOUBT, LOSS, UNSUPPORTED, LIMIT -> false;
        };
    }

    private static boolean isLackOfMemory(Throwable failure) {
        return failure instanceof OutOfMemoryError
                || (failure.getCause() != null && isLackOfMemory(failure.getCause()));
    }
}
