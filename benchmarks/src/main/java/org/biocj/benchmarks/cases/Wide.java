package org.biocj.benchmarks.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.lists.CompressedIntegerList;
import org.biocj.lists.CompressedList;
import org.biocj.lists.GroupedFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Formats;

/** The cases of the section wide. Each has a namesake in cases/peers.py or cases/peers.R. */
final class Wide {
    /** A row of the table of many levels. */
    public record Entry(String key, int k, double x) {}

    private final Cases cases;

    Wide(Cases cases) {
        this.cases = cases;
    }

    void run() {
        formats();
        frames();
        strings();
        listsAndRuns();
        matrix("dense", () -> cases.input("dense.rds", Matrix.class));
        matrix("sparse", () -> cases.input("panel.mtx", Matrix.class));
        cases.time(
                "column medians, dense",
                () -> cases.input("dense.rds", Matrix.class).byColumn().medians());
        cases.time("subset an experiment's cells", () -> panel().takeColumns(scattered(panel().columnCount())));
        cases.time("combine experiments", () -> Bioc.combineColumns(panel(), panel()));
    }

    private void formats() {
        cases.readAndWrite("wide.csv", "quoted.csv", "levels.csv.gz", "long.tsv", "dense.csv");
        cases.readAndWrite("contigs.bed.gz", "genes.gtf", "genes.gff3", "nested.jsonl", "nested.json");
        cases.readAndWrite("wide.arrow", "levels.arrow", "long.arrow", "lists.arrow");
        cases.readAndWrite("wide.rds", "long.rds", "dense.rds", "lists.rds", "levels.RData");
        cases.readAndWrite(
                "panel.mtx", "panel.10x", "panel.h5", "panel.h5ad", "dense.h5ad", "panel.zarr", "panel.hdf5-se");
        cases.readOnly("dense.loom");
        cases.time("read and combine many files", this::many);
    }

    private void frames() {
        cases.time("subset a wide table", () -> half(wide()));
        cases.time(
                "filter by a number",
                () -> levels().take(Bioc.which(levels().doubles("x").isGreaterThan(0.5))));
        cases.time("combine wide tables", () -> Bioc.combineRows(wide(), wide()));
        cases.time("combine many levels", () -> Bioc.combineRows(levels(), levels()));
        cases.time("sort by many levels and a number", () -> levels().sortBy("level", "x"));
        cases.time("unique integers", () -> Bioc.unique(levels().integers("k")));
        cases.time("split by many levels", () -> CompressedList.split(levels().doubles("x"), levels().factor("level")));
        cases.time("means by many strings", () -> summary("key", Statistic.MEAN));
        cases.time("medians by many levels", () -> summary("level", Statistic.MEDIAN));
        cases.time("merge on many strings", () -> Merge.on("key").inner(levels(), lookup()));
        cases.time("melt a wide table", () -> wide().melt(List.of("c0"), "variable", "value"));
        cases.time("pivot to a wide table", () -> tall().pivot(List.of("id"), "variable", "value"));
        cases.time("frame to records", () -> levels().toRecords(Entry.class));
        cases.time("frame from records", () -> BiocFrame.fromRecords(List.of(entries()), Entry.class));
    }

    private void strings() {
        cases.time("subset long strings", () -> half(frame("long")));
        cases.time("sort long strings", () -> Bioc.sort(texts()));
        cases.time("unique long strings", () -> Bioc.unique(texts()));
        cases.time("search long strings", () -> texts().containsMatch("GATT[AC]CA"));
        cases.time("unique strings", () -> Bioc.unique(keys()));
        cases.time("match strings", () -> Bioc.match(keys(), lookup().column("key")));
        cases.time("table of strings", () -> Bioc.table(keys()));
        cases.time("replace in strings", () -> keys().replaceAll("[0-4]+", "_"));
        cases.time("join strings", () -> keys().zip(keys(), (left, right) -> left + "_" + right));
    }

    private void listsAndRuns() {
        cases.time("subset short lists", () -> half(lists()));
        cases.time("combine short lists", () -> Bioc.combineRows(lists(), lists()));
        cases.time(
                "sums of short lists",
                () -> lists().column("k", CompressedIntegerList.class).sum());
        cases.time(
                "sort within short lists",
                () -> lists().column("k", CompressedIntegerList.class).sortWithin());
        cases.time("unique within short lists", () -> ((CompressedList<?>) lists().column("key")).uniqueWithin());
        cases.time("encode runs", () -> Rle.encode(levels().integers("run")));
        cases.time("decode runs", () -> runs().decode());
        cases.time("subset runs", () -> half(runs()));
    }

    private void matrix(String kind, Callable<Matrix> matrix) {
        cases.time("row sums, " + kind, () -> matrix.call().byRow().sums());
        cases.time("column sums, " + kind, () -> matrix.call().byColumn().sums());
        cases.time("row variances, " + kind, () -> matrix.call().byRow().variances());
        cases.time("subset rows, " + kind, () -> half(matrix.call()));
        cases.time("transpose, " + kind, () -> matrix.call().transpose().realize());
        cases.time(
                "multiply elements, " + kind,
                () -> matrix.call().zip(matrix.call(), (a, b) -> a * b).realize());
    }

    private BiocFrame many() throws IOException {
        List<BiocFrame> parts = new ArrayList<>();
        try (Stream<Path> files = Files.list(cases.path("many"))) {
            for (Path file : files.sorted().toList()) {
                parts.add(Formats.read(file, BiocFrame.class));
            }
        }
        return Bioc.combineRows(parts);
    }

    private BiocFrame summary(String key, Statistic statistic) throws Exception {
        return GroupedFrame.by(levels(), key)
                .aggregate("summary", "x", statistic)
                .summary();
    }

    private Column half(Column column) throws Exception {
        return column.take(scattered(column.length()));
    }

    /** Half the positions, out of order, by a rule that the peers share. */
    private Positions scattered(int length) throws Exception {
        return cases.cached(
                "rows " + length,
                Positions.class,
                () -> Positions.adopt(
                        length,
                        IntStream.range(0, length / 2)
                                .map(i -> (int) (i * 7919L % length))
                                .toArray()));
    }

    private BiocFrame frame(String name) throws Exception {
        return cases.input(name + ".arrow", BiocFrame.class);
    }

    private BiocFrame levels() throws Exception {
        return frame("levels");
    }

    private BiocFrame wide() throws Exception {
        return frame("wide");
    }

    private BiocFrame lists() throws Exception {
        return frame("lists");
    }

    private StringList keys() throws Exception {
        return levels().strings("key");
    }

    private StringList texts() throws Exception {
        return frame("long").strings("text");
    }

    private SummarizedExperiment panel() throws Exception {
        return cases.input("panel.h5ad", SummarizedExperiment.class);
    }

    private BiocFrame lookup() throws Exception {
        return cases.cached(
                "lookup",
                BiocFrame.class,
                () -> numbered(
                        BiocFrame.builder().column("key", Bioc.unique(keys())).build()));
    }

    private BiocFrame tall() throws Exception {
        return cases.cached("tall", BiocFrame.class, () -> numbered(wide()).melt(List.of("id"), "variable", "value"));
    }

    private static BiocFrame numbered(BiocFrame frame) {
        return frame.withColumn("id", IntegerList.range(0, frame.rowCount()));
    }

    private Entry[] entries() throws Exception {
        return cases.cached(
                "entries", Entry[].class, () -> levels().toRecords(Entry.class).toArray(Entry[]::new));
    }

    private Rle<?> runs() throws Exception {
        return cases.cached("runs", Rle.class, () -> Rle.encode(levels().integers("run")));
    }
}
