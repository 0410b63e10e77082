package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the {@link Examples} of the release that {@code -Dbiocj.released} names against today's code. Their standard output
 * and their success or failure are promised, but not the wording of warnings, notes and errors.
 */
class ReleasedManualTest {
    /** What an example prints here in place of an error's message. It matches any line. */
    private static final String ANY_MESSAGE = "(a message)";

    @TempDir
    static Path release;

    @TempDir
    Path scratch;

    /** An entry of breaks.txt, whose head explains the format. */
    private record Break(String entry) {
        private static final Pattern EDIT = Pattern.compile("(?m)^- (.*\\n)((?:\\+ .*\\n)*)");

        static List<Break> all() throws IOException {
            String list = Files.readString(Path.of("src/test/resources/released/breaks.txt"));
            return Stream.of(list.split("(?m)^\\n"))
                    .filter(entry -> !entry.startsWith("#"))
                    .map(Break::new)
                    .toList();
        }

        String field(String name) {
            String start = name + ": ";
            return entry.lines()
                    .filter(line -> line.startsWith(start))
                    .findFirst()
                    .orElseThrow()
                    .substring(start.length());
        }

        String upgrade(String page) {
            String upgraded = page;
            for (MatchResult edit : EDIT.matcher(entry).results().toList()) {
                assertThat(page).contains("\n" + edit.group(1));
                upgraded = upgraded.replace(
                        "\n" + edit.group(1), "\n" + edit.group(2).replaceAll("(?m)^\\+ ", ""));
            }
            return upgraded;
        }
    }

    @BeforeAll
    static void takeTheReleaseFromGit() throws IOException, InterruptedException {
        String commit = System.getProperty("biocj.released", "");
        if (commit.isEmpty()) {
            System.out.println("Skipped: no release is named: set -Dbiocj.released");
        }
        assumeTrue(!commit.isEmpty());
        String archive = release.resolve("manual.tar").toString();
        run("git", "archive", "--output", archive, commit, "README.md", "docs", "examples/data");
        run("tar", "-xf", archive, "-C", release.toString());
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(Project.ROOT.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
    }

    @TestFactory
    Stream<DynamicTest> everyExampleWorksButForTheListedBreaks() throws IOException {
        List<Break> breaks = Break.all();
        return Examples.pages(release).stream()
                .map(page -> DynamicTest.dynamicTest(page, () -> check(upgraded(page, breaks))));
    }

    @TestFactory
    Stream<DynamicTest> everyListedBreakOccursAndHasItsUpgradeStep() throws IOException {
        List<Break> breaks = Break.all();
        return breaks.stream()
                .map(listed -> DynamicTest.dynamicTest(listed.field("step"), () -> {
                    assertThat(Files.readString(Project.ROOT.resolve("CHANGELOG.md")))
                            .contains(listed.field("step"));
                    String page = upgraded(
                            listed.field("page"),
                            breaks.stream()
                                    .filter(other -> !other.equals(listed))
                                    .toList());
                    assertThatThrownBy(() -> check(page), "the page works without this upgrade");
                }));
    }

    private static String upgraded(String page, List<Break> breaks) throws IOException {
        String text = Files.readString(release.resolve(page));
        for (Break listed : breaks) {
            text = listed.field("page").equals(page) ? listed.upgrade(text) : text;
        }
        return text;
    }

    private void check(String page) throws Exception {
        Examples examples = new Examples(release, scratch);
        Iterator<String> outputs = examples.runJava(
                        page.replace("println(e.getMessage())", "println(\"" + ANY_MESSAGE + "\")"))
                .iterator();
        for (MatchResult block : Examples.JAVA.matcher(page).results().toList()) {
            String printed = outputs.next();
            String pattern = Stream.of(printed.split(Pattern.quote(ANY_MESSAGE), -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".+"));
            assertThat(Objects.requireNonNullElse(block.group(2), ""))
                    .as(block.group(1))
                    .matches(pattern);
        }
        for (MatchResult block : Examples.CONSOLE.matcher(page).results().toList()) {
            Stream.of(block.group(1).split("(?m)^(?=\\$ )"))
                    .filter(session -> session.startsWith(Examples.PROMPT))
                    .forEach(session -> checkCommand(session.lines().toList(), examples));
        }
    }

    /** The first line is the command. Of the others, those that start with "biocj: " went to standard error. */
    private static void checkCommand(List<String> shown, Examples examples) {
        String command = shown.get(0);
        Command result = examples.runCommand(command);
        boolean fails = shown.stream().anyMatch(line -> line.matches("biocj: (?!warning: |note: ).*"));
        assertThat(result.exitCode() != 0)
                .as("%s fails%n%s", command, result.err())
                .isEqualTo(fails);

        // After its first line, the summary of an analysis consists of notes.
        long promised = command.startsWith(Examples.PROMPT + "analyze") ? 1 : Long.MAX_VALUE;
        assertThat(result.out().lines().limit(promised))
                .as(command)
                .containsExactlyElementsOf(shown.stream()
                        .skip(1)
                        .filter(line -> !line.startsWith("biocj: "))
                        .limit(promised)
                        .toList());
    }
}
