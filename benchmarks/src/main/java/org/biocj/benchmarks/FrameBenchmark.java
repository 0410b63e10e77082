package org.biocj.benchmarks;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.lists.CompressedList;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.openjdk.jmh.annotations.Benchmark;

/** Everyday work on the simulated frame. */
public class FrameBenchmark extends InMemory {
    private final BiocFrame frame = read("frame.rds", BiocFrame.class);
    private final Positions rows = sample(frame.rowCount(), frame.rowCount() / 2);
    private final StringList groups = Bioc.unique(frame.strings("g"));
    private final BiocFrame lookup = BiocFrame.builder()
            .column("g", groups)
            .column("rank", IntegerList.range(0, groups.length()))
            .build();

    /** Half the rows, in random order. */
    @Benchmark
    public Object take() {
        return frame.subsetRows(rows);
    }

    /** By a repeated string, then a double. */
    @Benchmark
    public Object sort() {
        return frame.sortBy("g", "x");
    }

    /** By a string that is distinct in every row. */
    @Benchmark
    public Object sortText() {
        return frame.sortBy("id");
    }

    /** Into 20,000 groups, by a string. */
    @Benchmark
    public Object split() {
        return CompressedList.split(frame, frame.column("g"));
    }

    /** To a mean for each of 20,000 strings and 26 levels. */
    @Benchmark
    public Object pivot() {
        return frame.renameColumn("g", "gene").pivot(List.of("gene"), "f", "x", Statistic.MEAN);
    }

    /** With a table that has a row for each group. */
    @Benchmark
    public Object merge() {
        return Merge.on("g").inner(frame, lookup);
    }
}
