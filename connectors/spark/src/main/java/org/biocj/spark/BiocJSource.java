package org.biocj.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.CreatableRelationProvider;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The data source "biocj". Spark finds it by that name.
 *
 * <pre>{@code
 * Dataset<Row> cells = spark.read().format("biocj").option("part", "colData").load("samples");
 * Dataset<Row> counts = spark.read().format("biocj").option("part", "assays/counts").load("samples");
 * cells.write().format("biocj").save("tables");
 * }</pre>
 */
public final class BiocJSource implements TableProvider, DataSourceRegister, CreatableRelationProvider {
    // Spark asks one instance for the schema and then for the table, which should see the same files.
    private @Nullable FileSet inferredFrom;

    /** For the service loader. */
    public BiocJSource() {}

    @Override
    public String shortName() {
        return "biocj";
    }

    @Override
    public boolean supportsExternalMetadata() {
        return true;
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        FileSet files = FileSet.list(SparkSession.active(), options.asCaseSensitiveMap());
        inferredFrom = files;
        return files.part().isAssay() ? EntryBatches.SCHEMA : SchemaInference.of(files);
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
        if (partitioning.length > 0) {
            throw new IllegalArgumentException("biocj writes one file for each partition, and has no partitionBy or"
                    + " bucketBy; call repartition with those columns instead");
        }
        FileSet files = inferredFrom;
        inferredFrom = null;
        return new FileTable(SparkSession.active(), schema.asNullable(), options, files);
    }

    /**
     * Writes a table. Spark allows its default save mode only through this older interface, whose map has the same name
     * and the same iterator in Scala 2.12 and 2.13.
     */
    @Override
    public BaseRelation createRelation(
            SQLContext context,
            SaveMode mode,
            scala.collection.immutable.Map<String, String> parameters,
            Dataset<Row> table) {
        Map<String, String> options = new HashMap<>();
        for (var entries = parameters.iterator(); entries.hasNext(); ) {
            Tuple2<String, String> entry = entries.next();
            options.put(entry._1(), entry._2());
        }
        try {
            TableWriter.write(table, mode, Options.forWriting(options));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        return new BaseRelation() {
            @Override
            public SQLContext sqlContext() {
                return context;
            }

            @Override
            public StructType schema() {
                return table.schema();
            }
        };
    }

    /** The writer judges the types itself, and names the column. */
    @Override
    public boolean supportsDataType(DataType type) {
        return true;
    }
}
