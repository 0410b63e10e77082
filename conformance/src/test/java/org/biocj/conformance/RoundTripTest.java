package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sends other people's files through the packaged command, and lets R judge what comes out. */
class RoundTripTest {
    @Test
    void theLiteralLayerKeepsEveryByte() {
        assertThat(judge("literal", Corpus.cases(), Corpus.path("corpus"))).contains(" 0 failed");
    }

    @Test
    void currentLayoutsComeBackIdentical() {
        assertThat(judge("same", Corpus.cases(), Corpus.path("corpus/peers"))).contains(" 0 failed");
    }

    @Test
    void subsetsEqualThoseOfR(@TempDir Path folder) throws IOException {
        for (Path file : Corpus.filesUnder(Corpus.path("corpus/wild"))) {
            // R compares values, and those of this file lie in HDF5.
            if (!file.endsWith("se.rds")) {
                Files.copy(file, folder.resolve(file.getParent().getFileName() + "-" + file.getFileName()));
            }
        }
        assertThat(judge("subset", Corpus.cases().resolve("bioc"), folder)).contains(" 0 failed");
    }

    static String judge(String mode, Path... folders) {
        Object[] arguments = Stream.concat(Stream.of(mode), Stream.of(folders)).toArray();
        String report = R.runScript(
                Corpus.path("tools/roundtrip.R"),
                Map.of("BIOCJ", Project.ROOT.resolve("biocj").toString()),
                arguments);
        System.out.print(report.lines().reduce((earlier, later) -> later).orElseThrow() + "\n");
        return report;
    }
}
