package org.biocj.benchmarks;

import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.LabelReference;
import org.biocj.singlecell.Labelling;
import org.biocj.singlecell.Normalization;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Subscript;
import org.openjdk.jmh.annotations.Benchmark;

/** Labels some cells of the simulated experiment by others. */
public class LabelBenchmark extends InMemory {
    private final Matrix counts =
            read("sce-plain.rds", SingleCellExperiment.class).assay("counts");
    private final Matrix known = counts.subsetColumns(Subscript.range(0, 700));
    private final LabelReference reference = LabelReference.of(
            Normalization.logNormalize(
                            known, Normalization.sizeFactors(known.byColumn().sums()))
                    .realize(),
            IntegerList.adopt(IntStream.range(0, 700).map(cell -> cell % 12).toArray()));

    /** 3,000 cells by 700 with twelve labels, with the choice of markers. */
    @Benchmark
    public Object label() {
        return Labelling.by(reference).assign(counts.subsetColumns(Subscript.range(700, 3700)));
    }
}
