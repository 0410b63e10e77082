package org.biocj.spark;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.singlecell.Aggregation;
import org.biocj.singlecell.FeatureNames;
import org.biocj.singlecell.QualityControl;

/**
 * Many files of single-cell data, and the jobs that run BiocJ's kernels on each. No job makes the long form, and each
 * gives what one machine would give for the combined experiment. Immutable.
 *
 * <pre>{@code
 * Samples samples = Samples.of(spark, List.of("samples"));
 * samples.cellMetrics().write().parquet("quality.parquet");
 * Rds.write(samples.pseudobulk(List.of("sample", "cell_type")), Path.of("pseudobulk.rds"));
 * }</pre>
 *
 * <p>Features are matched by name, in any order. A collected result's metadata names the "files" that went into it, and
 * those "skipped" under {@code ignoreCorruptFiles}.
 */
public final class Samples {
    private final SparkSession spark;
    private final List<String> paths;
    private final Map<String, String> options;
    private final boolean sharedFeatures;

    private Samples(SparkSession spark, List<String> paths, Map<String, String> options, boolean sharedFeatures) {
        this.spark = spark;
        this.paths = paths;
        this.options = options;
        this.sharedFeatures = sharedFeatures;
    }

    /** The assay "counts" of these files, folders and globs. They are listed when a job starts. */
    public static Samples of(SparkSession spark, List<String> paths) {
        return new Samples(spark, List.copyOf(paths), Map.of("part", "assays/counts"), false);
    }

    /** Sets an option of the data source. The option "part" chooses another assay, as in "assays/logcounts". */
    public Samples withOption(String name, String value) {
        Map<String, String> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        changed.putAll(options);
        changed.put(name, value);
        String part = Options.forReading(changed).get("part").orElse("");
        if (!new Part(part).isAssay()) {
            throw new IllegalArgumentException("the part is \"" + part + "\", but one like assays/counts is expected");
        }
        return new Samples(spark, paths, changed, sharedFeatures);
    }

    /** Keeps the features that every file has. Without this, files whose features differ are an error. */
    public Samples withSharedFeatures() {
        return new Samples(spark, paths, options, true);
    }

    /**
     * A row for each cell, with its "file" and "cell" and the {@link QualityControl#metrics metrics} "sum", "detected" and
     * "subsets_mito_percent", over all features of its own file. {@link FeatureNames#mitochondrial} finds that subset.
     * The share is null for a file that has none of a subset's features.
     */
    public Dataset<Row> cellMetrics() {
        return CellMetrics.withMitochondria(list());
    }

    /** As {@link #cellMetrics()}, with a column "subsets_NAME_percent" for each of these sets of features, in order of name. */
    public Dataset<Row> cellMetrics(Map<String, ? extends Collection<String>> subsets) {
        return CellMetrics.withSubsets(list(), subsets);
    }

    /** A row for each feature, with its "mean" and sample "variance" over all cells. As in R, an NA makes both missing. */
    public BiocFrame featureStatistics() {
        return FeatureMoments.statistics(Reduction.run(list(), new FeatureMoments(), sharedFeatures));
    }

    /**
     * Adds the cells up by group, as {@link Aggregation#acrossCells} does: the assays are "sum" and "detected", and the
     * column data has "ncells" and the keys. The row data keeps the plain columns on which all files agree.
     *
     * @param keys columns of each file's column data; "file" stands for the file. A cell with a missing key is left out,
     *     with a warning.
     */
    public SummarizedExperiment pseudobulk(List<String> keys) {
        return Reduction.run(list(), new Pseudobulk(List.copyOf(keys)), sharedFeatures);
    }

    private FileSet list() {
        return FileSet.list(spark, Options.forReading(options), paths);
    }
}
