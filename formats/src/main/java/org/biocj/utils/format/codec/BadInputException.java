package org.biocj.utils.format.codec;

import java.io.IOException;

/** A fault in the input, thrown where its place is not known. The parser adds the offset and the path. */
public final class BadInputException extends IOException {
    private static final long serialVersionUID = 1L;

    /** States the fault. */
    public BadInputException(String problem) {
        super(problem);
    }

    BadInputException(String problem, Throwable cause) {
        super(problem, cause);
    }
}
