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
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.biocj.frame.BiocFrame;
import org.biocj.singlecell.FeatureNames;
import org.biocj.singlecell.QualityControl;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;

/** The job that gives each cell's quality metrics. */
final class CellMetrics {
    /** Which of a file's features belong to a subset. */
    private interface Subset extends Serializable {
        BooleanList members(OpenFile.Assay assay, Consumer<String> warnings);
    }

    private record NamedSubset(String name, Set<String> features) implements Subset {
        /** A name that repeats in the file means all its features. */
        @Override
        public BooleanList members(OpenFile.Assay assay, Consumer<String> warnings) {
            Names distinct = assay.values().rowNames();
            Names stored = assay.holder().rowNames();
            long absent = features.stream()
                    .filter(feature -> !distinct.contains(feature))
                    .count();
            if (absent > 0) {
                warnings.accept(
                        "it lacks " + absent + " of the " + features.size() + " features of the subset " + name);
            }
            return BooleanList.generate(
                    distinct.length(),
                    row -> false,
                    row -> features.contains(distinct.get(row)) || features.contains(stored.getOrNull(row)));
        }
    }

    private CellMetrics() {}

    static Dataset<Row> withMitochondria(FileSet files) {
        return run(files, Map.of("mito", (assay, warnings) -> {
            BooleanList members = FeatureNames.mitochondrial(assay.holder());
            if (!members.anyTrue()) {
                warnings.accept("no feature is known to be mitochondrial, so their share is 0");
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
            schema = schema.add("subsets_" + name + "_percent", DataTypes.DoubleType);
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
        Map<String, Subscript> members = new LinkedHashMap<>();
        subsets.forEach((name, subset) -> members.put(name, Subscript.mask(subset.members(assay, file::warn))));
        BiocFrame metrics = QualityControl.metrics(assay.values(), members);
        return IntStream.range(0, metrics.rowCount())
                .mapToObj(cell -> RowFactory.create(Stream.concat(
                                Stream.of(file.name(), metrics.rowNames().get(cell)),
                                metrics.columns().stream().map(column -> ((AtomicList<?, ?>) column).getOrNull(cell)))
                        .toArray()))
                .toList();
    }
}
