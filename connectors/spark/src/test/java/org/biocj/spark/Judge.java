package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs. As in the conformance tests, a test is skipped without R, unless -Dbiocj.strict=true. */
final class Judge {
    private static final int LACKS_PACKAGE = 77;

    private Judge() {}

    /** Runs R code in a folder, with these packages attached. It must not fail. */
    static void r(Path folder, String packages, String code) throws IOException, InterruptedException {
        require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "Rscript"))),
                "Rscript is not installed");
        Files.writeString(
                folder.resolve("judge.R"),
                "for (name in strsplit('" + packages
                        + "', ' ')[[1]]) if (!require(name, character.only = TRUE)) quit(status = " + LACKS_PACKAGE
                        + ")\n" + code);
        int status = run(
                folder,
                List.of("env", "R_NSIZE=12M", "R_VSIZE=512M", "LC_ALL=C.UTF-8", "Rscript", "--vanilla", "judge.R"));
        require(status != LACKS_PACKAGE, "R lacks one of " + packages);
        assertThat(status).as(output(folder)).isZero();
    }

    static int run(Path folder, List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("the end of " + command)
                    .isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    static String output(Path folder) throws IOException {
        return new String(Files.readAllBytes(folder.resolve("output.txt")), StandardCharsets.UTF_8);
    }

    private static void require(boolean present, String whenAbsent) {
        if (Boolean.getBoolean("biocj.strict")) {
            assertThat(present).as(whenAbsent).isTrue();
        } else if (!present) {
            System.out.println("Skipped: " + whenAbsent);
            assumeTrue(false, whenAbsent);
        }
    }
}
