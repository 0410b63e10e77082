package org.biocj.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Problem;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplacingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"schema\": {\"fields\": [{\"name\": \"a\", \"description\": \"mm\"}]}, \"data\": [{\"a\": 1}]}",
                "[{\"a\": [1, 2]}, {\"a\": 3}]"
            })
    void aFileThatIsReadInAnotherShapeIsNotReplaced(String json, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), json);
        BiocFrame frame = Formats.read(file, BiocFrame.class);

        assertThat(Problem.of(catchThrowable(() -> Formats.write(frame, file))).kind())
                .isEqualTo(Problem.Kind.LOSS);
        assertThat(file).hasContent(json);
    }
}
