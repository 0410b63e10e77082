package org.biocj.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.FeatureNames;
import org.biocj.singlecell.QualityControl;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Subscript;

/** The job that gives each cell's quality metrics. */
final class CellMetrics {
    /** Which of a file's features belong to a subset. */
    private interface Subset extends Serializable {
        BooleanList members(OpenFile.Assay assay, Notices notices);
    }

    private record NamedSubset(String name, Set<String> features) implements Subset {
        /** A name that repeats in the file means all its features. */
        @Override
        public BooleanList members(OpenFile.Assay assay, Notices notices) {
            Names distinct = assay.values().rowNames();
            Names stored = assay.holder().rowNames();
            long absent = features.stream()
                    .filter(feature -> !distinct.contains(feature))
                    .count();
            if (absent > 0) {
                notices.note("it lacks " + absent + " of the " + features.size() + " features of the subset " + name);
            }
            return BooleanList.generate(
                    distinct.length(),
                    row -> false,
                    row -> features.contains(distinct.get(row)) || features.contains(stored.getOrNull(row)));
        }
    }

    private CellMetrics() {}

    static Dataset<Row> withMitochondria(FileSet files) {
        return run(files, Map.of("mito", (assay, notices) -> {
            BooleanList members = FeatureNames.mitochondrial(assay.holder());
            if (!members.anyTrue()) {
                notices.note("no feature is known to be mitochondrial, so their share is null");
            }
            return members;
        }));
    }

    static Dataset<Row> withSubsets(FileSet files, Map<String, ? extends Collection<String>> given) {
        Map<String, Subset> subsets = new TreeMap<>();
        given.forEach((name, features) -> subsets.put(name, new NamedSubset(name, new HashSet<>(features))));
        return run(files, subsets);
    }

    private static Dataset<Row> run(FileSet files, Map<String, Subset> subsets) {
        StructType schema = new StructType()
                .add(Tables.FILE, DataTypes.StringType)
                .add(EntryBatches.CELL, DataTypes.StringType)
                .add("sum", DataTypes.DoubleType)
                .add("detected", DataTypes.IntegerType);
        for (String name : subsets.keySet()) {
            schema = schema.add(shareOf(name), DataTypes.DoubleType);
        }
        Reading reading = files.reading();
        List<Piece> pieces = files.shares();
        JavaRDD<Row> rows = files.context()
                .parallelize(pieces, pieces.size())
                .flatMap(piece -> reading.read(piece, file -> rows(file, subsets))
                        .orElse(List.of())
                        .iterator());
        return files.spark().createDataFrame(rows, schema);
    }

    private static List<Row> rows(OpenFile file, Map<String, Subset> subsets) throws IOException {
        OpenFile.Assay assay = file.assay();
        Map<String, BooleanList> members = new LinkedHashMap<>();
        subsets.forEach((name, subset) -> members.put(name, subset.members(assay, file.notices())));
        BiocFrame metrics = metrics(assay.values(), members);
        return IntStream.range(0, metrics.rowCount())
                .mapToObj(cell -> RowFactory.create(Stream.concat(
                                Stream.of(file.name(), metrics.rowNames().get(cell)),
                                metrics.columns().stream().map(column -> ((AtomicList<?, ?>) column).getOrNull(cell)))
                        .toArray()))
                .toList();
    }

    /** The share of a subset is unknown, and not 0, if the file has none of its features. */
    private static BiocFrame metrics(Matrix counts, Map<String, BooleanList> members) {
        Map<String, Subscript> masks = new LinkedHashMap<>();
        members.forEach((name, mask) -> masks.put(name, Subscript.mask(mask)));
        BiocFrame metrics = QualityControl.metrics(counts, masks);
        for (String name : members.keySet()) {
            if (!members.get(name).anyTrue()) {
                metrics = metrics.withColumn(shareOf(name), BooleanList.missing(metrics.rowCount()));
            }
        }
        return metrics;
    }

    private static String shareOf(String subset) {
        return "subsets_" + subset + "_percent";
    }
}
