package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biocj.spark.Cluster.json;
import static org.biocj.spark.Cluster.read;
import static org.biocj.spark.Cluster.warningsOf;
import static org.biocj.spark.Expected.SAMPLES;
import static org.biocj.spark.Expected.TENX;
import static org.biocj.spark.Experiments.NA;
import static org.biocj.spark.Experiments.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.SparkPlan;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.rds.Rds;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongFormTest {
    private static final String COUNTS = "assays/counts";
    private static final String[] COLUMNS = {"file", "feature", "cell", "value"};

    @TempDir
    Path folder;

    @Test
    @Tag("everySpark")
    void everyKindOfFileGivesRsEntriesThroughHadoop() throws IOException {
        String warnings = warningsOf(() -> assertThat(
                        Expected.lines(read(COUNTS, RemoteFileSystem.of(SAMPLES), RemoteFileSystem.of(TENX)), COLUMNS))
                .containsExactlyInAnyOrderElementsOf(Expected.lines("entries", COLUMNS)));
        assertThat(warnings).containsPattern("INFO .*csr.h5ad: took the counts of");
        assertThat(Cluster.list(Cluster.HOME.resolve("tmp")))
                .noneMatch(left -> left.getFileName().toString().startsWith("biocj-spark-"));
    }

    @Test
    void hdf5FilesSplitByCells() {
        Cluster.with("spark.sql.files.maxPartitionBytes", "6000", () -> {
            Dataset<Row> entries = read(COUNTS, SAMPLES, TENX + "/*");
            assertThat(Expected.lines(entries, COLUMNS))
                    .containsExactlyInAnyOrderElementsOf(Expected.lines("entries", COLUMNS));
            Map<String, Set<Integer>> partitions = new HashMap<>();
            for (Row entry :
                    entries.selectExpr("file", "cell", "spark_partition_id()").collectAsList()) {
                String file = entry.getString(0).replaceFirst(".*/", "");
                Stream.of(file, file + " " + entry.getString(1))
                        .forEach(key -> partitions
                                .computeIfAbsent(key, unused -> new HashSet<>())
                                .add(entry.getInt(2)));
            }
            partitions.forEach(
                    (key, used) -> assertThat(used.size() > 1).as(key).isEqualTo(key.matches(".*\\.h5(ad)?|se.rds")));
        });
    }

    @Test
    @Tag("everySpark")
    void filtersSpareFilesAndCellsAndTheScanIsColumnar() {
        Dataset<Row> some = read(COUNTS, RemoteFileSystem.of(SAMPLES))
                .where("(file like '%csr.h5ad' or file like '%xz.rds') and cell in ('c2', 'c7') and feature >= 'G2'");
        List<String> expected = Expected.lines("entries", COLUMNS).stream()
                .filter(line -> line.matches("(csr.h5ad|xz.rds) (G[2-9]|MT-.) c[27] .*"))
                .toList();
        List<String> events = Cluster.linesAdded(
                RemoteFileSystem.EVENTS,
                () -> assertThat(Expected.lines(some, COLUMNS)).containsExactlyInAnyOrderElementsOf(expected));
        assertThat(events).containsExactlyInAnyOrder("open csr.h5ad", "open xz.rds");
        SparkPlan plan = some.queryExecution().executedPlan();
        assertThat(plan.toString()).contains("ColumnarToRow", "BatchScan");
        assertThat(scan(plan).longMetric("numOutputRows").value()).isEqualTo(expected.size());
        assertThat(scan(some.select("value", "cell").queryExecution().executedPlan())
                        .supportsColumnar())
                .isTrue();
    }

    private static SparkPlan scan(SparkPlan plan) {
        while (!plan.nodeName().startsWith("BatchScan")) {
            // The sequence of children has another class in each Scala.
            var parts = plan.productIterator();
            Object part = parts.next();
            while (!(part instanceof SparkPlan)) {
                part = parts.next();
            }
            plan = (SparkPlan) part;
        }
        return plan;
    }

    @Test
    void pushedFiltersKeepWhatSparkKeeps() throws IOException {
        Rds.write(
                BiocFrame.empty(5).withRowNames(Names.of("a", "ab", "b", "\uFF5E", "\uD83D\uDE00")),
                folder.resolve("a.rds"));
        Rds.write(BiocFrame.empty(1), folder.resolve("b.rds"));
        Dataset<Row> table = read("", folder).select("row_name");
        Dataset<Row> copy = Cluster.SPARK.createDataFrame(table.collectAsList(), table.schema());
        for (String condition : List.of(
                "not (X <=> 'a')",
                "X is null or X <= 'ab'",
                "X > '\uFF5E' or X like 'a%'",
                "X not in ('a', 'b') and X not like '%b%'",
                "X < 'b'")) {
            String filter = condition.replace("X", "row_name");
            assertThat(table.where(filter).collectAsList())
                    .as(filter)
                    .isNotEmpty()
                    .isEqualTo(copy.where(filter).collectAsList());
        }
    }

    @Test
    void missingValuesAndPoorNamesStayDistinct() throws IOException {
        Path file = folder.resolve("a.rds");
        Rds.write(
                Experiments.of(
                        Names.of("g", "g", "g.1", ""),
                        Names.NONE,
                        StringList.of("x", "y"),
                        row(NA, 0),
                        row(0, Double.NaN),
                        row(-1, 0),
                        row(0, 2)),
                file);
        String warnings = warningsOf(() -> assertThat(json(read(COUNTS, file).drop("file")))
                .containsExactly(
                        "{'feature':'g','cell':'0'}",
                        "{'feature':'g.1','cell':'0','value':-1.0}",
                        "{'feature':'g.2','cell':'1','value':'NaN'}",
                        "{'feature':'3','cell':'1','value':2.0}"));
        assertThat(warnings).contains("cells without a name go by their position", "features whose name repeats");
        assertThat(json(read("colData", file).drop("file")))
                .containsExactly("{'row_name':'0','group':'x'}", "{'row_name':'1','group':'y'}");
    }

    @Test
    void seuratObjectsMatricesAndAlternativeExperimentsHaveAssays() throws IOException {
        assertThat(Expected.lines(read(COUNTS, Cluster.DATA.resolve("other/seurat.rds")), "feature", "cell", "value"))
                .containsExactlyInAnyOrderElementsOf(Expected.lines("entries", COLUMNS).stream()
                        .filter(line -> line.startsWith("xz.rds "))
                        .map(line -> line.substring("xz.rds ".length()))
                        .toList());
        SingleCellExperiment tags = Experiments.of(Names.of("CD3"), Names.of("c"), StringList.of("x"), row(5));
        Rds.write(tags.assay("counts"), folder.resolve("matrix.rds"));
        Rds.write(
                Experiments.of(Names.of("g"), Names.of("c"), StringList.of("y"), row(1))
                        .withAlternativeExperiment("adt", tags),
                folder.resolve("both.rds"));
        String entry = "{'feature':'CD3','cell':'c','value':5.0}";
        assertThat(json(read(COUNTS, folder.resolve("matrix.rds")).drop("file")))
                .containsExactly(entry);
        Rds.write(
                tags.withAssay(
                        "counts", DenseMatrix.copyOf(tags.assay("counts")).toFrame()),
                folder.resolve("frame.rds"));
        assertThat(json(read(COUNTS, folder.resolve("frame.rds")).drop("file"))).containsExactly(entry);
        assertThat(json(read("altExps/adt/" + COUNTS, folder.resolve("both.rds"))
                        .drop("file")))
                .containsExactly(entry);
        assertThat(Cluster.samples(folder.resolve("both.rds"))
                        .withOption("part", "altExps/adt/" + COUNTS)
                        .pseudobulk(List.of("group"))
                        .assay("sum")
                        .row("CD3")
                        .get("y"))
                .isEqualTo(5);
    }
}
