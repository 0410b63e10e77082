package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sends other people's files through the command, and lets R judge what comes out. */
class RoundTripTest {
    @TempDir
    Path folder;

    @Test
    void theLiteralLayerKeepsEveryByte() throws Exception {
        try (CommandPipe command = new CommandPipe(folder)) {
            assertThat(judge(command.script(), "literal", Corpus.cases(), Corpus.path("corpus")))
                    .contains(" 0 failed");
        }
    }

    @Test
    void currentLayoutsComeBackIdentical() throws Exception {
        try (CommandPipe command = new CommandPipe(folder)) {
            assertThat(judge(command.script(), "same", Corpus.cases(), Corpus.path("corpus/peers")))
                    .contains(" 0 failed");
        }
    }

    /** Through the launcher and the packaged jar. */
    @Test
    void subsetsEqualThoseOfR() {
        assertThat(judge(
                        Project.ROOT.resolve("biocj"),
                        "subset",
                        Corpus.cases().resolve("bioc"),
                        Corpus.path("corpus/wild")))
                .contains(" 0 failed");
    }

    @Test
    void editsAreRightOrSayWhatTheyLost() throws Exception {
        try (CommandPipe command = new CommandPipe(folder)) {
            assertThat(R.runScript(
                            Corpus.path("tools/judge-edits.R"),
                            Map.of("BIOCJ", command.script().toString()),
                            Corpus.path("cases/edits.R")))
                    .contains(" 0 failed");
        }
    }

    private static String judge(Path command, String mode, Path... folders) {
        Prerequisite.tools("zstd");
        Object[] arguments = Stream.concat(Stream.of(mode), Stream.of(folders)).toArray();
        String report = R.runScript(Corpus.path("tools/roundtrip.R"), Map.of("BIOCJ", command.toString()), arguments);
        System.out.print(report.lines().reduce((earlier, later) -> later).orElseThrow() + "\n");
        return report;
    }
}
