package org.biocj.rds.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelayedArithmeticTest {
    private static NamedList read(String name) throws IOException {
        return Rds.read(Path.of("src/test/resources/matrix", name + ".rds"), NamedList.class);
    }

    @TestFactory
    Stream<DynamicTest> everyOperationGivesWhatRGives() throws IOException {
        NamedList delayed = read("arithmetic");
        NamedList meanings = read("arithmetic-meanings");
        return IntStream.range(0, delayed.length())
                .mapToObj(delayed.names()::get)
                .map(code ->
                        DynamicTest.dynamicTest(code, () -> check(code, delayed.get(code, Matrix.class), meanings)));
    }

    private static void check(String code, Matrix actual, NamedList meanings) {
        Matrix expected = meanings.get("values", NamedList.class).get(code, Matrix.class);
        assertThat(actual.valueType()).as(code).isEqualTo(expected.valueType());
        assertThat(actual.isSparse())
                .as(code)
                .isEqualTo(meanings.get("sparse", StringList.class).asList().contains(code));
        assertThat(actual.rowNames().values())
                .isEqualTo(meanings.get("rows", NamedList.class).get(code, StringList.class));
        assertThat(actual.columnNames().values())
                .isEqualTo(meanings.get("columns", NamedList.class).get(code, StringList.class));
        Matrix realized = actual.realize();
        for (int row = 0; row < expected.rowCount(); row++) {
            for (int column = 0; column < expected.columnCount(); column++) {
                String place = code + " at " + row + ", " + column;
                double cell = MatrixSlots.cell(expected, row, column);
                checkCell(place, MatrixSlots.cell(realized, row, column), cell);
                checkCell(place, actual.row(row).getOrElse(column, DoubleList.MISSING), cell);
            }
        }
    }

    private static void checkCell(String place, double actual, double expected) {
        assertThat(DoubleList.isMissingValue(actual)).as(place).isEqualTo(DoubleList.isMissingValue(expected));
        if (Double.isNaN(expected)) {
            assertThat(actual).as(place).isNaN();
        } else {
            double slack = expected == Math.rint(expected) && Math.abs(expected) < 1e12 ? 0 : 1e-12;
            assertThat(actual)
                    .as(place)
                    .isCloseTo(expected, within(Double.isFinite(expected) ? slack * Math.abs(expected) : 0));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cumulative     | the call of "cumsum" in its DelayedUnaryIsoOpStack
            distribution   | "dnorm"
            text           | "storage.mode<-"
            complex        | "+"
            shadowed       | "log"
            shadowedLookUp | "+"
            workspace      | "log"
            otherPackage   | "log"
            nested         | "log"
            reordered      | "log"
            ignoresBlock   | "log"
            recycled       | "+"
            classed        | "+"
            unforced       | the function in its DelayedUnaryIsoOpStack
            ring           | "log"
            tall           | more than 100 functions
            """)
    void anythingElseNamesWhatStoppedIt(String name, String cause) throws IOException {
        Matrix matrix = read("arithmetic-valueless").get(name, Matrix.class);
        assertThatThrownBy(() -> matrix.get(0, 0))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining(cause);
    }
}
