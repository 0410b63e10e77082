package org.biocj.spark;

import java.util.List;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Margin;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;

/** Each feature's sum, and its sum of squared distances from the mean. Those merge without the cancellation of raw squares. */
record FeatureMoments() implements Summary {
    @Override
    public SummarizedExperiment of(OpenFile file, OpenFile.Assay assay) {
        Margin features = assay.values().byRow();
        int cells = assay.values().columnCount();
        DoubleList sums = features.sums();
        DoubleList squares = cells > 1
                ? features.variances().map(variance -> variance * (cells - 1))
                : sums.map(value -> Double.isNaN(value) ? DoubleList.MISSING : 0);
        return moments(cells, sums, squares);
    }

    @Override
    public SummarizedExperiment merge(List<SummarizedExperiment> parts, List<String> files) {
        double[] sums = new double[parts.get(0).rowCount()];
        double[] squares = new double[sums.length];
        double cells = 0;
        for (SummarizedExperiment part : parts) {
            double added = cellCount(part);
            double[] ownSums = column(part, "sum");
            double[] ownSquares = column(part, "squares");
            for (int i = 0; i < sums.length && added > 0; i++) {
                double gap = cells == 0 ? 0 : ownSums[i] / added - sums[i] / cells;
                double between = gap * gap * cells * added / (cells + added);
                squares[i] = Summary.plus(Summary.plus(squares[i], ownSquares[i]), between);
                sums[i] = Summary.plus(sums[i], ownSums[i]);
            }
            cells += added;
        }
        return moments(cells, DoubleList.adopt(sums), DoubleList.adopt(squares));
    }

    static BiocFrame statistics(SummarizedExperiment moments) {
        double cells = cellCount(moments);
        DoubleList squares = DoubleList.adopt(column(moments, "squares"));
        return BiocFrame.builder()
                .rowNames(moments.rowNames())
                .column("mean", DoubleList.adopt(column(moments, "sum")).map(sum -> sum / cells))
                .column("variance", squares.map(square -> cells > 1 ? square / (cells - 1) : DoubleList.MISSING))
                .build()
                .withMetadata(moments.metadata());
    }

    private static SummarizedExperiment moments(double cells, DoubleList sums, DoubleList squares) {
        int features = sums.length();
        return SummarizedExperiment.of(
                        BiocFrame.empty(features),
                        BiocFrame.builder()
                                .column("ncells", DoubleList.of(cells))
                                .build())
                .withAssay("sum", DenseMatrix.of(features, 1, sums.withNames(Names.NONE)))
                .withAssay("squares", DenseMatrix.of(features, 1, squares.withNames(Names.NONE)));
    }

    private static double cellCount(SummarizedExperiment moments) {
        return moments.columnData().doubles("ncells").get(0);
    }

    private static double[] column(SummarizedExperiment moments, String assay) {
        double[] values = new double[moments.rowCount()];
        moments.assay(assay).reader(Axis.COLUMNS).read(0, values);
        return values;
    }
}
