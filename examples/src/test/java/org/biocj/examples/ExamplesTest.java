package org.biocj.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(SingleCellExperiment)
            x <- readRDS("data/simulated.rds")
            means <- sapply(split(seq_len(ncol(x)), list(x$donor, x$cell_type), drop = TRUE), function(j) rowMeans(as.matrix(logcounts(x)[, j])))
            """).viewing(DenseMatrix.class, DenseMatrix::values);

    @TempDir
    Path folder;

    private BiocFrame written(String part) throws IOException {
        return Rds.read(
                folder.resolve("out.rds"),
                BiocFrame.class,
                RdsOptions.defaults().withPart(part));
    }

    private String out() {
        return folder.resolve("out.rds").toString();
    }

    @Test
    void geneTable() throws IOException {
        GeneTable.main(new String[] {out()});

        assertThat(written("transcripts/0").strings("id").asList()).containsExactly("A.1", "A.2");
    }

    @Test
    void filterCells() throws IOException {
        FilterCells.main(new String[] {"data/simulated.rds", out()});

        // R's size factors for this file are the depths over their mean.
        BiocFrame all = Rds.read(Path.of("data/simulated.rds"), SingleCellExperiment.class)
                .columnData();
        assertThat(written("colData").rowNames())
                .isEqualTo(all.filter(cell -> cell.getDouble("sizeFactor") >= 1).rowNames());
    }

    @Test
    void meanExpression() throws IOException {
        MeanExpression.main(new String[] {"data/simulated.rds", out()});

        R.expect("t(means)", written("").column("mean"));
        R.expect(
                "c(apply(means, 2, function(m) names(sort(-m))[1:3]))",
                written("").column("top", CompressedStringList.class).unlist());
    }

    @Test
    void ownType() throws IOException {
        OwnType.main(new String[] {out()});

        assertThat(written("").strings("gene").asList()).containsExactly("BETA", "ALPHA", "GAMMA");
        assertThat(Rds.read(folder.resolve("parts-out.rds"), BiocFrame.class)
                        .doubles("effect.error")
                        .asList())
                .containsExactly(0.5, 0.1);
    }
}
