package org.biocj.io.wobbegong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The new values never come under the old names, though the top summary and every size stay the same. */
class ReplacedFolderTest {
    @TempDir
    Path root;

    private Path write(String gene, int count) throws IOException {
        Formats.write(
                SingleCellExperiment.of("counts", DenseMatrix.of(1, 1, IntegerList.of(count)))
                        .withRowNames(Names.of(gene)),
                root.resolve("site"),
                FormatOptions.defaults().withFormat("wobbegong"));
        return root.resolve("site");
    }

    @Test
    void aReplacedFolderIsNoticed() throws IOException {
        Matrix early = Wobbegong.open(write("CD4", 1)).experiment().assay("counts");
        write("CD8", 2);

        assertThat(Problem.of(catchThrowable(() -> early.get(0, 0))).kind()).isEqualTo(Problem.Kind.DAMAGE);
    }

    @Test
    void textThatWouldComeBackChangedIsRefused() {
        assertThat(Problem.of(catchThrowable(() -> write("CD\0", 1))).kind()).isEqualTo(Problem.Kind.UNSUPPORTED);
        assertThat(root).isEmptyDirectory();
    }
}
