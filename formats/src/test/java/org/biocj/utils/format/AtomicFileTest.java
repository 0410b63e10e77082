package org.biocj.utils.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write('x');
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aFileThatIsSyncedOnTheWayIsStillAllOrNothing() throws IOException {
        Path file = folder.resolve("a");
        byte[] large = new byte[20 << 20];
        AtomicFile.write(file, out -> out.write(large));
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(large);
                    out.write(large);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasSize(large.length);
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void theOldFileCanBeReadWhileItIsReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        AtomicFile.write(file, out -> {
            out.write('+');
            Files.copy(file, out);
        });
        assertThat(file).hasContent("+old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsLinksAndKeepsPermissions() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        AtomicFile.write(link, out -> out.write('1'));
        Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-rw----"));
        AtomicFile.write(link, out -> out.write('2'));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("real")).hasContent("2");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void aMissingFolderIsReportedForTheTarget() {
        Path file = folder.resolve("missing").resolve("a");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {})).hasMessage(file + ": its folder does not exist");
    }
}
