package org.biocj.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.util.SerializableConfiguration;

/** The inputs of one read, as the driver sees them. */
record FileSet(SparkSession spark, Options options, List<Piece> files, DriverLog log) {
    static FileSet list(SparkSession spark, Map<String, String> given) {
        Options options = Options.forReading(given);
        return list(spark, options, options.paths());
    }

    static FileSet list(SparkSession spark, Options options, List<String> paths) {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("biocj needs the path of a file or folder, or a glob");
        }
        DriverLog log = DriverLog.of(spark, options.isStrict());
        try {
            List<Piece> files = Listing.of(paths, options.hadoop(spark), log);
            if (!options.flag("allowRepeatedCells", false)) {
                Listing.requireNoTwins(files);
            }
            return new FileSet(spark, options, files, log);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    Part part() {
        return new Part(options.get("part").orElse(""));
    }

    JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(spark.sparkContext());
    }

    /** The files, with large HDF5 files in shares. Each share of a remote file copies all of it, so those get few. */
    List<Piece> shares() {
        long bytes = spark.sessionState().conf().filesMaxPartitionBytes();
        int cores = context().defaultParallelism();
        return files.stream()
                .flatMap(file -> file.split(bytes, file.isLocal() ? Integer.MAX_VALUE : cores))
                .toList();
    }

    /** What tasks need, by the session's settings of this moment. */
    Reading reading() {
        SQLConf session = spark.sessionState().conf();
        Map<String, String> settings = new HashMap<>();
        Options.FORMAT_SETTINGS.forEach(name -> options.get(name).ifPresent(value -> settings.put(name, value)));
        return new Reading(
                context().broadcast(new SerializableConfiguration(options.hadoop(spark))),
                part(),
                options.get("object").orElse(null),
                options.get("allowedFolder").orElse(null),
                settings,
                options.flag("ignoreCorruptFiles", session.ignoreCorruptFiles()),
                options.flag("ignoreMissingFiles", session.ignoreMissingFiles()),
                log);
    }

    IllegalArgumentException allSkipped() {
        return new IllegalArgumentException(
                "every file was skipped, from " + files.get(0).file() + " on; the log has the causes");
    }
}
