package org.biocj.utils.format.files;

import java.io.IOException;
import org.biocj.utils.Problem;
import org.jspecify.annotations.Nullable;

/** A file is damaged, unsupported, past a limit, or has two readings. {@link #problem} says which, and what would help. */
public class BadFileException extends IOException implements Problem.Carrier {
    private static final long serialVersionUID = 1;

    private Problem problem;

    /** For a problem that a check found. */
    public BadFileException(Problem problem) {
        this(problem, null);
    }

    /** For a problem, and the exception that showed it, if there was one. */
    public BadFileException(Problem problem, @Nullable Throwable cause) {
        super(problem.toString(), cause);
        this.problem = problem;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    /** Names the file on the way out of a reader, which may have seen only a stream. An earlier name stays. */
    public void nameInput(String input) {
        problem = problem.in(input);
    }
}
