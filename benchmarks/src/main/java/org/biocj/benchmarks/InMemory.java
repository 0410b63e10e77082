package org.biocj.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.biocj.rds.Rds;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the in-memory benchmarks share. Each call is long enough to be timed by itself, as R's are. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms8g", "-Xmx8g", "-XX:+AlwaysPreTouch", "-XX:+UseTransparentHugePages"})
public abstract class InMemory {
    InMemory() {}

    static <T> T read(String name, Class<T> type) {
        try {
            return Rds.read(Path.of(System.getProperty("biocj.data"), name), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Distinct positions in random order, as R's {@code sample} gives them. */
    static Positions sample(int length, int count) {
        Positions shuffled =
                Bioc.order(DoubleList.adopt(new Random(1).doubles(length).toArray()));
        return shuffled.then(Positions.range(length, 0, count));
    }
}
