package org.biocj.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.singlecell.Aggregation;
import org.biocj.utils.Bioc;
import org.biocj.utils.Positions;
import org.biocj.utils.SortKey;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;

/** Makes a table with a row for each donor and cell type: the mean expression of every gene, and the top three. */
public final class MeanExpression {
    private MeanExpression() {}

    /** Takes the file to read and the file to write. */
    public static void main(String[] arguments) throws IOException {
        SummarizedExperiment cells = Rds.read(Path.of(arguments[0]), SummarizedExperiment.class);
        BiocFrame keys = cells.columnData().subsetColumns(Subscript.names("donor", "cell_type"));
        SummarizedExperiment bulk = Aggregation.acrossCells(cells.assay("logcounts"), keys);
        BiocFrame groups = bulk.columnData();
        Matrix means = bulk.assay("sum").map(Axis.COLUMNS, groups.doubles("ncells"), (sum, n) -> sum / n);
        List<StringList> top = new ArrayList<>();
        for (String group : means.columnNames().values()) {
            Positions ranked = Bioc.order(SortKey.descending(means.column(group)));
            top.add(Bioc.head(means.rowNames().values().take(ranked), 3));
        }
        BiocFrame table = groups.withColumn("top", CompressedList.copyOf(top));
        System.out.println(table);
        Rds.write(table.withColumn("mean", means.transpose()), Path.of(arguments[1]));
    }
}
