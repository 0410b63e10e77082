package org.biocj.utils.format.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;

class TextOutputTest {
    private final List<String> warnings = new ArrayList<>();

    private String written(int threads, int count, IntFunction<String> lines) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        return Parallel.onThreads(threads, () -> {
            TextOutput.write(bytes, FormatOptions.defaults().withWarnings(warnings::add), out -> {
                out.put("top\n");
                out.putRows(count, 100, (from, to) -> (row, text) -> text.put(lines.apply(row)));
                out.put("end\n");
            });
            return bytes.toString(StandardCharsets.UTF_8);
        });
    }

    @Test
    void rowsComeInOrderHoweverLongTheyAre() throws IOException {
        IntFunction<String> lines = row -> row + "é".repeat(row / 100 == 20 ? 20_000 : row % 20) + "\n";
        String expected = IntStream.range(0, 9000).mapToObj(lines).collect(Collectors.joining("", "top\n", "end\n"));
        assertTrue(expected.equals(written(1, 9000, lines)));
        assertTrue(expected.equals(written(4, 9000, lines)));
        assertEquals(List.of(), warnings);
    }

    @Test
    void theFirstFailureIsThrown() {
        IntFunction<String> lines = row -> {
            if (row >= 1000) {
                throw new IllegalStateException("row " + row);
            }
            return "\n";
        };
        assertEquals(
                "row 1000",
                assertThrows(IllegalStateException.class, () -> written(4, 9000, lines))
                        .getMessage());
    }

    @Test
    void strayBytesAreWarnedOfOnce() throws IOException {
        assertEquals("top\n" + "?".repeat(2000) + "end\n", written(4, 2000, row -> "\uDCE9"));
        assertEquals(List.of(StrayBytes.WARNING), warnings);
    }
}
