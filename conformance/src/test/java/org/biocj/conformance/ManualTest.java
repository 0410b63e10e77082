package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the {@link Examples} of the README and the manual, which must show all that they print. With
 * {@code -Dbiocj.updateManual=true} the pages are rewritten instead.
 */
class ManualTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyPageShowsWhatItsExamplesPrint() throws IOException {
        return Examples.pages(Project.ROOT).stream()
                .map(page -> DynamicTest.dynamicTest(page, () -> check(Project.ROOT.resolve(page))));
    }

    private void check(Path page) throws Exception {
        Examples examples = new Examples(Project.ROOT, scratch);
        String text = Files.readString(page);
        String expected = withCommandOutput(withJavaOutput(text, examples), examples);
        if (Boolean.getBoolean("biocj.updateManual")) {
            Files.writeString(page, expected);
        } else {
            assertThat(text).isEqualTo(expected);
        }
    }

    private static String withJavaOutput(String page, Examples examples) throws Exception {
        Iterator<String> outputs = examples.runJava(page).iterator();
        return Examples.JAVA.matcher(page).replaceAll(block -> {
            String output = outputs.next();
            return Matcher.quoteReplacement("```java\n" + block.group(1) + "```\n"
                    + (output.isEmpty() ? "" : "\n```text\n" + output + "```\n"));
        });
    }

    private static String withCommandOutput(String page, Examples examples) {
        return Examples.CONSOLE
                .matcher(page)
                .replaceAll(block -> Matcher.quoteReplacement(block.group(1)
                        .lines()
                        .filter(line -> line.startsWith(Examples.PROMPT))
                        .map(line -> {
                            Command result = examples.runCommand(line);
                            return line + "\n" + result.err() + result.out();
                        })
                        .collect(Collectors.joining("", "```console\n", "```\n"))));
    }
}
