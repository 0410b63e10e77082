package org.biocj.utils.format.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AtomicFolderTest {
    private static final AtomicFolder WRITER = new AtomicFolder(
            "test", folder -> Files.exists(folder.resolve("data")), Pattern.compile("data|more|\\d+/"));

    private Path target;

    @BeforeEach
    void writeEarlier(@TempDir Path parent) throws IOException {
        target = parent.resolve("x");
        write("earlier");
    }

    @Test
    void theFolderAndItsFilesKeepTheirModes() throws IOException {
        setMode(target, "rwx------");
        setMode(target.resolve("data"), "rw-------");
        WRITER.write(target, draft -> {
            assertThat(mode(draft)).isEqualTo("rwx------");
            Files.writeString(draft.resolve("data"), "later");
        });
        assertThat(target.resolve("data")).hasContent("later");
        assertThat(mode(target)).isEqualTo("rwx------");
        assertThat(mode(target.resolve("data"))).isEqualTo("rw-------");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "data"})
    void whatIsWriteProtectedStaysUnlessRootWrites(String name) throws IOException {
        setMode(target.resolve(name), "r-xr-xr-x");
        if (Files.isWritable(target.resolve(name))) {
            write("later");
            assertThat(mode(target.resolve(name))).isEqualTo("r-xr-xr-x");
        } else {
            assertThatThrownBy(() -> write("later")).isInstanceOf(AccessDeniedException.class);
            assertThat(target.resolve("data")).hasContent("earlier");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"notes.txt", ".hidden", "2024", "1/notes.txt", "more/data"})
    void anotherFileIsNeverDeleted(String name) throws IOException {
        Path other = target.resolve(name);
        Files.createDirectories(other.getParent());
        Files.writeString(other, "mine");
        assertThatThrownBy(() -> write("later")).hasMessageContaining("is not replaced");
        assertThat(other).hasContent("mine");
    }

    private void write(String content) throws IOException {
        WRITER.write(target, draft -> Files.writeString(draft.resolve("data"), content));
    }

    private static void setMode(Path path, String mode) throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
