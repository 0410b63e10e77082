package org.biocj.io.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartialReadTest {
    private static final FormatOptions PLAIN = FormatOptions.defaults().withWarnings(loss -> {});
    private static final Matrix COUNTS = DenseMatrix.fromRows(new int[][] {{1, 0, 9}, {2, 5, 0}})
            .withRowNames(Names.of("g1", "g2"))
            .withColumnNames(Names.of("a", "b", "c"));
    private static final SingleCellExperiment CELLS = SingleCellExperiment.of("counts", COUNTS)
            .withAssay("other", COUNTS)
            .withReducedDimension("PCA", DenseMatrix.fromRows(new double[][] {{1, 2}, {3, 4}, {5, 6}}))
            .withAlternativeExperiment("adt", SingleCellExperiment.of("counts", COUNTS))
            .withMetadata(
                    NamedList.builder().add("title", StringList.of("test")).build());

    @TempDir
    Path folder;

    private static void assertServed(Path file, String... parts) throws IOException {
        Object whole = Formats.read(file, Object.class, PLAIN);
        for (String part : parts) {
            FormatOptions options = PLAIN.withPart(part).withAssaysInMemory();
            assertThat(Formats.read(file, Object.class, options))
                    .as(part)
                    .isEqualTo(Formats.select(whole, Object.class, options));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.h5ad", "a.h5"})
    void aPartIsThatOfTheWholeFileAndDoesNotReplaceIt(String name) throws IOException {
        Path file = folder.resolve(name);
        Formats.write(CELLS, file, PLAIN);
        assertServed(file, "assays", "rowData", "colData", "metadata", "reducedDims", "altExps");

        Object counts =
                Formats.read(file, Object.class, PLAIN.withPart("assays/counts").withAssaysInMemory());
        assertThatThrownBy(() -> Formats.write(counts, file, PLAIN))
                .hasMessageContaining("only the part assays/counts was read");
    }

    @Test
    void aPartOfALoomFileIsThatOfTheWholeFile() throws IOException {
        assertServed(
                Path.of("src/test/resources/latest.loom.gz"),
                "assays",
                "rowData",
                "colData",
                "metadata",
                "reducedDims");
    }
}
