package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each example in the Javadoc of the core modules. A comment after a declaration, as in
 * {@code int n = 1 + 1; // 2}, must be the variable's value. Examples may read "cells.rds" and "lm.rds".
 */
class JavadocExamplesTest {
    private static final List<String> MODULES = List.of(
            "biocutils",
            "biocframe",
            "compressedlists",
            "matrices",
            "ranges",
            "sequences",
            "experiments",
            "formats",
            "rds-bridge");
    private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\R(.*?) \\* }</pre>");
    private static final Pattern CLAIM = Pattern.compile("(?m)^\\S+ (\\w+) = .*; // (.*)$");

    @Test
    void everyExampleGivesTheValuesThatItStates(@TempDir Path folder) throws Exception {
        Files.copy(Project.EXAMPLE, folder.resolve("cells.rds"));
        Files.copy(Project.EXAMPLE.resolveSibling("model.rds"), folder.resolve("lm.rds"));
        StringBuilder program = new StringBuilder();
        List<String> stated = new ArrayList<>();
        for (Path source : sources()) {
            for (MatchResult example :
                    EXAMPLE.matcher(Files.readString(source)).results().toList()) {
                String code = example.group(1).replaceAll("(?m)^ *\\* ?", "");
                program.append("{\n").append(code);
                for (MatchResult claim : CLAIM.matcher(code).results().toList()) {
                    String label = source.getFileName() + ": " + claim.group(1) + " is ";
                    stated.add(label + claim.group(2));
                    program.append(
                            "System.out.println(\"%s\" + ((Object) %s instanceof AtomicList<?, ?> $ ? $.asList() : %2$s));\n"
                                    .formatted(label, claim.group(1)));
                }
                program.append("}\n");
            }
        }

        String printed = Examples.run(Examples.source(List.of(program.toString())), folder);

        assertThat(printed.trim().lines()).isNotEmpty().containsExactlyElementsOf(stated);
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(Project.ROOT.resolve(module).resolve("src/main/java"))) {
                files.filter(Files::isRegularFile).sorted().forEach(sources::add);
            }
        }
        return sources;
    }
}
