package org.biocj.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.format.FormatOptions;
import scala.Tuple2;

/** Writes each partition of a table as an R file. Spark's commit protocol shows a task's file only once it has succeeded. */
final class TableWriter {
    private static final String JOB = "biocj.write.job";

    private TableWriter() {}

    static void write(Dataset<Row> table, SaveMode mode, Options options) throws IOException {
        SparkSession spark = table.sparkSession();
        Configuration configuration = options.hadoop(spark);
        configuration.set(JOB, UUID.randomUUID().toString());
        String path =
                options.get("path").orElseThrow(() -> new IllegalArgumentException("biocj needs a path to save to"));
        FileSystem system = new Path(path).getFileSystem(configuration);
        Path folder = system.makeQualified(new Path(path));
        boolean replacesInput = mode == SaveMode.Overwrite && ReplacedInputs.check(table, folder);
        Encoder encoder = new Encoder(
                table.schema(),
                settings(options),
                folder.toString(),
                DriverLog.of(spark, options.isStrict() || replacesInput));
        encoder.check();

        boolean exists = system.exists(folder);
        if (exists && mode == SaveMode.ErrorIfExists) {
            throw new IOException(folder + " already exists; choose the mode overwrite or append");
        } else if (exists && mode == SaveMode.Ignore) {
            return;
        } else if (exists && !system.getFileStatus(folder).isDirectory()) {
            throw new IOException(folder + " is a file, but biocj writes a folder; delete it, or choose another path");
        }
        List<Path> replaced = exists && mode == SaveMode.Overwrite ? contents(system, folder) : List.of();
        partitions(table)
                .mapPartitionsToPair(encoder::encode)
                .saveAsNewAPIHadoopFile(
                        folder.toString(), NullWritable.class, Content.class, Output.class, configuration);
        for (Path old : replaced) {
            delete(system, old);
        }
    }

    /** At least one, so that an empty table gives a file too. */
    private static JavaRDD<InternalRow> partitions(Dataset<Row> table) {
        JavaRDD<InternalRow> rows = table.queryExecution().toRdd().toJavaRDD();
        return rows.getNumPartitions() > 0
                ? rows
                : JavaSparkContext.fromSparkContext(rows.context()).parallelize(List.of(), 1);
    }

    /** What an overwrite replaces. It stays until the new files are there, so the table may have been read from it. */
    private static List<Path> contents(FileSystem system, Path folder) throws IOException {
        // The committer would take in what a killed job has left there.
        delete(system, new Path(folder, FileOutputCommitter.PENDING_DIR_NAME));
        return Stream.of(system.listStatus(folder))
                .map(FileStatus::getPath)
                .filter(file -> !file.getName().equals(FileOutputCommitter.SUCCEEDED_FILE_NAME))
                .toList();
    }

    private static void delete(FileSystem system, Path path) throws IOException {
        if (!system.delete(path, true) && system.exists(path)) {
            throw new IOException("cannot delete " + path + ", which the mode overwrite replaces");
        }
    }

    /** The options by the names that the format "rds" has for them. */
    private static Map<String, String> settings(Options options) {
        Map<String, String> settings = new HashMap<>(Map.of("threads", "1"));
        options.get("compression").ifPresent(value -> settings.put("compress", value));
        Stream.of("level", "frames", "bioconductor")
                .forEach(name -> options.get(name).ifPresent(value -> settings.put(name, value)));
        return settings;
    }

    private record Encoder(StructType schema, Map<String, String> settings, String folder, DriverLog log)
            implements Serializable {
        /** Fails before the job on a bad type or option. */
        void check() throws IOException {
            BiocFrame empty = ColumnBuilder.table(schema, Collections.emptyIterator(), log.about(folder));
            Rds.write(empty, OutputStream.nullOutputStream(), options());
        }

        /** As in Spark's own formats, only the first partition gives a file even if it is empty, to keep the columns. */
        Iterator<Tuple2<NullWritable, Content>> encode(Iterator<InternalRow> rows) {
            if (!rows.hasNext() && TaskContext.getPartitionId() > 0) {
                return Collections.emptyIterator();
            }
            Content content = new Content(ColumnBuilder.table(schema, rows, log.about(folder)), options());
            return List.of(new Tuple2<>(NullWritable.get(), content)).iterator();
        }

        private RdsOptions options() {
            FormatOptions options = FormatOptions.defaults().withNotices(log.about(folder));
            for (Map.Entry<String, String> setting : settings.entrySet()) {
                options = options.withSetting(setting.getKey(), setting.getValue());
            }
            return RdsOptions.from(options);
        }
    }

    /** One file. It never leaves its task. */
    record Content(BiocFrame frame, RdsOptions options) {}

    /** Hadoop makes this by reflection, so it is public. */
    public static final class Output extends FileOutputFormat<NullWritable, Content> {
        /** The save mode has decided whether the folder may exist. */
        @Override
        public void checkOutputSpecs(JobContext job) {}

        @Override
        public RecordWriter<NullWritable, Content> getRecordWriter(TaskAttemptContext task) throws IOException {
            Path file = getDefaultWorkFile(task, "-" + task.getConfiguration().get(JOB) + ".rds");
            return new RecordWriter<>() {
                @Override
                public void write(NullWritable key, Content content) throws IOException {
                    try (OutputStream out =
                            file.getFileSystem(task.getConfiguration()).create(file, false)) {
                        Rds.write(content.frame(), out, content.options());
                    }
                }

                @Override
                public void close(TaskAttemptContext finished) {}
            };
        }
    }
}
