package org.biocj.conformance;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** Something outside the project that a test needs. */
public final class Prerequisite {
    private Prerequisite() {}

    /** Skips the calling test when it is absent, or fails it under {@code -Dbiocj.strict=true}. */
    public static void require(boolean present, String whenAbsent) {
        if (Boolean.getBoolean("biocj.strict")) {
            assertTrue(present, whenAbsent);
        } else if (!present) {
            System.out.println("Skipped: " + whenAbsent);
            assumeTrue(false, whenAbsent);
        }
    }
}
