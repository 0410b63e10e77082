package org.biocj.benchmarks;

import org.biocj.experiments.SingleCellExperiment;
import org.biocj.utils.Bioc;
import org.biocj.utils.Positions;
import org.openjdk.jmh.annotations.Benchmark;

/** Cuts and binds the simulated experiment. */
public class ExperimentBenchmark extends InMemory {
    private final SingleCellExperiment experiment = read("sce-plain.rds", SingleCellExperiment.class);
    private final Positions cells = sample(experiment.columnCount(), experiment.columnCount() / 2);
    private final Positions genes = sample(experiment.rowCount(), 2000);

    /** Half the cells, in random order. */
    @Benchmark
    public Object takeCells() {
        return experiment.subsetColumns(cells);
    }

    /** 2,000 genes, in random order. */
    @Benchmark
    public Object takeGenes() {
        return experiment.subsetRows(genes);
    }

    /** The experiment beside itself. */
    @Benchmark
    public Object bind() {
        return Bioc.combineColumns(experiment, experiment);
    }
}
