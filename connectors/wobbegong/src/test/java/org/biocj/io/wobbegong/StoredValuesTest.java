package org.biocj.io.wobbegong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder gives back the values that went in, with the statistics that R computes for them. */
class StoredValuesTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            x <- matrix(c(0, 2.5, 0, 0, NA, -1, 4, 0), 2)
            """)
            .viewing(Matrix.class, matrix -> DenseMatrix.copyOf(matrix).values());

    @TempDir
    Path folder;

    private Wobbegong stored(Object value) throws IOException {
        Formats.write(value, folder.resolve("site"), FormatOptions.defaults().withFormat("wobbegong"));
        return Wobbegong.open(folder.resolve("site"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMatrix(boolean sparse) throws IOException {
        Matrix x = DenseMatrix.of(2, 4, DoubleList.of(0, 2.5, 0, 0, DoubleList.MISSING, -1, 4, 0));
        Wobbegong site = stored(sparse ? SparseMatrix.copyOf(x) : x);

        R.expect("x", site.matrix());
        R.expect("rowSums(x, na.rm = TRUE)", site.statistic("row_sum"));
        R.expect("colSums(x, na.rm = TRUE)", site.statistic("column_sum"));
        R.expect("as.integer(rowSums(x != 0, na.rm = TRUE))", site.statistic("row_nonzero"));
        R.expect("as.integer(colSums(x != 0, na.rm = TRUE))", site.statistic("column_nonzero"));
    }

    @Test
    void aGapInTheAssaysNumbersIsRefused() throws IOException {
        Matrix x = DenseMatrix.of(1, 1, DoubleList.of(1));
        Wobbegong site = stored(SummarizedExperiment.of(BiocFrame.empty(1), BiocFrame.empty(1))
                .withAssay("a", x)
                .withAssay("b", x)
                .withAssay("c", x));
        Path assays = folder.resolve("site/assays");
        Files.move(assays.resolve("2"), assays.resolve("3"));
        Files.move(assays.resolve("1"), assays.resolve("2"));

        assertThatThrownBy(() -> site.assay("c")).hasMessageContaining("assays/1/summary.json");
    }

    @Test
    void aFrameWithMissingValues() throws IOException {
        BiocFrame frame = BiocFrame.builder()
                .column("flag", BooleanList.copyOf(Arrays.asList(true, null, false)))
                .column("count", IntegerList.of(-7, IntegerList.MISSING, 70_000))
                .column("text", StringList.of("é", null, ""))
                .rowNames(Names.of("a", "b", "c"))
                .build();

        assertThat(stored(frame).frame()).isEqualTo(frame);
    }
}
