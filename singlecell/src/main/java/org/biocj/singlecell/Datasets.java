package org.biocj.singlecell;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;

/** Brings several datasets together. */
public final class Datasets {
    private static final String BLOCK = "block";

    private Datasets() {}

    /**
     * The cells of all datasets, in the map's order, over the features that all of them have. The same is done for each
     * alternative experiment that all have, and assays that all have are kept. The column data gains a factor "block" that
     * names each cell's dataset. Of the data about features the first dataset's is kept; reduced dimensions and pairs, which
     * mean nothing across datasets, are not.
     */
    public static SingleCellExperiment combine(Map<String, ? extends SummarizedExperiment> datasets) {
        if (datasets.isEmpty()) {
            throw new IllegalArgumentException("combine: there are no datasets");
        }
        List<SingleCellExperiment> all =
                datasets.values().stream().map(SingleCellExperiment::from).toList();
        IntegerList sizes =
                IntegerList.adopt(all.stream().mapToInt(TwoWay::columnCount).toArray());
        Factor block = Factor.fromCodes(
                Bioc.repeat(IntegerList.range(0, all.size()), sizes), StringList.copyOf(datasets.keySet()));
        SingleCellExperiment main = onSharedFeatures(all, "the main experiment");
        if (main.columnData().columnNames().contains(BLOCK)) {
            throw new IllegalArgumentException(
                    "combine: the column data has a column \"block\" already; rename it first");
        }
        for (String name :
                shared(all, dataset -> dataset.alternativeExperiments().names()).asList()) {
            main = main.withAlternativeExperiment(
                    name,
                    onSharedFeatures(
                            all.stream()
                                    .map(dataset -> SingleCellExperiment.from(dataset.alternativeExperiment(name)))
                                    .toList(),
                            '"' + name + '"'));
        }
        return main.withColumnData(main.columnData().withColumn(BLOCK, block));
    }

    private static SingleCellExperiment onSharedFeatures(List<SingleCellExperiment> all, String label) {
        StringList features = shared(all, TwoWay::rowNames);
        StringList assays = shared(all, dataset -> dataset.assays().names());
        if (features.length() == 0 || assays.length() == 0) {
            throw new IllegalArgumentException("combine: the datasets share no "
                    + (assays.length() == 0 ? "assay" : "feature") + " names in " + label);
        }
        Subscript rows = Subscript.names(features.asList());
        SingleCellExperiment first = all.get(0).withAssays(NamedList.EMPTY).subsetRows(rows);
        SingleCellExperiment combined = SingleCellExperiment.of(
                        first.rowData(),
                        Bioc.combineRowsRelaxed(all.stream()
                                .map(SummarizedExperiment::columnData)
                                .toList()))
                .withRowRanges(first.rowRanges())
                .withMainExperimentName(first.mainExperimentName().orElse(null));
        for (String assay : assays.asList()) {
            Matrix joined = Bioc.combineColumns(all.stream()
                    .map(dataset -> dataset.assay(assay).subsetRows(rows))
                    .toList());
            combined = combined.withAssay(assay, joined);
        }
        return combined;
    }

    private static StringList shared(List<SingleCellExperiment> all, Function<SingleCellExperiment, Names> names) {
        StringList first = Bioc.dropMissing(names.apply(all.get(0)).values());
        return all.stream()
                .map(names)
                .map(Names::values)
                .reduce(Bioc.setDiff(first, StringList.of("")), Bioc::intersect);
    }
}
