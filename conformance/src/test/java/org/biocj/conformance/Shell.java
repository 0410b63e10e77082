package org.biocj.conformance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biocj.cli.Main;

/** Runs the command in JVMs of its own. */
final class Shell {
    private Shell() {}

    /** Runs a script in a folder, where {@code biocj} honours {@code $OPTIONS}, and gives all that it printed. */
    static String run(Path folder, String script) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "there is no shell");
        String command = "biocj() { $EXEC \"$JAVA\" -XX:TieredStopAtLevel=1" + " $OPTIONS " + Main.class.getName()
                + " \"$@\"; }\n";
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", command + script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return printed;
    }
}
