package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the sources to what docs/architecture.md says of cycles, by their imports. */
class PackageCyclesTest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([a-z0-9.]+);");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?(org\\.biocj[a-z0-9.]*)\\.[A-Z]");

    @Test
    void noPackagesNeedEachOther() throws IOException {
        Map<String, Set<String>> needs = imports();

        assertThat(reachable("org.biocj.experiments", needs)).contains("org.biocj.matrix.store");
        assertThat(needs.keySet().stream().filter(name -> reachable(name, needs).contains(name)))
                .isEmpty();
    }

    private static Map<String, Set<String>> imports() throws IOException {
        Map<String, Set<String>> needs = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Project.ROOT)) {
            for (Path file : files.filter(PackageCyclesTest::isMainSource).toList()) {
                String text = Files.readString(file);
                PACKAGE.matcher(text)
                        .results()
                        .findFirst()
                        .ifPresent(own -> IMPORT.matcher(text)
                                .results()
                                .map(other -> other.group(1))
                                .filter(other -> !other.equals(own.group(1)))
                                .forEach(needs.computeIfAbsent(own.group(1), unused -> new TreeSet<>())::add));
            }
        }
        return needs;
    }

    private static boolean isMainSource(Path file) {
        return file.toString().replace('\\', '/').matches(".*/src/main/java/.*\\.java");
    }

    private static Set<String> reachable(String start, Map<String, Set<String>> needs) {
        Set<String> reached = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(Set.of(start));
        while (!open.isEmpty()) {
            needs.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }
}
