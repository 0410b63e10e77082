package org.biocj.singlecell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.DoubleList;
import org.junit.jupiter.api.function.Executable;

/** The inputs and answers that {@code testing/record-scran.mjs} recorded from scran.js. */
final class ScranAnswers {
    static final Path FOLDER = Path.of("src/test/resources/scran");
    private static final List<String> LINES = read();

    private ScranAnswers() {}

    private static List<String> read() {
        try {
            return Files.readAllLines(FOLDER.resolve("answers.txt"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double[] numbers(String name) {
        String line = LINES.stream()
                .filter(each -> each.startsWith(name + " "))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(line.split(" "))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** A column for each cell. */
    static DenseMatrix matrix(String name, int rowCount) {
        double[] values = numbers(name);
        return DenseMatrix.of(rowCount, values.length / rowCount, DoubleList.adopt(values));
    }

    static double[] plain(DoubleList values) {
        return IntStream.range(0, values.length())
                .mapToDouble(i -> values.getOrElse(i, Double.NaN))
                .toArray();
    }

    static void expect(String name, DoubleList values) {
        assertArrayEquals(numbers(name), plain(values), 1e-8, name);
    }

    /** The matrix has a row for each cell. */
    static void expect(String name, Matrix values) {
        expect(
                name,
                DoubleList.adopt(Arrays.stream(values.toDoubleRows())
                        .flatMapToDouble(Arrays::stream)
                        .toArray()));
    }

    static void refuses(String cause, Executable call) {
        String message = String.valueOf(assertThrows(Exception.class, call).getMessage());
        assertTrue(message.contains(cause), message);
    }
}
