package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.biocj.spark.Cluster.SPARK;
import static org.biocj.spark.Cluster.json;
import static org.biocj.spark.Cluster.read;
import static org.biocj.spark.Cluster.warningsOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.rds.Rds;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WayBackTest {
    @TempDir
    Path folder;

    @Test
    void rOpensAWrittenTable() throws IOException, InterruptedException {
        Dataset<Row> table = SPARK.sql("""
                select * from values
                  ('a', true, 1Y, 9007199254740993L, double('NaN'), 0.5F, 12.10BD, 'é', date'1500-03-01',
                   timestamp'2020-02-03 04:05:06.000007', interval 90 seconds, array(1, null), named_struct('x', 1),
                   map('k', 2), x'00ff', null),
                  ('b', null, null, null, null, null, null, null, null, null, null, null, null, map(), x'', null)
                as t(row_name, flag, small, big, real, single, exact, text, day, time, wait, list, nested, map, bytes, nothing)
                """).coalesce(1);
        assertThat(warningsOf(() -> {
                    table.write()
                            .format("biocj")
                            .option("compression", "xz")
                            .option("bioconductor", "3.16")
                            .save(folder + "/all");
                    table.select("row_name", "text")
                            .write()
                            .format("biocj")
                            .option("frames", "data.frame")
                            .save(folder + "/base");
                }))
                .contains("missing elements are written as empty ones");
        Judge.r(folder, "bit64 IRanges", """
                x <- readRDS(Sys.glob("all/*.rds"))
                validObject(x, complete = TRUE)
                same <- function(a, b) if (!identical(a, b)) stop(deparse(substitute(a)), " is ", deparse(a))
                same(rownames(x), c("a", "b"))
                same(x$flag, c(TRUE, NA))
                same(x$small, c(1L, NA))
                same(as.character(x$big), c("9007199254740993", NA))
                same(x$real, c(NaN, NA))
                same(x$single, c(0.5, NA))
                same(x$exact, c(12.1, NA))
                same(x$day, as.Date(c("1500-03-01", NA)))
                same(x$time, as.POSIXct(c("2020-02-03 04:05:06", NA), tz = "UTC") + 7e-6)
                same(x$wait, as.difftime(c(90, NA), units = "secs"))
                same(as.list(x$list), list(c(1L, NA), integer()))
                same(x$nested$x, c(1L, NA))
                same(as.list(x$map[[1]]), list(key = "k", value = 2L))
                same(x$bytes[[1]], as.raw(c(0, 255)))
                same(x$nothing, c(NA, NA))
                same(readRDS(Sys.glob("base/*.rds")), data.frame(text = c("\\u00e9", NA), row.names = c("a", "b")))
                same(readBin(Sys.glob("all/*.rds"), "raw", 3), as.raw(c(0xfd, 0x37, 0x7a)))
                """);
    }

    @Test
    @Tag("everySpark")
    void aFrameGoesToSparkAndBack() {
        BiocFrame frame = BiocFrame.builder()
                .rowNames(Names.of("a", "b"))
                .column("real", DoubleList.of(Double.NaN, DoubleList.MISSING))
                .column("big", LongList.of(Long.MAX_VALUE, -1))
                .column("day", DateList.of(LocalDate.of(1582, 10, 10), null))
                .column(
                        "time",
                        InstantList.of(null, Instant.parse("1969-12-31T23:59:59.750Z"))
                                .withZone("UTC"))
                .column("wait", DurationList.fromAmounts(DoubleList.of(0.5, -3), ChronoUnit.SECONDS))
                .column(
                        "lists",
                        CompressedList.copyOf(List.of(StringList.of("x", null)))
                                .take(Positions.adopt(1, new int[] {0, Positions.MISSING})))
                .column("nested", BiocFrame.copyOf(Map.of("flag", BooleanList.of(true, false))))
                .build();
        Dataset<Row> table = BiocSpark.toDataset(SPARK, frame);
        assertThat(json(table.select("row_name", "real", "lists", "nested")))
                .containsExactly(
                        "{'row_name':'a','real':'NaN','lists':['x',null],'nested':{'flag':true}}",
                        "{'row_name':'b','nested':{'flag':false}}");
        assertThat(BiocSpark.toFrame(table)).isEqualTo(frame);
    }

    @Test
    void aValueThatWouldChangeIsRefused() {
        Map.of(
                        "-2147483648", "which is NA to R",
                        "-9223372036854775808L", "which is NA to R",
                        "9007199254740993BD", "more digits than a double holds",
                        "0.1234567890123456789BD", "more digits than a double holds",
                        "cast(x'ff' as string)", "not UTF-8",
                        "interval 1 month", "for which R has no type")
                .forEach((value, cause) -> assertThatThrownBy(
                                () -> BiocSpark.toFrame(SPARK.sql("select " + value + " as x")))
                        .hasMessageContainingAll("column \"x\"", cause));
    }

    @Test
    @Tag("everySpark")
    void saveModesAreThoseOfAFileSource() throws IOException {
        String path = folder.resolve("out").toString();
        Supplier<Column> stored = () ->
                Bioc.sort(BiocSpark.toFrame(read().schema("id long").load(path)).column("id"));
        SPARK.range(0, 2).write().format("biocj").option("compression", "zstd").save(path);
        assertThatThrownBy(() -> SPARK.range(5, 6).write().format("biocj").save(path))
                .hasMessageContaining("already exists");
        SPARK.range(6, 7).write().format("biocj").mode("ignore").save(path);
        SPARK.range(2, 3)
                .write()
                .format("biocj")
                .option("compression", "bzip2")
                .mode("append")
                .save(path);
        assertThat(stored.get()).isEqualTo(LongList.of(0, 1, 2));

        assertThatThrownBy(() -> SPARK.sql("select -2147483648")
                        .write()
                        .format("biocj")
                        .mode("overwrite")
                        .save(path))
                .hasStackTraceContaining("which is NA to R");
        read("", path)
                .selectExpr("id + 10 as id")
                .write()
                .format("biocj")
                .mode("overwrite")
                .save(path);
        assertThat(stored.get()).isEqualTo(LongList.of(10, 11, 12));
    }

    @Test
    void anOverwriteLosesNothingOfItsInput() throws IOException {
        Path table = Files.copy(
                Cluster.DATA.resolve("tables/a.rds"),
                Files.createDirectory(folder.resolve("t")).resolve("a.rds"));
        Path cells = Files.copy(
                Expected.SAMPLES.resolve("xz.rds"),
                Files.createDirectory(folder.resolve("c")).resolve("a.rds"));
        Map.of(table, "", cells, "colData").forEach((file, part) -> {
            assertThatThrownBy(() -> read(part, file)
                            .write()
                            .format("biocj")
                            .mode("overwrite")
                            .save(file.getParent().toString()))
                    .hasMessageContainingAll("would delete", "a.rds", "save to another folder");
            assertThat(file).exists();
        });
    }

    @Test
    void aStrictWriteLosesNothing() {
        assertThatThrownBy(() -> SPARK.sql("select cast(null as array<int>) as list")
                        .write()
                        .format("biocj")
                        .option("strict", true)
                        .save(folder + "/out"))
                .hasStackTraceContaining("missing elements");
    }

    @Test
    void aTimeIsNeverRounded() {
        assertThatThrownBy(() -> BiocSpark.toFrame(SPARK.sql("select timestamp'9999-12-31 23:59:59.999999Z' as t")))
                .hasMessageContaining("would round its microseconds");
        assertThat(BiocSpark.toFrame(SPARK.sql("select timestamp'9999-12-31 23:59:59.999Z' as t"))
                        .column("t"))
                .isEqualTo(InstantList.of(Instant.parse("9999-12-31T23:59:59.999Z"))
                        .withZone("UTC"));
    }

    @Test
    void anEmptyTableKeepsItsColumnsInOneFile() throws IOException {
        SPARK.range(0, 9, 1, 3).where("id > 20").write().format("biocj").save(folder + "/some");
        SPARK.range(3).limit(0).write().format("biocj").save(folder + "/none");
        for (String name : List.of("some", "none")) {
            List<Path> files = Cluster.list(folder.resolve(name)).stream()
                    .filter(file -> file.toString().endsWith(".rds"))
                    .toList();
            assertThat(files).hasSize(1);
            assertThat(Rds.read(files.get(0), BiocFrame.class))
                    .isEqualTo(BiocFrame.copyOf(Map.of("id", IntegerList.of())));
        }
    }

    @Test
    void aMistakeInAWriteLeavesNothing() {
        String path = folder.resolve("out").toString();
        Dataset<Row> table = SPARK.sql("select 1 as a, 2 as b");
        assertThatThrownBy(() ->
                        table.write().format("biocj").option("compresion", "xz").save(path))
                .hasMessageContaining("no option \"compresion\"");
        assertThatThrownBy(() -> table.write()
                        .format("biocj")
                        .option("compression", "zip")
                        .save(path))
                .hasMessageContaining("\"zip\"");
        assertThatThrownBy(() -> table.write().format("biocj").partitionBy("a").save(path))
                .hasMessageContaining("no partitionBy");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @Tag("everySpark")
    void aLongTableBecomesTheExperimentItCameFrom() throws IOException {
        Path first = Expected.SAMPLES.resolve("none.rds");
        Path second = Expected.SAMPLES.resolve("xz.rds");
        Matrix expected = Bioc.combineColumns(
                Rds.read(first, SingleCellExperiment.class).assay("counts"),
                Rds.read(second, SingleCellExperiment.class).assay("counts"));
        SingleCellExperiment whole = BiocSpark.toExperiment(
                read("assays/counts", first, second),
                "counts",
                BiocSpark.toFrame(read("rowData", first)),
                BiocSpark.toFrame(read("colData", first, second)));
        assertThat(whole.assay("counts")).isInstanceOf(SparseMatrix.class).isEqualTo(expected);
    }

    @Test
    void aLongTableAloneGivesSortedNames() {
        Dataset<Row> entries = SPARK.sql(
                "select * from values ('z', 'c', 1, 'f2'), ('a', 'c', null, 'f2'), ('z', 'c', 3, 'f1') as t(feature, cell, value, file)");
        SingleCellExperiment cells = BiocSpark.toExperiment(entries, "counts");
        assertThat(cells.rowNames()).isEqualTo(Names.of("a", "z"));
        assertThat(cells.columnData().strings("file")).containsExactly("f1", "f2");
        assertThat(cells.assay("counts").toDoubleRows(-1)).isDeepEqualTo(new double[][] {{0, -1}, {3, 1}});
        assertThatThrownBy(() -> BiocSpark.toExperiment(entries.drop("file"), "counts"))
                .hasMessageContaining("several entries for z:c");
        assertThatThrownBy(() ->
                        BiocSpark.toExperiment(entries, "counts", Bioc.head(cells.rowData(), 1), cells.columnData()))
                .hasMessageContaining("the row data lacks z");
    }
}
