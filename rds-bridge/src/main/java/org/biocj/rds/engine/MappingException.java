package org.biocj.rds.engine;

import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.jspecify.annotations.Nullable;

/** A value that a mapping refused, with the path to it. */
public final class MappingException extends ProblemException {
    private static final long serialVersionUID = 1;

    private final Problem refusal;
    private final String path;

    MappingException(Problem refusal, PathChain place, @Nullable Throwable cause) {
        super(refusal.at(place.toString().isEmpty() ? "" : "in " + place), cause);
        this.refusal = refusal;
        this.path = place.toString();
    }

    MappingException(Problem.Kind kind, String cause, PathChain place) {
        this(Problem.of(kind, cause), place, null);
    }

    /** Runs a mapping's code, and gives a refusal that has no path yet this one. A loss names its own. */
    static <T> T at(PathChain place, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException
                | NoSuchElementException
                | IndexOutOfBoundsException
                | ArithmeticException e) {
            if (e instanceof MappingException || Problem.of(e).kind() == Problem.Kind.LOSS) {
                throw e;
            }
            throw new MappingException(Problem.of(e), place, e);
        }
    }

    /** What is wrong, without the path. */
    public Problem refusal() {
        return refusal;
    }

    /** Where it is. */
    public String path() {
        return path;
    }

    @Override
    public String getMessage() {
        return path.isEmpty() ? refusal.toString() : refusal + " (in " + path + ")";
    }
}
