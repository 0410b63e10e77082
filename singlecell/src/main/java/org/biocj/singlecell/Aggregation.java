package org.biocj.singlecell;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.parallel.Parallel;

/** Adds cells up by group, as for a pseudo-bulk analysis. */
public final class Aggregation {
    private Aggregation() {}

    /**
     * An experiment with a column for each group that has cells. Its assay "sum" holds each feature's total and "detected"
     * the number of cells with a positive value; its column data has the number of cells, "ncells".
     *
     * <p>To group by several factors, give a frame of them. The column data then has their values too.
     */
    public static SummarizedExperiment acrossCells(Matrix values, Column grouping) {
        Factor groups = CellChecks.groups("acrossCells", grouping, values.columnCount());
        Collection<Matrix> parts = Bioc.splitColumns(values.lazy(), groups).values();
        IntegerList sizes = Bioc.table(groups);
        BiocFrame about = BiocFrame.builder()
                .column("ncells", sizes.withNames(Names.NONE))
                .rowNames(sizes.names())
                .build();
        if (grouping instanceof BiocFrame keys) {
            Positions firstCells = Bioc.match(IntegerList.range(0, sizes.length()), groups.codes());
            about = Bioc.combineColumns(about, keys.take(firstCells));
        }
        return SummarizedExperiment.of(BiocFrame.empty(values.rowCount()).withRowNames(values.rowNames()), about)
                .withAssay("sum", totals(parts, values.rowCount(), part -> part))
                .withAssay("detected", totals(parts, values.rowCount(), part -> part.map(value -> value > 0 ? 1 : 0)));
    }

    private static Matrix totals(Collection<Matrix> parts, int rowCount, UnaryOperator<Matrix> of) {
        Stream<DoubleList> columns =
                Parallel.map(List.copyOf(parts), part -> of.apply(part).byRow().sums()).stream();
        return DenseMatrix.of(
                rowCount,
                parts.size(),
                Bioc.combine(Stream.concat(Stream.of(DoubleList.of()), columns).toList()));
    }
}
