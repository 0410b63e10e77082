package org.biocj.io.wobbegong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void aPartIsThatOfTheWholeFolderAndNeedsNoOther() throws IOException {
        Path site = folder.resolve("site");
        Formats.write(CELLS, site, PLAIN.withFormat("wobbegong"));
        assertServed(site, "assays", "rowData", "colData", "reducedDims", "altExps");

        Files.delete(site.resolve("reduced_dimensions/0/content"));
        assertThat(Formats.read(site, BiocFrame.class, PLAIN.withPart("colData"))
                        .rowNames())
                .isEqualTo(COUNTS.columnNames());
        assertThatThrownBy(() -> Formats.read(site, Object.class)).isInstanceOf(IOException.class);
    }
}
