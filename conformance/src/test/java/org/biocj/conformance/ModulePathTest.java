package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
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

    private final String modules = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.isEmpty() && !LEFT_OUT.matcher(entry).find())
            .collect(Collectors.joining(File.pathSeparator));

    @Test
    void aGenomeAndTheAdaptersWork(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("ref.fa"), ">chr1\nAACG\n");
        Files.writeString(folder.resolve("Use.java"), """
                import org.biocj.io.hts.*;
                class Use {
                    public static void main(String[] none) throws Exception {
                        Genome genome = Genome.open(java.nio.file.Path.of("ref.fa"));
                        var sequences = Htsjdk.dictionary(genome.seqinfo()).getSequences();
                        System.out.print(genome.get(Htsjdk.ranges(sequences)).get(0));
                    }
                }
                """);
        assertThat(Shell.run(
                        folder,
                        "CLASSPATH= \"$JAVA\" -XX:TieredStopAtLevel=1 -p '" + modules
                                + "' --add-modules org.biocj.io.hts Use.java"))
                .isEqualTo("AACG");
    }

    @Test
    void anHdf5FileGivesAReport(@TempDir Path folder) throws Exception {
        Path input = Project.ROOT.resolve("connectors/hdf5/src/test/resources/tenx.h5");
        String printed = Shell.run(
                folder,
                "CLASSPATH= \"$JAVA\" -XX:TieredStopAtLevel=1 -p '" + modules
                        + "' -m org.biocj.cli/org.biocj.cli.Main report '" + input + "' cells.html");
        assertThat(folder.resolve("cells.html")).as(printed).isNotEmptyFile();
    }
}
