package org.biocj.spark;

import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** The files of one load, as a table of Spark's. Spark asks for one before a write too, so files may be listed late. */
final class FileTable implements SupportsRead {
    private final SparkSession spark;
    private final StructType schema;
    private final Map<String, String> options;
    private final boolean isInferred;
    private @Nullable FileSet files;

    /** There are no files yet if the schema is the user's. */
    FileTable(SparkSession spark, StructType schema, Map<String, String> options, @Nullable FileSet files) {
        this.spark = spark;
        this.schema = schema;
        this.options = options;
        this.isInferred = files != null;
        this.files = files;
    }

    @Override
    public String name() {
        return "biocj";
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5 still needs it.
    public StructType schema() {
        return schema;
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    synchronized FileSet files() {
        if (files == null) {
            files = FileSet.list(spark, options);
        }
        return files;
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap unused) {
        if (files().part().isAssay()) {
            EntryBatches.check(schema);
        }
        return new FileScan.Builder(files(), schema, isInferred);
    }
}
