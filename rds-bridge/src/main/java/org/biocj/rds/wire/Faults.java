package org.biocj.rds.wire;

import java.io.IOException;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;

/** Faults of the input are thrown where their place is not known, and get it on the way out. */
final class Faults {
    private Faults() {}

    static BadFileException limit(String cause) {
        return new BadFileException(Problem.of(Problem.Kind.LIMIT, cause));
    }

    static BadFileException unsupported(String cause) {
        return new BadFileException(Problem.of(Problem.Kind.UNSUPPORTED, cause));
    }

    /** A fault of the input with its place. One that has a place, or is a failure to read at all, stays as it is. */
    static IOException located(IOException fault, long offset, String path) {
        return fault instanceof Problem.Carrier && !(fault instanceof RdsFormatException)
                ? new RdsFormatException(Problem.of(fault), offset, path, fault.getCause())
                : fault;
    }

    static RdsFormatException outOfMemory(String what, long offset, OutOfMemoryError error) {
        return new RdsFormatException(MemoryBudget.exceededBy(what), offset, "", error);
    }
}
