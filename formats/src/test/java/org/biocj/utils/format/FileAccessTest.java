package org.biocj.utils.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.biocj.utils.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileAccessTest {
    @TempDir
    Path root;

    private Path home;
    private Path beside;
    private Path elsewhere;

    @BeforeEach
    void makeFiles() throws IOException {
        home = Files.createDirectory(root.resolve("home"));
        beside = Files.createFile(home.resolve("beside.h5"));
        elsewhere = Files.createFile(
                Files.createDirectories(root.resolve("other/deep")).resolve("elsewhere.h5"));
    }

    private Path resolve(String stored, Path... allowed) throws IOException {
        return new FileAccess(Optional.of(home), List.of(allowed)).resolve(stored);
    }

    @Test
    void aFileBesideStandsInForAnotherMachinesPath() throws IOException {
        assertThat(resolve("beside.h5")).isEqualTo(beside);
        assertThat(resolve("C:\\data\\beside.h5")).isEqualTo(beside);
    }

    @Test
    void onlyACopyStandsInForAFileThatIsThere() throws IOException {
        Path original = Files.copy(beside, root.resolve("beside.h5"));
        assertThat(resolve(original.toString())).isEqualTo(beside);

        Files.writeString(original, "other values");
        assertThat(Problem.of(catchThrowable(() -> resolve(original.toString())))
                        .kind())
                .isEqualTo(Problem.Kind.DOUBT);
        assertThat(resolve(original.toString(), root)).isEqualTo(original);
    }

    @Test
    void otherFoldersMustBeAllowed() throws IOException {
        assertThatIOException().isThrownBy(() -> resolve("../other/deep/elsewhere.h5"));
        assertThat(resolve("../other/deep/elsewhere.h5", root.resolve("other"))).isEqualTo(elsewhere);
    }

    @Test
    void aLinkIsJudgedByWhereItLeads() throws IOException {
        Files.createSymbolicLink(home.resolve("link.h5"), elsewhere);

        assertThatIOException().isThrownBy(() -> resolve("link.h5"));
    }
}
