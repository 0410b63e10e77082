package org.biocj.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.FormatOptions;
import org.junit.jupiter.api.Test;

class MatrixMarketWriterTest {
    @Test
    void entriesOfManyBlocksKeepTheirOrderAndTellMissingFromNaN() throws IOException {
        double[] kinds = {DoubleList.MISSING, Double.NaN, 2, 0.25};
        List<String> spelt = List.of("NA", "NaN", "2", "0.25");
        DoubleList values = DoubleList.of(
                IntStream.range(0, 40_000).mapToDouble(i -> kinds[i % 4]).toArray());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        MatrixMarketWriter.write(DenseMatrix.of(40_000, 1, values), bytes, FormatOptions.defaults());
        assertEquals(
                IntStream.range(0, 40_000)
                        .mapToObj(i -> (i + 1) + " 1 " + spelt.get(i % 4))
                        .toList(),
                bytes.toString(StandardCharsets.UTF_8).lines().skip(2).toList());
    }
}
