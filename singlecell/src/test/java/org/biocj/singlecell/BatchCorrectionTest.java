package org.biocj.singlecell;

import static org.biocj.singlecell.ScranAnswers.expect;
import static org.biocj.singlecell.ScranAnswers.refuses;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;

class BatchCorrectionTest {
    private static final BatchCorrection USUAL = BatchCorrection.defaults();

    @Test
    void agreesWithScranJs() {
        Matrix components = ScranAnswers.matrix("components", 3).transpose();
        IntegerList batch = IntegerList.adopt(Arrays.stream(ScranAnswers.numbers("batch"))
                .mapToInt(b -> (int) b)
                .toArray());
        expect("corrected", USUAL.withExactSearch().correct(components, batch));
        expect(
                "corrected.tuned",
                USUAL.withNeighbors(6)
                        .withDeviations(1)
                        .withTrimming(1, 0.4)
                        .withReference("0")
                        .correct(components, batch));
    }

    /** Enough cells for the approximate search. */
    @Test
    void mixesBatchesAndKeepsTypesOnAnyThreads() {
        Random random = new Random(1);
        double[][] rows = new double[6300][6];
        for (int cell = 0; cell < rows.length; cell++) {
            Arrays.setAll(rows[cell], d -> random.nextGaussian());
            rows[cell][0] += 20 * (cell % 2);
            rows[cell][1 + cell % 3] += 7;
        }
        Matrix components = DenseMatrix.fromRows(rows);
        Factor batch = Bioc.repeat(Factor.of("a", "b", "c"), 2100);
        DenseMatrix corrected = Parallel.onThreads(3, () -> USUAL.correct(components, batch));
        assertEquals(Parallel.onThreads(1, () -> USUAL.correct(components, batch)), corrected);
        Neighbors near = NeighborIndex.exact(corrected).neighbors(1);
        assertTrue(IntStream.range(0, 6300).allMatch(cell -> near.position(cell, 0) % 2 == cell % 2));
        assertTrue(IntStream.range(0, 6300)
                        .filter(cell -> near.position(cell, 0) % 3 == cell % 3)
                        .count()
                < 6300 / 2);
    }

    @Test
    void oddInputs() {
        DenseMatrix twins = DenseMatrix.fromRows(new double[][] {{1, 2}, {1, 2}, {1, 2}, {5, 9}});
        assertEquals(twins, USUAL.correct(twins, Factor.of("a", "a", "a", "a")));
        assertArrayEquals(
                new double[] {1, 2},
                USUAL.correct(twins, Factor.of("a", "a", "a", "b")).toDoubleRows()[3]);
        refuses("cell 1 has no group", () -> USUAL.correct(twins, Factor.of("a", null, "a", "b")));
        refuses(
                "row 3, column 1",
                () -> USUAL.correct(twins.map(x -> x == 9 ? Double.NaN : x), Factor.of("a", "a", "b", "b")));
        refuses("\"c\"", () -> USUAL.withReference("c").correct(twins, Factor.of("a", "a", "b", "b")));
    }
}
