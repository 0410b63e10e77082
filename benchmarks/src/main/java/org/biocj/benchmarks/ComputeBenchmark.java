package org.biocj.benchmarks;

import org.biocj.frame.BiocFrame;
import org.biocj.lists.GroupedFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Statistic;
import org.biocj.utils.Ties;
import org.openjdk.jmh.annotations.Benchmark;

/** Arithmetic and summaries on the columns of the simulated frame. */
public class ComputeBenchmark extends InMemory {
    private final BiocFrame frame = read("frame.rds", BiocFrame.class);
    private final DoubleList x = frame.doubles("x");
    private final DoubleList y = Bioc.reverse(x);
    private final IntegerList i = frame.integers("i");

    /** Doubles over doubles. */
    @Benchmark
    public Object divide() {
        return x.dividedBy(y);
    }

    /** Doubles times integers. */
    @Benchmark
    public Object multiply() {
        return x.times(i);
    }

    /** Of doubles. */
    @Benchmark
    public double sum() {
        return x.sum();
    }

    /** Of integers. */
    @Benchmark
    public double mean() {
        return i.mean();
    }

    /** Of doubles. */
    @Benchmark
    public double variance() {
        return x.variance();
    }

    /** Of doubles. */
    @Benchmark
    public double max() {
        return x.max();
    }

    /** Of doubles. */
    @Benchmark
    public double median() {
        return x.median();
    }

    /** Of doubles. */
    @Benchmark
    public Object cumulativeSum() {
        return x.cumulativeSum();
    }

    /** Of doubles. */
    @Benchmark
    public Object rank() {
        return Bioc.rank(x, Ties.AVERAGE);
    }

    /** By a string with 20,000 values. */
    @Benchmark
    public Object groupMeans() {
        return GroupedFrame.by(frame, "g").aggregate("m", "x", Statistic.MEAN).summary();
    }

    /** By a string with 20,000 values. */
    @Benchmark
    public Object groupMedians() {
        return GroupedFrame.by(frame, "g").aggregate("m", "x", Statistic.MEDIAN).summary();
    }

    /** By a factor and a boolean. */
    @Benchmark
    public Object fewGroups() {
        return GroupedFrame.by(frame, "f", "b")
                .aggregate("m", "x", Statistic.MEAN)
                .summary();
    }
}
