package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Problem;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarketCommentsTest {
    private static final String BANNER = "%%MatrixMarket matrix coordinate integer general\n";
    private static final String ENTRIES = "1 1 1\n1 1 3\n";

    @TempDir
    Path folder;

    @Test
    void aFileWithACommentIsNotReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("a.mtx"), BANNER + "% from run 7\n" + ENTRIES);
        Matrix matrix = Formats.read(file, Matrix.class);

        assertThat(Problem.of(catchThrowable(() -> Formats.write(matrix, file))).kind())
                .isEqualTo(Problem.Kind.LOSS);
    }

    @Test
    void anEmptyCommentIsNothingToLose() throws IOException {
        Path file = Files.writeString(folder.resolve("a.mtx"), BANNER + "%\n" + ENTRIES);
        Formats.write(Formats.read(file, Matrix.class), file);

        assertThat(file).hasContent(BANNER + ENTRIES);
    }
}
