package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of the README and the manual. A page's {@code java} blocks are compiled as one method, and what each
 * prints must be the {@code text} block that directly follows it. In a {@code console} block, what follows a line
 * "$ ./biocj ..." must be its output. With {@code -Dbiocj.updateManual=true} the pages are rewritten instead.
 */
class ManualTest {
    private static final Pattern JAVA = Pattern.compile("(?ms)^```java\\n(.*?)^```\\n(\\n```text\\n.*?^```\\n)?");
    private static final Pattern CONSOLE = Pattern.compile("(?ms)^```console\\n(.*?)^```\\n");
    private static final String END_OF_BLOCK = "\0";
    private static final List<String> JDK_PACKAGES =
            List.of("java.nio.file", "java.time", "java.time.temporal", "java.util", "java.util.stream");

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyPageShowsWhatItsExamplesPrint() throws IOException {
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve("docs"))) {
            List<Path> pages = Stream.concat(
                            Stream.of(Project.ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
            return pages.stream()
                    .map(page -> DynamicTest.dynamicTest(
                            Project.ROOT.relativize(page).toString(), () -> check(page)));
        }
    }

    private void check(Path page) throws Exception {
        Path folder = Files.createTempDirectory(scratch, "page");
        Path data = Files.createDirectories(folder.resolve("examples/data"));
        try (Stream<Path> files = Files.list(Project.EXAMPLE.getParent())) {
            for (Path file : files.toList()) {
                Files.copy(file, data.resolve(file.getFileName()));
            }
        }
        String text = Files.readString(page);
        String expected = withCommandOutput(withJavaOutput(text, folder), folder);
        if (Boolean.getBoolean("biocj.updateManual")) {
            Files.writeString(page, expected);
        } else {
            assertThat(text).isEqualTo(expected);
        }
    }

    private static String withJavaOutput(String page, Path folder) throws Exception {
        List<String> blocks =
                JAVA.matcher(page).results().map(block -> block.group(1)).toList();
        if (blocks.isEmpty()) {
            return page;
        }
        Iterator<String> outputs =
                List.of(run(source(blocks), folder).split(END_OF_BLOCK, -1)).iterator();
        return JAVA.matcher(page).replaceAll(block -> {
            String output = outputs.next();
            return Matcher.quoteReplacement("```java\n" + block.group(1) + "```\n"
                    + (output.isEmpty() ? "" : "\n```text\n" + output + "```\n"));
        });
    }

    static String source(List<String> blocks) throws IOException {
        StringBuilder imports = new StringBuilder();
        Stream.concat(JDK_PACKAGES.stream(), exportedPackages())
                .forEach(name -> imports.append("import " + name + ".*;\n"));
        StringBuilder body = new StringBuilder();
        for (String block : blocks) {
            block.lines()
                    .forEach(line -> (line.startsWith("import ") ? imports : body)
                            .append(line)
                            .append('\n'));
            body.append("System.out.print('\\0');\n");
        }
        return imports + "public class Page { public static void run(Path pageFolder) throws Exception {\n"
                + body.toString().replace("Path.of(", "pageFolder.resolve(") + "}}";
    }

    private static Stream<String> exportedPackages() throws IOException {
        Pattern export = Pattern.compile("exports ([a-z0-9.]+);");
        List<String> names = new ArrayList<>();
        try (Stream<Path> files =
                Files.find(Project.ROOT, 6, (file, attributes) -> file.endsWith("src/main/java/module-info.java"))) {
            for (Path file : files.toList()) {
                export.matcher(Files.readString(file)).results().forEach(found -> names.add(found.group(1)));
            }
        }
        return names.stream();
    }

    static String run(String source, Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("Page.java"), source);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int exitCode = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        printed,
                        printed,
                        "-proc:none",
                        "-Xlint:rawtypes,unchecked",
                        "-Werror",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertThat(exitCode).as(printed.toString(StandardCharsets.UTF_8)).isZero();
        printed.reset();
        PrintStream original = System.out;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, ManualTest.class.getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Page").getMethod("run", Path.class).invoke(null, folder);
        } finally {
            System.setOut(original);
        }
        return printed.toString(StandardCharsets.UTF_8).replace(folder + "/", "");
    }

    private static String withCommandOutput(String page, Path folder) {
        return CONSOLE.matcher(page)
                .replaceAll(block -> Matcher.quoteReplacement(block.group(1)
                        .lines()
                        .filter(line -> line.startsWith("$ ./biocj "))
                        .map(line -> line + "\n" + runCommand(line.substring("$ ./biocj ".length()), folder))
                        .collect(Collectors.joining("", "```console\n", "```\n"))));
    }

    private static String runCommand(String line, Path folder) {
        Command result = Command.run(Arrays.stream(line.split(" +"))
                .map(word -> word.matches("examples/.*|.*\\.[A-Za-z][A-Za-z0-9]*") ? folder.resolve(word) : word)
                .toArray());
        return (result.err() + result.out()).replace(folder + "/", "");
    }
}
