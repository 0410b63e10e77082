package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.biocj.spark.Cluster.read;
import static org.biocj.spark.Cluster.samples;
import static org.biocj.spark.Cluster.warningsOf;
import static org.biocj.spark.Expected.KEYS;
import static org.biocj.spark.Expected.SAMPLES;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.rds.Rds;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailuresTest {
    private static final String IGNORE = "spark.sql.files.ignoreCorruptFiles";

    @TempDir
    Path folder;

    @Test
    void aTaskThatFailsOnceChangesNoResult() throws IOException {
        Path steady = Files.createDirectories(folder.resolve("steady/samples"));
        for (String name : List.of("csr.h5ad", "gzip.rds")) {
            Files.copy(SAMPLES.resolve(name), steady.resolve(name));
        }
        String flaky = RemoteFileSystem.of(Files.createSymbolicLink(folder.resolve("flaky"), steady.getParent())
                .resolve("samples"));
        List<Function<Object, Object>> jobs = List.of(
                path -> Expected.lines(read("colData", path), "file", "row_name", "cell_type"),
                path -> Expected.lines(read("assays/counts", path), "file", "feature", "cell", "value"),
                path -> Expected.lines(samples(path).cellMetrics(), "file", "cell", "sum"),
                path -> samples(path).featureStatistics().withMetadata(NamedList.EMPTY),
                path -> samples(path).pseudobulk(KEYS).withMetadata(NamedList.EMPTY));
        // A lost connection must not pass for a corrupt file.
        Cluster.with(
                IGNORE,
                "true",
                () -> jobs.forEach(job -> assertThat(Cluster.linesAdded(
                                RemoteFileSystem.EVENTS,
                                () -> assertThat(job.apply(flaky)).isEqualTo(job.apply(steady))))
                        .contains("fail csr.h5ad", "fail gzip.rds")));
    }

    @Test
    @Tag("everySpark")
    void aWriteThatFailsOnceLeavesNoDuplicate() throws IOException {
        Path target = folder.resolve("flaky/out");
        List<String> events = Cluster.linesAdded(
                RemoteFileSystem.EVENTS,
                () -> Cluster.SPARK.range(0, 6, 1, 3).write().format("biocj").save(RemoteFileSystem.of(target)));
        assertThat(events.stream().filter(event -> event.startsWith("fail ")).distinct())
                .hasSize(3);
        assertThat(Cluster.list(target).stream()
                        .map(file -> file.getFileName().toString().replaceFirst("(\\d{5})-.*\\.", "$1.")))
                .containsExactly("_SUCCESS", "part-r-00000.rds", "part-r-00001.rds", "part-r-00002.rds");
        assertThat(BiocSpark.toFrame(read("", target)).column("id")).isEqualTo(IntegerList.of(0, 1, 2, 3, 4, 5));
    }

    @Test
    @Tag("everySpark")
    void aBadFileFailsTheJobOrIsSkippedAndReported() throws IOException {
        Files.copy(SAMPLES.resolve("gzip.rds"), folder.resolve("good.rds"));
        Files.write(folder.resolve("cut.rds"), Arrays.copyOf(Files.readAllBytes(SAMPLES.resolve("none.rds")), 900));
        assertThatThrownBy(() -> read("colData", folder)).hasMessageContainingAll(folder + "/cut.rds: ", "ends");

        Files.write(folder.resolve("cut.h5ad"), Arrays.copyOf(Files.readAllBytes(SAMPLES.resolve("csr.h5ad")), 3000));
        Files.write(folder.resolve("empty.rds"), new byte[0]);
        long entries = Expected.lines("entries", "file").stream()
                .filter("gzip.rds"::equals)
                .count();
        List<Runnable> jobs = List.of(
                () -> assertThat(read("colData", folder).collectAsList()).hasSize(12),
                () -> assertThat(read("assays/counts", folder).collectAsList()).hasSize((int) entries),
                () -> assertThat(samples(folder).pseudobulk(KEYS).metadata().get("skipped", StringList.class))
                        .hasSize(3));
        Cluster.with(
                IGNORE,
                "true",
                () -> jobs.forEach(job -> assertThat(warningsOf(job))
                        .contains(
                                "cut.rds: it is skipped: ",
                                "cut.h5ad: it is skipped: ",
                                "empty.rds: it is skipped: ")));
        Cluster.with(
                IGNORE,
                "true",
                () -> assertThatThrownBy(() ->
                                samples(folder).withOption("strict", "true").featureStatistics())
                        .hasMessageContaining("it is skipped"));
    }

    @Test
    void aMistakeIsNoCorruption() {
        assertThatThrownBy(() -> read().option("ignoreCorruptFiles", true)
                        .option("part", "assays/cuonts")
                        .load(SAMPLES + "/xz.rds")
                        .collectAsList())
                .hasMessageContaining("xz.rds: there is no part \"cuonts\"; the parts here are counts, logcounts");
    }

    @Test
    void aFileWithADamagedShareIsLeftOutOfASummaryAltogether() throws IOException {
        DoubleList counts = DoubleList.adopt(new Random(18).doubles(600_000).toArray());
        Path damaged = folder.resolve("damaged.h5ad");
        Formats.write(
                SingleCellExperiment.of("counts", SparseMatrix.copyOf(DenseMatrix.of(100, 6000, counts))),
                damaged,
                FormatOptions.defaults().withWarnings(warning -> {}));
        try (RandomAccessFile bytes = new RandomAccessFile(damaged.toFile(), "rw")) {
            bytes.seek(bytes.length() * 7 / 8);
            bytes.write(new byte[1000]);
        }
        Rds.write(DenseMatrix.of(100, 1, IntegerList.range(0, 100)), folder.resolve("good.rds"));
        Cluster.with(
                "spark.sql.files.maxPartitionBytes",
                "3000000",
                () -> assertThat(warningsOf(() -> {
                            BiocFrame statistics = samples(folder)
                                    .withOption("ignoreCorruptFiles", "true")
                                    .featureStatistics();
                            assertThat(statistics.doubles("mean").get(7)).isEqualTo(7);
                            assertThat(statistics.metadata().get("skipped", StringList.class))
                                    .containsExactly("file:" + damaged);
                        }))
                        .contains(
                                "damaged.h5ad: share 2 of 2 of its cells is skipped",
                                "damaged.h5ad: all of it is left out")
                        .doesNotContain("share 1 of 2"));
    }

    @Test
    void aFileThatHasGoneFailsTheJobOrIsSkippedAndReported() throws IOException {
        Path file = Files.copy(SAMPLES.resolve("gzip.rds"), folder.resolve("gone.rds"));
        Dataset<Row> entries = read("assays/counts", folder);
        Files.delete(file);
        assertThatThrownBy(entries::collectAsList).hasMessageContaining("gone.rds: it is gone");
        Cluster.with(
                "spark.sql.files.ignoreMissingFiles",
                "true",
                () -> assertThat(warningsOf(
                                () -> assertThat(entries.select("cell").collectAsList())
                                        .isEmpty()))
                        .contains("gone.rds: it is skipped"));
    }
}
