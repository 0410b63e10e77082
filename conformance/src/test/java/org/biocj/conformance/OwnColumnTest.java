package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseMatrix;
import org.biocj.rds.Rds;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** By listing its parts, a user's column type gets into every format, also within frames and lists. */
class OwnColumnTest {
    private record Peak(StringList gene, IntegerList height) implements Column {
        @Override
        public int length() {
            return gene.length();
        }

        @Override
        public Peak take(Positions rows) {
            return new Peak(gene.take(rows), height.take(rows));
        }

        @Override
        public Peak concatenate(Inputs<?> inputs) {
            Inputs<Peak> all = inputs.as(Peak.class);
            return new Peak(
                    all.map(Peak::gene).combineRows(), all.map(Peak::height).combineRows());
        }

        @Override
        public boolean isMissing(int row) {
            return gene.isMissing(row);
        }

        @Override
        public String cell(int row) {
            return gene.cell(row);
        }

        @Override
        public List<ColumnPart> parts() {
            return List.of(new ColumnPart("gene", gene), new ColumnPart("height", height));
        }
    }

    private static final Peak PEAKS = new Peak(StringList.of("MYC", "EGFR"), IntegerList.of(2, 7));
    private static final BiocFrame TABLE = BiocFrame.builder()
            .column("top", PEAKS)
            .column("inner", BiocFrame.copyOf(Map.of("peak", PEAKS)))
            .column("all", CompressedList.of(PEAKS, Partitioning.fromLengths(IntegerList.of(2, 0))))
            .build();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl", "arrow", "h5ad", "wobbegong"})
    void everyFormatHoldsItsParts(String format) throws IOException {
        Path file = folder.resolve("out");
        FormatOptions options = FormatOptions.defaults().withFormat(format).withWarnings(warning -> {});
        BiocFrame back;
        if (format.equals("h5ad")) {
            SingleCellExperiment cells = SingleCellExperiment.of("X", DenseMatrix.of(1, 2, IntegerList.of(1, 2)));
            Formats.write(cells.withColumnData(TABLE), file, options);
            back = Formats.read(file, SingleCellExperiment.class, options).columnData();
        } else {
            Formats.write(TABLE, file, options);
            back = Formats.read(file, BiocFrame.class, options);
        }

        assertThat(back.strings("top.gene")).isEqualTo(PEAKS.gene());
        assertThat(back.integers("inner.peak.height")).isEqualTo(PEAKS.height());
        if (back.columnNames().contains("all")) {
            assertThat(back.column("all", CompressedList.class).get(0)).isEqualTo(back.column("top"));
        } else {
            assertThat(back.strings("all.gene").get(0)).isEqualTo("MYC;EGFR");
        }
    }

    @Test
    void inRItIsANestedFrame() throws IOException {
        Rds.write(TABLE, folder.resolve("x.rds"));

        assertThat(R.run("""
                x <- readRDS(commandArgs(TRUE))
                peaks <- data.frame(gene = c("MYC", "EGFR"), height = c(2L, 7L))
                cat(identical(x$top, peaks), identical(x$inner$peak, peaks), identical(x$all[[1]], peaks), nrow(x$all[[2]]))
                """, folder.resolve("x.rds"))).isEqualTo("TRUE TRUE TRUE 0");
    }
}
