package org.biocj.rds.engine;

import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that a mapping refused, with the path to it. */
public final class MappingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String problem;
    private final String path;

    MappingException(String problem, PathChain place, @Nullable Throwable cause) {
        super(place.toString().isEmpty() ? problem : problem + " (in " + place + ")", cause);
        this.problem = problem;
        this.path = place.toString();
    }

    /** Runs a mapping's code, and gives a refusal that has no path yet this one. */
    static <T> T at(PathChain place, Supplier<T> work) {
        try {
            return work.get();
        } catch (MappingException e) {
            throw e;
        } catch (IllegalArgumentException
                | NoSuchElementException
                | IndexOutOfBoundsException
                | ArithmeticException e) {
            throw new MappingException(String.valueOf(e.getMessage()), place, e);
        }
    }

    /** What is wrong. */
    public String problem() {
        return problem;
    }

    /** Where it is. */
    public String path() {
        return path;
    }
}
