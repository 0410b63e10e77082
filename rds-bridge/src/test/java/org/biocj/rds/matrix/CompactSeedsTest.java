package org.biocj.rds.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.NamedList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CompactSeedsTest {
    private static NamedList read(String name) throws IOException {
        return Rds.read(Path.of("src/test/resources/matrix", name + ".rds"), NamedList.class);
    }

    @TestFactory
    Stream<DynamicTest> eachMeansWhatRSays() throws IOException {
        NamedList seeds = read("seeds");
        NamedList meanings = read("seeds-meanings");
        return IntStream.range(0, seeds.length())
                .mapToObj(seeds.names()::get)
                .map(code -> DynamicTest.dynamicTest(code, () -> {
                    Matrix actual = seeds.get(code, Matrix.class);
                    Matrix expected = meanings.get(code, Matrix.class);
                    assertThat(DenseMatrix.copyOf(actual)).as(code).isEqualTo(expected);
                    for (int row = 0; row < expected.rowCount(); row++) {
                        assertThat(actual.row(row)).as(code).isEqualTo(expected.row(row));
                    }
                    Subscript block = Subscript.positions(1);
                    assertThat(DenseMatrix.copyOf(actual.transpose().subsetRows(block)))
                            .as(code)
                            .isEqualTo(DenseMatrix.copyOf(expected.transpose().subsetRows(block)));
                }));
    }

    @Test
    void untouchedOnesAreWrittenAsTheyWere(@TempDir Path folder) throws IOException {
        Rds.write(read("seeds"), folder.resolve("again.rds"));
        NamedList again = Rds.read(folder.resolve("again.rds"), NamedList.class);
        for (String name : List.of("coo", "na", "RleArray(runs, 3:4, dimnames(m))", "put(i, , 2, value = 7:9)")) {
            assertThat(again.get(name, DelayedMatrix.class))
                    .isEqualTo(read("seeds").get(name, Matrix.class));
        }
    }

    @Test
    void aSubsetIsWrittenWithItsValuesAndNoLoss(@TempDir Path folder) throws IOException {
        List<String> losses = new ArrayList<>();
        for (String name : List.of("coo", "earlyCoo", "na")) {
            Subscript rows = Subscript.positions(2, 0);
            Matrix part = read("seeds").get(name, Matrix.class).subsetRows(rows);
            Rds.write(part, folder.resolve("part.rds"), RdsOptions.defaults().withWarnings(losses::add));
            assertThat(Rds.read(folder.resolve("part.rds"), Matrix.class).toDoubleRows(-9))
                    .isEqualTo(read("seeds-meanings")
                            .get(name, Matrix.class)
                            .subsetRows(rows)
                            .toDoubleRows(-9));
        }
        assertThat(losses).isEmpty();
    }

    @Test
    void runsAreNotExpanded() throws IOException {
        Matrix matrix = read("seeds-odd").get("long", Matrix.class);
        assertThat(matrix.get((1 << 16) - 1, (3 << 14) - 1)).isEqualTo(3);
        assertThat(matrix.get(0, 3 << 14)).isEqualTo(4);
    }

    @Test
    void aFewAssignedCellsLeaveAMatrixSparse() throws IOException {
        assertThat(read("seeds").get("put(s, 2, 2, value = 9)", Matrix.class).isSparse())
                .isTrue();
    }

    @Test
    void textHasNoValues() throws IOException {
        for (String name : List.of("text", "textAssigned")) {
            Matrix matrix = read("seeds-odd").get(name, Matrix.class);
            assertThatThrownBy(() -> matrix.get(0, 0)).hasMessageContaining("not booleans, integers or doubles");
        }
    }
}
