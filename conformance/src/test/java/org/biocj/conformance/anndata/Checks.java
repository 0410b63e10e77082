package org.biocj.conformance.anndata;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.conformance.Command;
import org.biocj.conformance.hdf5.Python;
import org.junit.jupiter.api.DynamicTest;

/** Gathers checks for one run of {@code judge.py}, and makes a test of each. */
final class Checks {
    static final String SCRIPTS = "src/test/python/scverse/";

    private final Path list;
    private final List<String> lines = new ArrayList<>();
    private final List<DynamicTest> tests = new ArrayList<>();

    Checks(Path folder) {
        list = folder.resolve("checks");
    }

    /** Runs the command, and tells whether it succeeded. If not, a test of that name fails. */
    boolean run(String name, Object... arguments) {
        Command command = Command.run(arguments);
        if (command.exitCode() != 0) {
            tests.add(DynamicTest.dynamicTest(name, () -> fail(name + "\n" + command.err())));
        }
        return command.exitCode() == 0;
    }

    /** Adds a call of one of the script's functions: its name, then its arguments. */
    void add(String name, Object... call) {
        Path verdict = Path.of(list + "." + lines.size());
        lines.add(Stream.of(call).map(Object::toString).collect(Collectors.joining("\t")));
        tests.add(DynamicTest.dynamicTest(name, () -> {
            String faults = Files.readString(verdict);
            if (!faults.isEmpty()) {
                fail(name + "\n" + faults);
            }
        }));
    }

    Stream<DynamicTest> judge() throws IOException {
        Files.write(list, lines);
        Python.runCurrent("-B", SCRIPTS + "judge.py", list.toString());
        return tests.stream();
    }
}
