package org.biocj.conformance.wobbegong;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biocj.conformance.Prerequisite;
import org.biocj.conformance.Project;

/** Runs a script of conformance/judges. */
final class Node {
    private Node() {}

    static String run(String script, Object argument) throws IOException, InterruptedException {
        Path judges = Project.ROOT.resolve("conformance/judges");
        Prerequisite.require(
                Files.isDirectory(judges.resolve("node_modules/wobbegong")), "npm's wobbegong is not installed");
        Prerequisite.tools("node");
        Process node = new ProcessBuilder("node", judges.resolve(script).toString(), argument.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(node.waitFor()).as(printed).isZero();
        return printed;
    }
}
