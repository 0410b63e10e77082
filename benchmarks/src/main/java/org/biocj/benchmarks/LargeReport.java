package org.biocj.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.report.Report;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;

/** Writes the report of 300,000 simulated cells, for {@code benchmarks/report}. Its argument is the file to write. */
public final class LargeReport {
    private static final int CELLS = 300_000;
    private static final int GENES = 2000;
    private static final int TYPES = 24;
    private static final int MARKERS_OF_TYPE = 25;

    private LargeReport() {}

    /** Prints the seconds that the report took. */
    public static void main(String[] arguments) throws IOException {
        SingleCellExperiment cells = simulate();
        long start = System.nanoTime();
        Report.of(cells).withTitle("300,000 simulated cells").write(Path.of(arguments[0]));
        System.out.printf(Locale.ROOT, "%.1f%n", (System.nanoTime() - start) / 1e9);
    }

    private static SingleCellExperiment simulate() {
        Random random = new Random(1);
        int[] types = random.doubles(CELLS)
                .mapToInt(draw -> (int) (draw * draw * TYPES))
                .toArray();
        BiocFrame.Builder annotations = BiocFrame.builder()
                .column("cluster", Bioc.factorize(IntegerList.adopt(types)))
                .column(
                        "sample",
                        Bioc.factorize(
                                IntegerList.adopt(random.ints(CELLS, 0, 300).toArray())));
        for (String metric : List.of("sum", "detected", "subsets_mito_percent", "sizeFactor", "score")) {
            annotations.column(
                    metric,
                    DoubleList.adopt(DoubleStream.generate(() -> Math.exp(random.nextGaussian(3, 0.5)))
                            .limit(CELLS)
                            .toArray()));
        }
        Names genes =
                Names.copyOf(IntStream.range(0, GENES).mapToObj(i -> "GENE" + i).toList());
        SingleCellExperiment cells = SingleCellExperiment.of("counts", new Counts(types))
                .withColumnData(annotations.build())
                .withRowNames(genes);
        for (String name : List.of("UMAP", "TSNE", "PCA")) {
            double[] centres = random.doubles(2 * TYPES, -12, 12).toArray();
            double[] places = IntStream.range(0, 2 * CELLS)
                    .mapToDouble(i -> centres[2 * types[i % CELLS] + i / CELLS] + random.nextGaussian())
                    .toArray();
            cells = cells.withReducedDimension(name, DenseMatrix.of(CELLS, 2, DoubleList.adopt(places)));
        }
        return cells;
    }

    /** Made as they are read. A fifth are above zero, as is each marker in its own type. */
    private static final class Counts implements Matrix {
        private final int[] types;

        Counts(int[] types) {
            this.types = types;
        }

        @Override
        public MatrixReader reader(Axis axis) {
            return (line, buffer) -> {
                for (int i = 0; i < axis.lineLength(this); i++) {
                    buffer[i] = axis == Axis.COLUMNS ? count(i, line) : count(line, i);
                }
            };
        }

        private int count(int gene, int cell) {
            int draw = new SplittableRandom((long) cell * GENES + gene).nextInt(20);
            return gene / MARKERS_OF_TYPE == types[cell] ? draw + 1 : Math.max(0, draw - 15);
        }

        @Override
        public int rowCount() {
            return GENES;
        }

        @Override
        public int columnCount() {
            return CELLS;
        }
    }
}
