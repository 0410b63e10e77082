package org.biocj.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Subscript;

/** Opens an experiment that R wrote, keeps its deeper cells, adds a column, and hands it back. */
public final class FilterCells {
    private FilterCells() {}

    /** Takes the file to read and the file to write. */
    public static void main(String[] arguments) throws IOException {
        SingleCellExperiment all = Rds.read(Path.of(arguments[0]), SingleCellExperiment.class);
        DoubleList depth = all.assay("counts").byColumn().sums();
        double mean = depth.stream().average().orElse(0);

        SingleCellExperiment deep = all.withColumnData(all.columnData().withColumn("depth", depth))
                .subsetColumns(Subscript.mask(depth.isAtLeast(mean)));

        System.out.println(deep);
        // Files from the newest Bioconductor name a package that older ones lack.
        Rds.write(deep, Path.of(arguments[1]), RdsOptions.defaults().withBioconductor("3.16"));
    }
}
