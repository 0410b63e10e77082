package org.biocj.rds.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.literal.RS4;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixMappingsTest {
    private static <T> T read(String name, Class<T> type) throws IOException {
        return Rds.read(Path.of("src/test/resources/matrix", name + ".rds"), type);
    }

    @ParameterizedTest
    @ValueSource(strings = {"current", "later", "old"})
    void everyClassMeansWhatRSays(String file) throws IOException {
        NamedList meanings = read("meanings", NamedList.class).get(file, NamedList.class);
        NamedList matrices = read(file, NamedList.class);
        assertThat(matrices.names()).isEqualTo(meanings.names());
        for (int i = 0; i < matrices.length(); i++) {
            assertThat(DenseMatrix.copyOf(matrices.get(i, Matrix.class)))
                    .as(matrices.names().get(i))
                    .isEqualTo(meanings.get(i, Matrix.class));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            triangle    | only the lower triangle is stored
            diagonal    | a unit diagonal is not stored
            square      | the size is 2 x 8, but must be square
            huge        | slot x has 10 values
            triplet     | an entry has row 9, but the matrix has 9 rows
            permutation | slot perm is no permutation
            leaf        | the leaf of column 0 has 1 value
            runs        | the runs hold 12 cells, but the sizes are [4, 4]
            place       | an entry lies outside 1 to 4
            index       | dimension 0 has index 5, but 1 to 4 is expected
            """)
    void badStructureIsNamed(String part, String cause) {
        assertThatThrownBy(() -> read("bad-" + part, Object.class)).hasMessageContaining(cause);
    }

    @Test
    void columnsThatAreOnlyClaimedAreNotAllocated() throws IOException {
        assertThat(read("bad-wide", Object.class)).isInstanceOf(RS4.class);
    }

    @Test
    void aLongChainOfBindingsWithoutValuesCanBeWritten(@TempDir Path folder) throws IOException {
        Matrix part = read("hdf5", Matrix.class);
        Matrix bound = part;
        for (int i = 1; i < 10_000; i++) {
            bound = Bioc.combineColumns(bound, part);
        }
        Rds.write(bound, folder.resolve("bound.rds"));
        assertThat(Rds.read(folder.resolve("bound.rds"), Matrix.class).columnCount())
                .isEqualTo(10_000 * part.columnCount());
    }

    @Test
    void alternatingEditsWithoutValuesCanBeWritten(@TempDir Path folder) throws IOException {
        Matrix part = read("hdf5", Matrix.class);
        Matrix edited = part;
        for (int i = 0; i < 10_000; i++) {
            edited = Bioc.combineColumns(edited, part).subsetColumns(Subscript.range(1, part.columnCount() + 1));
        }
        Rds.write(edited, folder.resolve("edited.rds"));
        assertThat(folder.resolve("edited.rds")).isNotEmptyFile();
    }

    @Test
    void onlyValuesFailWhereThereAreNone() throws IOException {
        Matrix matrix = read("hdf5", Matrix.class).subsetRows(Subscript.positions(2, 0));
        Matrix bound = Bioc.combineColumns(matrix, matrix).transpose();
        assertThat(bound.toString()).startsWith("<8 x 2> Matrix without values");
        assertThatThrownBy(() -> bound.get(0, 0))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("HDF5ArraySeed in the file \"absent.h5\"");
    }

    @Test
    void whatRodeOnADelayedMatrixIsNamedOnceItIsGone() throws IOException {
        DelayedMatrix read = read("current", NamedList.class).get("delayed", DelayedMatrix.class);
        Matrix noted = read.withExtras(Extras.of("payload", "note"));
        assertThat(List.of(
                        noted.subsetRows(Subscript.positions(1)),
                        noted.subsetColumns(Subscript.positions(1)),
                        noted.withRowNames(Names.of("w", "x", "y", "z")),
                        noted.transpose(),
                        noted.realize()))
                .allSatisfy(changed -> assertThat(Extras.on(changed).losses())
                        .singleElement()
                        .asString()
                        .startsWith("dropped note"));
    }

    @Test
    void anAssayWithoutDimensionsHasThoseOfItsExperiment() throws IOException {
        SummarizedExperiment subset =
                read("odd-assays", SummarizedExperiment.class).subsetRows(Subscript.range(0, 3));
        assertThat(subset.assay("list", Matrix.class).rowCount()).isEqualTo(3);
        assertThatThrownBy(() -> subset.assay("unknown", Matrix.class).row(0)).hasMessageContaining("Unknown");
    }
}
