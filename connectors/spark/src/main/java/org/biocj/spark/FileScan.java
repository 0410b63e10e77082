package org.biocj.spark;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** One query's reading of the files: the columns and the rows that it needs. */
final class FileScan implements Scan, Batch {
    private final FileSet files;
    private final Query query;

    private FileScan(FileSet files, Query query) {
        this.files = files;
        this.query = query;
    }

    /** Hears from Spark what the query needs. */
    static final class Builder implements SupportsPushDownFilters, SupportsPushDownRequiredColumns {
        private final FileSet files;
        private final boolean isInferred;
        private StructType schema;
        private List<Filter> filters = List.of();

        Builder(FileSet files, StructType schema, boolean isInferred) {
            this.files = files;
            this.schema = schema;
            this.isInferred = isInferred;
        }

        /** Spark applies all filters again, so those here only have to spare the rows that it would keep. */
        @Override
        public Filter[] pushFilters(Filter[] offered) {
            List<String> keys = files.part().isAssay()
                    ? List.of(Tables.FILE, EntryBatches.CELL, EntryBatches.FEATURE)
                    : List.of(Tables.FILE, Tables.ROW_NAME);
            filters = Stream.of(offered)
                    .filter(filter -> keys.stream()
                            .anyMatch(key -> TextFilters.of(filter, key).isPresent()))
                    .toList();
            return offered;
        }

        @Override
        public Filter[] pushedFilters() {
            return filters.toArray(Filter[]::new);
        }

        /** Whole columns only: Spark picks the fields of structs. */
        @Override
        public void pruneColumns(StructType required) {
            Set<String> names = new HashSet<>(List.of(required.fieldNames()));
            schema = DataTypes.createStructType(Stream.of(schema.fields())
                    .filter(field -> names.contains(field.name()))
                    .toList());
        }

        @Override
        public Scan build() {
            return new FileScan(files, new Query(schema, filters, isInferred));
        }
    }

    @Override
    public StructType readSchema() {
        return query.schema();
    }

    @Override
    public String description() {
        return "biocj Part: " + files.part().path() + ", PushedFilters: " + query.filters();
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public InputPartition[] planInputPartitions() {
        Predicate<@Nullable String> wanted = query.filterOn(Tables.FILE);
        return (files.part().isAssay() ? files.shares() : files.files())
                .stream().filter(piece -> wanted.test(piece.file())).toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return new PieceReader.Factory(files.reading(), query);
    }
}
