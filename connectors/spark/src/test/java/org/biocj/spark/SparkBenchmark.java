package org.biocj.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Margin;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.rds.Rds;
import org.biocj.singlecell.Aggregation;
import org.biocj.singlecell.FeatureNames;
import org.biocj.singlecell.QualityControl;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;

/**
 * Run by benchmarks/spark. Each job runs on two executors of one core, and then with the plain library on two threads.
 * Both give a total, which must agree.
 */
public final class SparkBenchmark {
    private static final int FEATURES = 20_000;
    private static final int ENTRIES_PER_CELL = 2_000;
    private static final int CELL_TYPES = 10;
    private static final int WARM_UP_FILES = 10;
    private static final List<String> KEYS = List.of("sample", "cell_type");

    /** The plain side gives one file's share of the total. */
    private record Job(
            String name, ToDoubleFunction<List<String>> onSpark, ToDoubleFunction<SingleCellExperiment> plain) {}

    private SparkBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int cells = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 500;
        List<Integer> counts = arguments.length > 3
                ? Stream.of(arguments).skip(3).map(Integer::valueOf).toList()
                : List.of(10, 25, 50, 100);
        List<String> files = simulate(Path.of(arguments[0]), Collections.max(counts), cells);
        SparkSession spark = SparkSession.builder()
                .master("local-cluster[2,1,512]")
                .config("spark.jars", arguments[1])
                .config("spark.executor.memory", "512m")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .getOrCreate();
        try {
            System.out.printf(
                    Locale.ROOT,
                    "Spark %s. A file has %,d features by %,d cells, with %,d entries.%n%n"
                            + "| job | files | Spark, s | Spark, ms a file | plain library, s | ratio |%n|---|--:|--:|--:|--:|--:|%n",
                    spark.version(),
                    FEATURES,
                    cells,
                    cells * ENTRIES_PER_CELL);
            for (Job job : jobs(spark, cells)) {
                measure(job, files.subList(0, Math.min(WARM_UP_FILES, files.size())));
                counts.forEach(count -> System.out.println(measure(job, files.subList(0, count))));
            }
        } finally {
            spark.stop();
        }
    }

    private static List<Job> jobs(SparkSession spark, int cells) {
        return List.of(
                new Job(
                        "sum of the long form",
                        files -> sum(
                                spark.read()
                                        .format("biocj")
                                        .option("part", "assays/counts")
                                        .load(files.toArray(String[]::new)),
                                "value"),
                        sample -> total(sample.assay("counts").byColumn().sums())),
                new Job(
                        "cell metrics",
                        files -> sum(Samples.of(spark, files).cellMetrics(), "sum"),
                        sample -> total(QualityControl.metrics(
                                        sample.assay("counts"),
                                        Map.of("mito", Subscript.mask(FeatureNames.mitochondrial(sample))))
                                .doubles("sum"))),
                new Job(
                        "means and variances",
                        files -> total(Samples.of(spark, files)
                                        .featureStatistics()
                                        .doubles("mean"))
                                * files.size()
                                * cells,
                        sample -> {
                            Margin features = sample.assay("counts").byRow();
                            return features.variances().hasMissing() ? Double.NaN : total(features.sums());
                        }),
                new Job(
                        "pseudobulk",
                        files -> total(Samples.of(spark, files).pseudobulk(KEYS)),
                        sample -> total(Aggregation.acrossCells(sample.assay("counts"), sample.columnData()))));
    }

    private static String measure(Job job, List<String> files) {
        long start = System.nanoTime();
        double distributed = job.onSpark().applyAsDouble(files);
        long middle = System.nanoTime();
        double plain = IntStream.range(0, 2)
                .parallel()
                .mapToDouble(thread -> IntStream.iterate(thread, i -> i < files.size(), i -> i + 2)
                        .mapToDouble(i -> job.plain().applyAsDouble(read(files.get(i))))
                        .sum())
                .sum();
        double sparkSeconds = (middle - start) / 1e9;
        double plainSeconds = (System.nanoTime() - middle) / 1e9;
        if (!(Math.abs(distributed / plain - 1) < 1e-9)) {
            throw new IllegalStateException(job.name() + ": Spark gives " + distributed + ", and the library " + plain);
        }
        return String.format(
                Locale.ROOT,
                "| %s | %d | %.1f | %.0f | %.1f | %.1f |",
                job.name(),
                files.size(),
                sparkSeconds,
                1000 * sparkSeconds / files.size(),
                plainSeconds,
                sparkSeconds / plainSeconds);
    }

    private static SingleCellExperiment read(String file) {
        try {
            return Rds.read(Path.of(file), SingleCellExperiment.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double sum(Dataset<Row> table, String column) {
        return table.selectExpr("sum(" + column + ")").first().getDouble(0);
    }

    private static double total(SummarizedExperiment bulk) {
        return total(bulk.assay("sum").byColumn().sums());
    }

    private static double total(DoubleList values) {
        return values.stream().sum();
    }

    /** The samples have the same counts, which makes them no quicker to read. */
    private static List<String> simulate(Path folder, int count, int cells) throws IOException {
        Random random = new Random(1);
        int gap = FEATURES / ENTRIES_PER_CELL;
        int[] rows = new int[cells * ENTRIES_PER_CELL];
        Arrays.setAll(rows, i -> (i % ENTRIES_PER_CELL) * gap + random.nextInt(gap));
        Matrix counts = SparseMatrix.fromColumns(
                        FEATURES,
                        IntegerList.range(0, cells + 1).times(ENTRIES_PER_CELL),
                        IntegerList.adopt(rows),
                        DoubleList.adopt(random.doubles(rows.length)
                                .map(p -> Math.floor(1 - Math.log(1 - p)))
                                .toArray()))
                .withRowNames(Names.copyOf(IntStream.range(0, FEATURES)
                        .mapToObj(i -> (i < 13 ? "MT-" : "G") + i)
                        .toList()));
        Factor types = Factor.copyOf(random.ints(cells, 0, CELL_TYPES)
                .mapToObj(type -> "type" + type)
                .toList());
        Names barcodes =
                Names.copyOf(IntStream.range(0, cells).mapToObj(i -> "cell" + i).toList());
        List<String> files = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            BiocFrame about = BiocFrame.builder()
                    .column("sample", Bioc.repeat(StringList.of("s" + i), cells))
                    .column("cell_type", types)
                    .build();
            Path file = Files.createDirectories(folder).resolve(i + ".rds");
            Rds.write(
                    SingleCellExperiment.of("counts", counts)
                            .withColumnData(about)
                            .withColumnNames(barcodes),
                    file);
            files.add(file.toString());
        }
        return files;
    }
}
