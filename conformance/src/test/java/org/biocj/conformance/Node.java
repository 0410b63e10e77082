package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs a script of conformance/judges. */
public final class Node {
    private Node() {}

    /** Gives what the script printed. The test is skipped without node, or the npm package that the script needs. */
    public static String run(String script, String npmPackage, Object argument)
            throws IOException, InterruptedException {
        Path judges = Project.ROOT.resolve("conformance/judges");
        Prerequisite.require(
                Files.isDirectory(judges.resolve("node_modules/" + npmPackage)),
                "npm's " + npmPackage + " is not installed");
        Prerequisite.tools("node");
        Process node = new ProcessBuilder("node", judges.resolve(script).toString(), argument.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(node.waitFor()).as(printed).isZero();
        return printed;
    }
}
