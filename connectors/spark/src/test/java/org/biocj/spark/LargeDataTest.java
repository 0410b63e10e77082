package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that hold more than both executors' heaps together, one of them more than a heap by itself. */
class LargeDataTest {
    private static final long HEAP = 512L << 20;
    private static final int FEATURES = 1000;
    private static final int CELLS_IN_HDF5 = 68_000;
    private static final int CELLS_IN_RDS = 9_000;
    private static final int RDS_FILES = 8;
    private static final int CELLS = CELLS_IN_HDF5 + RDS_FILES * CELLS_IN_RDS;

    /** No float holds this, so the values cannot be packed into less than eight bytes. Sums of it are exact. */
    private static final double UNIT = 1 + 0x1p-24;

    /** Each cell has the value (feature + 1) * UNIT, or three times that in the second half of the cells. */
    private record Steps(int columnCount) implements Matrix {
        @Override
        public int rowCount() {
            return FEATURES;
        }

        @Override
        public MatrixReader reader(Axis axis) {
            return (line, values) -> {
                for (int i = 0; i < (axis == Axis.COLUMNS ? FEATURES : columnCount); i++) {
                    int feature = axis == Axis.COLUMNS ? i : line;
                    int cell = axis == Axis.COLUMNS ? line : i;
                    values[i] = (feature + 1) * UNIT * (cell < columnCount / 2 ? 1 : 3);
                }
            };
        }
    }

    private static SingleCellExperiment experiment(int cells) {
        return SingleCellExperiment.of("counts", new Steps(cells))
                .withColumnData(BiocFrame.copyOf(Map.of(
                        "half", Bioc.repeat(Factor.of("first", "second"), IntegerList.of(cells / 2, cells / 2)))));
    }

    @Test
    void theScanAndTheJobsHoldOnlyAPartAtATime(@TempDir Path folder) throws IOException {
        Path hdf5 = folder.resolve("large.h5ad");
        Formats.write(
                experiment(CELLS_IN_HDF5),
                hdf5,
                FormatOptions.defaults().withSetting("compress", "none").withWarnings(warning -> {}));
        Path rds = folder.resolve("0.rds");
        Rds.write(experiment(CELLS_IN_RDS), rds, RdsOptions.defaults().withCompression(Compression.NONE));
        for (int i = 1; i < RDS_FILES; i++) {
            Files.createLink(folder.resolve(i + ".rds"), rds);
        }
        assertThat(Files.size(hdf5)).isGreaterThan(HEAP);
        assertThat(Files.size(hdf5) + RDS_FILES * Files.size(rds)).isGreaterThan(2 * HEAP);

        double cellTotal = FEATURES * (FEATURES + 1) / 2.0 * UNIT;
        Row totals = Cluster.read("assays/counts", folder)
                .selectExpr("count(*)", "sum(value)")
                .first();
        assertThat(totals.getLong(0)).isEqualTo((long) CELLS * FEATURES);
        assertThat(totals.getDouble(1)).isCloseTo(2 * cellTotal * CELLS, withinPercentage(1e-6));

        Samples samples = Cluster.samples(folder);
        assertThat(samples.cellMetrics().groupBy("sum").count().collectAsList())
                .containsExactlyInAnyOrder(
                        RowFactory.create(cellTotal, CELLS / 2L), RowFactory.create(3 * cellTotal, CELLS / 2L));
        assertThat(samples.pseudobulk(List.of("half")).assay("sum").row(9).toArray())
                .containsExactly(10 * UNIT * CELLS / 2, 30 * UNIT * CELLS / 2);
        BiocFrame statistics = samples.featureStatistics();
        assertThat(statistics.doubles("mean").get(9)).isEqualTo(20 * UNIT);
        assertThat(statistics.doubles("variance").get(9))
                .isCloseTo(100 * UNIT * UNIT * CELLS / (CELLS - 1), within(1e-9));
    }
}
