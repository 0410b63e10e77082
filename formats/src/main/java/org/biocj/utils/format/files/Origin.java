package org.biocj.utils.format.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The file or folder that a value was read from, and what the value lacks of it. It rides on the value through every edit,
 * so that a write can tell when it would destroy the only copy of something.
 */
public final class Origin {
    private final Path source;
    private final Collection<Path> parts = new ConcurrentLinkedQueue<>();
    private final Collection<String> omissions = new ConcurrentLinkedQueue<>();

    /** For a read that is about to start. */
    public Origin(Path source) {
        this.source = source.toAbsolutePath();
    }

    /** Records something that the source has, and the value will not. */
    public void omit(String what) {
        omissions.add(what);
    }

    /** Records a file that was read for the source, such as the barcodes of a 10x folder. */
    public void addPart(Path file) {
        parts.add(file.toAbsolutePath());
    }

    /** The value, with this origin riding on it if anything can. */
    public Object mark(Object value) {
        return value instanceof Extensible carrier
                ? carrier.withExtras(carrier.extras().withOrigin(this))
                : value;
    }

    /**
     * The notices for writing a value to a target. If it was read from there, they allow no loss.
     *
     * @throws org.biocj.utils.ProblemException if the target holds something that the value lacks already
     */
    public static Notices guard(@Nullable Object value, Path target, Notices notices) {
        Notices guarded = notices;
        for (Origin origin : Extras.on(value).origins(Origin.class)) {
            if (isSame(origin.source, target)) {
                guarded = replacing(target, notices);
                origin.omissions.forEach(guarded::skip);
            } else if (origin.parts.stream().anyMatch(part -> isSame(part, target))) {
                throw refusal(target, "this file is a part of the input " + origin.source.getFileName());
            }
        }
        return guarded;
    }

    /** The notices for work whose output replaces its input: whatever it leaves out is an error. */
    public static Notices replacing(Path target, Notices notices) {
        return notices.withOmissions(omission -> {
            throw refusal(target, "the output would replace its input, and " + omission);
        });
    }

    /** The error for a write that would destroy something. */
    public static IllegalArgumentException refusal(Path target, String cause) {
        return Problem.of(Problem.Kind.LOSS, cause)
                .in(target.toString())
                .withRemedy("write to another file")
                .exception();
    }

    /** Whether two paths lead to one file or folder that exists, by any link. */
    public static boolean isSame(Path one, Path other) {
        try {
            return (Files.isRegularFile(one) || Files.isDirectory(one)) && Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }
}
