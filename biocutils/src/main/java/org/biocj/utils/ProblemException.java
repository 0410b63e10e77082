package org.biocj.utils;

import org.jspecify.annotations.Nullable;

/** An operation stopped rather than give a result that may be wrong. {@link #problem} says why, and what would help. */
public class ProblemException extends IllegalArgumentException implements Problem.Carrier {
    private static final long serialVersionUID = 1;

    private final Problem problem;

    /** For a problem, and the exception that showed it, if there was one. */
    public ProblemException(Problem problem, @Nullable Throwable cause) {
        super(problem.toString(), cause);
        this.problem = problem;
    }

    @Override
    public Problem problem() {
        return problem;
    }
}
