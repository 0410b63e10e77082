package org.biocj.conformance;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Something outside the project that a test needs. */
public final class Prerequisite {
    private Prerequisite() {}

    /** Skips the calling test when it is absent, or fails it under {@code -Dbiocj.strict=true}. */
    public static void require(boolean present, String whenAbsent) {
        if (isStrict()) {
            assertTrue(present, whenAbsent);
        } else if (!present) {
            System.out.println("Skipped: " + whenAbsent);
            assumeTrue(false, whenAbsent);
        }
    }

    /** Requires each of these programs to be on the path. */
    public static void tools(String... names) {
        for (String name : names) {
            require(isOnPath(name), name + " is not installed");
        }
    }

    static boolean isOnPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    static boolean isStrict() {
        return Boolean.getBoolean("biocj.strict");
    }
}
