package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On the module path, a library is there only if some module asks for it. */
class ModulePathTest {
    /** The tests' own libraries, and those that would ask for SLF4J in the HDF5 connector's place. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "/(conformance/target|contracts/target|biocj-contracts|org/junit|net/jqwik|org/assertj|net/bytebuddy|com/code-intelligence"
                    + "|connectors/arrow|connector-arrow|org/apache/arrow|slf4j-nop)/");

    @Test
    void anHdf5FileGivesAReport(@TempDir Path folder) throws Exception {
        String modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty() && !LEFT_OUT.matcher(entry).find())
                .collect(Collectors.joining(File.pathSeparator));
        Path input = Project.ROOT.resolve("connectors/hdf5/src/test/resources/tenx.h5");
        String printed = Shell.run(
                folder,
                "CLASSPATH= \"$JAVA\" -XX:TieredStopAtLevel=1 -p '" + modules
                        + "' -m org.biocj.cli/org.biocj.cli.Main report '" + input + "' cells.html");
        assertThat(folder.resolve("cells.html")).as(printed).isNotEmptyFile();
    }
}
