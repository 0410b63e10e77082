package org.biocj.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.jspecify.annotations.Nullable;

/** A problem with one file, which is reported in one line. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Work on a file. */
    interface Work<T> {
        T run() throws IOException;
    }

    Failure(Path file, String problem, @Nullable Throwable cause) {
        super(file + ": " + problem, cause);
    }

    /** Does the work, and names the file if it fails. */
    static <T> T about(Path file, Work<T> work) {
        return about(file, Flags::spell, work);
    }

    /** As the other {@code about}, for a file whose settings have flags of their own. */
    static <T> T about(Path file, Function<Setting, String> flags, Work<T> work) {
        try {
            return work.run();
        } catch (IOException
                | UncheckedIOException
                | IllegalArgumentException
                | UnsupportedOperationException
                | OutOfMemoryError e) {
            throw new Failure(file, describe(e, flags), e);
        }
    }

    static Failure of(Path file, Throwable problem) {
        return new Failure(file, describe(problem, Flags::spell), problem);
    }

    static int report(PrintWriter err, Throwable problem) {
        err.println("biocj: " + describe(problem, Flags::spell).replaceAll("\\p{Cntrl}+", " "));
        return 1;
    }

    private static String describe(Throwable problem, Function<Setting, String> flags) {
        if (problem instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return describe(unchecked.getCause(), flags);
        } else if (problem instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (problem instanceof AccessDeniedException) {
            return "permission denied";
        } else if (problem instanceof FileSystemException failed && failed.getReason() != null) {
            return failed.getReason();
        } else if (problem instanceof OutOfMemoryError) {
            return MemoryBudget.exceededBy("the work")
                    .withRemedy("allow more, as in JAVA_OPTS=-Xmx16g")
                    .message(flags);
        }
        return Problem.of(problem).message(flags);
    }
}
