package org.biocj.io.arrow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartialReadTest {
    private static final FormatOptions PLAIN = FormatOptions.defaults();
    private static final int ROWS = 140_000;

    @TempDir
    Path folder;

    private Path written(BiocFrame frame, String name) throws IOException {
        Formats.write(frame, folder.resolve(name));
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.arrow", "a.arrows"})
    void chosenRowsAndColumnsAreThoseOfTheWholeFrame(String name) throws IOException {
        List<String> labels =
                IntegerList.range(0, ROWS).stream().mapToObj(i -> "r" + i).toList();
        BiocFrame whole = BiocFrame.builder()
                .column(
                        "f",
                        Factor.copyOf(labels.stream()
                                .map(label -> label.substring(0, 2))
                                .toList()))
                .column("n", IntegerList.range(0, ROWS))
                .rowNames(Names.copyOf(labels))
                .build();
        Path file = written(whole, name);

        for (Subscript rows : List.of(
                Subscript.range(65_535, 65_537),
                Subscript.range(0, 0),
                Subscript.positions(ROWS - 1, 65_536),
                Subscript.names("r70000"))) {
            for (Subscript columns : List.of(Subscript.names("n"), Subscript.positions(1, 0, 1))) {
                assertThat(Formats.read(
                                file, BiocFrame.class, PLAIN.withRows(rows).withColumns(columns)))
                        .isEqualTo(whole.subset(rows, columns));
            }
        }
        assertThatThrownBy(() -> Formats.read(file, BiocFrame.class, PLAIN.withColumns(Subscript.names("x"))))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("\"x\"");
    }

    @Test
    void onlyTheBatchesOfTheChosenRowsAreRead() throws IOException {
        Path file = written(
                BiocFrame.builder().column("n", IntegerList.range(0, ROWS)).build(), "a.arrow");
        byte[] bytes = Files.readAllBytes(file);
        bytes[100_000] ^= 1;
        Files.write(file, bytes);

        assertThat(Formats.read(file, BiocFrame.class, PLAIN.withRows(Subscript.range(70_000, 70_002)))
                        .columns())
                .containsExactly(IntegerList.of(70_000, 70_001));
        assertThatThrownBy(() -> Formats.read(file, BiocFrame.class))
                .hasMessageContaining("batch 1 does not match its checksum");
    }

    @Test
    void noFlippedBitGivesOtherValues() throws IOException {
        BiocFrame frame = BiocFrame.builder()
                .column("f", Factor.of("a", "b"))
                .column("x", DoubleList.of(1.5, 2))
                .rowNames(Names.of("p", "q"))
                .build();
        Path file = written(frame, "a.arrow");
        byte[] bytes = Files.readAllBytes(file);
        int refused = 0;
        for (int at = 0; at < bytes.length; at++) {
            byte[] flipped = bytes.clone();
            flipped[at] ^= (byte) (1 << (at % 8));
            Files.write(file, flipped);
            try {
                assertThat(Formats.read(file, BiocFrame.class))
                        .as("byte %d", at)
                        .isEqualTo(frame);
            } catch (IOException damage) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(bytes.length / 2);
    }
}
