package org.biocj.rds.foreign;

import java.util.Optional;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** A meta.data that does not name its cells. A merge in R drops its names and moves its rows, which its totals give away. */
final class SeuratMetadata {
    private SeuratMetadata() {}

    /** The rows in the order of the experiment's cells, as far as the totals of its assay can tell. */
    static BiocFrame aligned(NodeReader in, SingleCellExperiment experiment, String assay, ConversionLosses losses) {
        BiocFrame data = in.value(BiocFrame.class).withRowNames(Names.NONE).withExtras(Extras.NONE);
        if (data.columnCount() == 0) {
            return experiment.columnData();
        }
        Sizes.require("conversion", "meta.data", data.rowCount(), "row", experiment.columnCount());
        String totals = "nCount_" + assay;
        Optional<DoubleList> stated = numbers(data, totals).or(() -> numbers(data, "nUMI"));
        if (stated.isEmpty() || !experiment.assays().names().contains("counts")) {
            if (in.slot("row.names").node() instanceof RString names
                    && !names.values().asList().stream().allMatch(name -> name != null && name.matches("\\d+"))) {
                throw refusal("meta.data names other cells than the assay " + assay);
            }
            losses.remark("meta.data does not name the cells, so it was matched to them by position");
            return data.withRowNames(experiment.columnNames());
        }
        Matrix counts = experiment.assay("counts");
        DoubleList sums = counts.byColumn().sums().withNames(Names.NONE);
        int differing =
                stated.get().minus(sums).map(Math::abs).isGreaterThan(0.5).countTrue();
        if (differing == 0) {
            losses.remark(
                    "meta.data does not name the cells, so it was matched to them by position, which its totals confirm");
            return data.withRowNames(experiment.columnNames());
        }
        BiocFrame ofRows = BiocFrame.builder().column("total", stated.get()).build();
        BiocFrame ofCells = BiocFrame.builder().column("total", sums).build();
        for (DoubleList detected : numbers(data, "nFeature_" + assay).stream().toList()) {
            ofRows = ofRows.withColumn("detected", detected);
            ofCells = ofCells.withColumn(
                    "detected", Bioc.cast(counts.byColumn().nonZeroCounts().withNames(Names.NONE), DoubleList.class));
        }
        Positions rows = Bioc.match(ofCells, ofRows);
        if (rows.hasMissing() || Bioc.duplicated(ofCells).anyTrue()) {
            throw refusal("meta.data does not name the cells, and its totals contradict the counts in "
                    + Text.count(differing, "cell") + ", so its rows may belong to other cells");
        }
        losses.remark(
                "meta.data does not name the cells and is in another order, so it was matched to them by its totals");
        return data.take(rows).withRowNames(experiment.columnNames());
    }

    private static IllegalArgumentException refusal(String cause) {
        return Problem.of(Problem.Kind.INVALID, cause)
                .withRemedy("restore its row names in R, or read one part with %s", Setting.option("withPart", "PATH"))
                .exception();
    }

    private static Optional<DoubleList> numbers(BiocFrame data, String column) {
        return data.columnNames().contains(column) && data.column(column) instanceof NumberList numbers
                ? Optional.of(Bioc.cast(numbers, DoubleList.class).withNames(Names.NONE))
                : Optional.empty();
    }
}
