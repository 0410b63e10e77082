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
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * The examples of one page of a manual, with a folder to run them in. The page's {@code java} blocks are compiled as one
 * method, and what each prints is the {@code text} block that directly follows it. In a {@code console} block, what follows
 * a line "$ ./biocj ..." is its output.
 */
final class Examples {
    /** Its groups are the code and, if there is any, the output. */
    static final Pattern JAVA = Pattern.compile("(?ms)^```java\\n(.*?)^```\\n(?:\\n```text\\n(.*?)^```\\n)?");

    static final Pattern CONSOLE = Pattern.compile("(?ms)^```console\\n(.*?)^```\\n");
    static final String PROMPT = "$ ./biocj ";

    private static final String END_OF_BLOCK = "\0";
    private static final List<String> JDK_PACKAGES =
            List.of("java.nio.file", "java.time", "java.time.temporal", "java.util", "java.util.stream");

    private final Path folder;

    /** Makes a new folder in the scratch folder, with a copy of the data of the checkout that the page is from. */
    Examples(Path checkout, Path scratch) throws IOException {
        folder = Files.createTempDirectory(scratch, "page");
        Path data = Files.createDirectories(folder.resolve("examples/data"));
        try (Stream<Path> files = Files.list(checkout.resolve("examples/data"))) {
            for (Path file : files.toList()) {
                Files.copy(file, data.resolve(file.getFileName()));
            }
        }
    }

    /** The README and the pages of the manual, as paths within a checkout. */
    static List<String> pages(Path checkout) throws IOException {
        try (Stream<Path> files = Files.walk(checkout.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"),
                            files.map(file -> checkout.relativize(file).toString())
                                    .filter(file -> file.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    /** What each of the page's Java blocks prints. */
    List<String> runJava(String page) throws Exception {
        List<String> blocks =
                JAVA.matcher(page).results().map(block -> block.group(1)).toList();
        return blocks.isEmpty()
                ? List.of()
                : List.of(run(source(blocks), folder).split(END_OF_BLOCK, -1));
    }

    /** Runs a line that starts with the prompt. */
    Command runCommand(String line) {
        Command result = Command.run(Arrays.stream(
                        line.substring(PROMPT.length()).split(" +"))
                .map(word -> word.matches("examples/.*|.*\\.[A-Za-z][A-Za-z0-9]*") ? folder.resolve(word) : word)
                .toArray());
        return new Command(
                result.exitCode(),
                result.out().replace(folder + "/", ""),
                result.err().replace(folder + "/", ""));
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
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Examples.class.getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Page").getMethod("run", Path.class).invoke(null, folder);
        } finally {
            System.setOut(original);
        }
        return printed.toString(StandardCharsets.UTF_8).replace(folder + "/", "");
    }
}
