package org.biocj.utils.format.codec;

import java.io.IOException;
import org.biocj.utils.Problem;
import org.jspecify.annotations.Nullable;

/** A fault in a stream of bytes, thrown where its file and its place are not known. The reader adds them. */
public final class BadInputException extends IOException implements Problem.Carrier {
    private static final long serialVersionUID = 1L;

    private final Problem problem;

    /** States the damage. */
    public BadInputException(String damage) {
        this(Problem.of(Problem.Kind.DAMAGE, damage), null);
    }

    BadInputException(Problem problem, @Nullable Throwable cause) {
        super(problem.toString(), cause);
        this.problem = problem;
    }

    /** The data's header asks for more memory than a codec may have. */
    static BadInputException overLimit(String codec, Exception cause) {
        return new BadInputException(
                Problem.of(Problem.Kind.LIMIT, "the " + codec + " data needs a larger dictionary than the limit allows")
                        .withRemedy("decompress it first"),
                cause);
    }

    @Override
    public Problem problem() {
        return problem;
    }
}
