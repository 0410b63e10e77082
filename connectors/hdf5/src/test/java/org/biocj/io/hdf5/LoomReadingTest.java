package org.biocj.io.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.utils.Names;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;

/** The file of make-fixtures.py opens with the values that the script gave it. */
class LoomReadingTest {
    @Test
    void aGzippedFileInTheLatestLayout() throws IOException {
        SingleCellExperiment loom =
                Formats.read(Path.of("src/test/resources/latest.loom.gz"), SingleCellExperiment.class);

        assertThat(loom.rowNames()).isEqualTo(Names.of("CD3E", "β2M", "LYZ"));
        assertThat(loom.columnNames()).isEqualTo(Names.of("a", "é", "c", "d"));
        assertThat(loom.assay("X").column(3).toArray()).containsExactly(3, 7, 11);
        assertThat(loom.assay("zstd").row(1).toArray()).containsExactly(4, 5, 6, 7);
        assertThat(loom.assay("gaps").column(3).toArray()).containsExactly(0, 0, 5);
        assertThat(loom.assay("pages").column(3).toArray()).containsExactly(0, 0, 5);
        assertThat(loom.assay("unwritten").row(0).toArray()).containsExactly(7, 7, 7, 7);
    }
}
