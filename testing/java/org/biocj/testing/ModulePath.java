package org.biocj.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a program in a JVM of its own, with the libraries of the module under test as modules. */
public final class ModulePath {
    private static final Pattern FOR_TESTS = Pattern.compile(
            "/(test-classes|contracts/target|biocj-contracts|junit|opentest4j|apiguardian|assertj|bytebuddy|jqwik|surefire)\\b");

    private ModulePath() {}

    /** The module under test, and all that Maven gives to a program that depends on it. */
    public static List<Path> entries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty()
                        && !FOR_TESTS.matcher(entry.replace('\\', '/')).find())
                .map(Path::of)
                .toList();
    }

    /** What the program prints. It must succeed. */
    public static String run(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--module-path",
                entries().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
        command.addAll(List.of(arguments));
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int exitCode = process.waitFor();
        assertThat(exitCode).as(Files.readString(errors)).isZero();
        return printed;
    }
}
