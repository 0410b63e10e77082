package org.biocj.io.zarr;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.parallel.Parallel;

/** The errors of a store. Whoever knows the place adds it. */
final class Faults {
    /** The most bytes that one array of Java should take here. */
    static final int MOST_BYTES =
            (int) Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / 4);

    private Faults() {}

    static ProblemException damage(String text) {
        return Problem.of(Problem.Kind.DAMAGE, "the store is damaged: " + text).exception();
    }

    static ProblemException unsupported(String what) {
        return Problem.of(Problem.Kind.UNSUPPORTED, what + " is not read")
                .withRemedy("write the store anew with anndata's defaults")
                .exception();
    }

    /** A size that the store claims, if there is room for it. A product of sizes cannot overflow as a double. */
    static int affordable(String what, double bytes) {
        if (bytes > MOST_BYTES) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            what + " takes " + (long) bytes + " bytes, but the limit is " + MOST_BYTES
                                    + ": a quarter of Java's memory, and at most 2 GB")
                    .exception();
        }
        return (int) bytes;
    }

    /** Does work whose errors are about this place. */
    static <T> T at(String place, Parallel.Work<T, IOException> work) {
        try {
            return work.run();
        } catch (ProblemException e) {
            throw e.problem().place().isPresent()
                    ? e
                    : new ProblemException(e.problem().at(place), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
