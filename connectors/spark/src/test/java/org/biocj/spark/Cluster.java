package org.biocj.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** One cluster for all tests: two executor processes of 512 MB on loopback, which get the shaded jar as by --jars. */
final class Cluster {
    static final Path HOME = Path.of(System.getenv("SPARK_HOME"));
    static final Path DATA = Path.of("src/test/data").toAbsolutePath();
    static final Path JAR = origin(Samples.class);
    static final SparkSession SPARK = start();

    private Cluster() {}

    private static SparkSession start() {
        try {
            installSpark();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        boolean isOld = System.getenv("SPARK_SCALA_VERSION").equals("2.12");
        return SparkSession.builder()
                .master("local-cluster[2,1,512]")
                .config("spark.jars", JAR.toString())
                .config("spark.executor.memory", "512m")
                .config("spark.executor.extraClassPath", origin(Cluster.class).toString())
                .config(
                        "spark.executor.extraJavaOptions",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.io.tmpdir=" + HOME.resolve("tmp"))
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.task.maxFailures", 2)
                .config("spark.locality.wait", 0)
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.adaptive.enabled", false)
                .config("spark.sql.session.timeZone", "UTC")
                .config("spark.sql.warehouse.dir", HOME.resolve("warehouse").toString())
                .config("spark.hadoop.fs.remote.impl", RemoteFileSystem.class.getName())
                // Each of Spark's serialisers gets its turn.
                .config(
                        "spark.serializer",
                        "org.apache.spark.serializer." + (isOld ? "KryoSerializer" : "JavaSerializer"))
                .getOrCreate();
    }

    /** Workers start executors from the jars in SPARK_HOME. */
    private static void installSpark() throws IOException {
        Path jars = Files.createDirectories(HOME.resolve("jars"));
        Files.createDirectories(HOME.resolve("tmp"));
        Files.writeString(HOME.resolve("RELEASE"), "");
        for (Path old : list(jars)) {
            Files.delete(old);
        }
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry).toAbsolutePath();
            if (entry.endsWith(".jar") && !jar.equals(JAR) && !Files.exists(jars.resolve(jar.getFileName()))) {
                Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
            }
        }
    }

    private static Path origin(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    static DataFrameReader read() {
        return SPARK.read().format("biocj");
    }

    static Dataset<Row> read(String part, Object... paths) {
        return read().option("part", part)
                .load(Stream.of(paths).map(Object::toString).toArray(String[]::new));
    }

    static Samples samples(Object... paths) {
        return Samples.of(SPARK, Stream.of(paths).map(Object::toString).toList());
    }

    /** The rows in Spark's own spelling. */
    static List<String> json(Dataset<Row> table) {
        return table.toJSON().collectAsList().stream()
                .map(row -> row.replace('"', '\''))
                .toList();
    }

    /** What the connector logs on the driver during this work. */
    static String warningsOf(Runnable work) {
        String driver = ProcessHandle.current().pid() + " ";
        return linesAdded(HOME.resolve("warnings.log"), work).stream()
                .filter(line -> line.startsWith(driver))
                .collect(Collectors.joining("\n"));
    }

    static List<String> linesAdded(Path log, Runnable work) {
        int before = lines(log).size();
        work.run();
        List<String> all = lines(log);
        return all.subList(before, all.size());
    }

    private static List<String> lines(Path log) {
        try {
            return Files.exists(log) ? Files.readAllLines(log) : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Does the work with one setting of the session changed. */
    static void with(String setting, String value, Runnable work) {
        SPARK.conf().set(setting, value);
        try {
            work.run();
        } finally {
            SPARK.conf().unset(setting);
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
