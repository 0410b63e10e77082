package org.biocj.experiments;

import org.biocj.experiments.SingleCellExperiment.Internals;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** What a single-cell experiment has beyond a ranged one. */
record SingleCellParts(
        BiocFrame reducedDimensions,
        NamedList alternatives,
        BiocFrame rowPairs,
        BiocFrame columnPairs,
        Internals internals,
        @Nullable String mainName) {
    static SingleCellParts none(int rowCount, int columnCount) {
        BiocFrame rows = BiocFrame.empty(rowCount);
        BiocFrame columns = BiocFrame.empty(columnCount);
        return new SingleCellParts(
                columns,
                NamedList.EMPTY.withNames(Names.of()),
                rows,
                columns,
                new Internals(rows, columns, NamedList.EMPTY),
                null);
    }

    SingleCellParts withReducedDimensions(BiocFrame changed) {
        return new SingleCellParts(changed, alternatives, rowPairs, columnPairs, internals, mainName);
    }

    SingleCellParts withAlternatives(NamedList changed) {
        return new SingleCellParts(reducedDimensions, changed, rowPairs, columnPairs, internals, mainName);
    }

    SingleCellParts withRowPairs(BiocFrame changed) {
        return new SingleCellParts(reducedDimensions, alternatives, changed, columnPairs, internals, mainName);
    }

    SingleCellParts withColumnPairs(BiocFrame changed) {
        return new SingleCellParts(reducedDimensions, alternatives, rowPairs, changed, internals, mainName);
    }

    SingleCellParts withInternals(Internals changed) {
        return new SingleCellParts(reducedDimensions, alternatives, rowPairs, columnPairs, changed, mainName);
    }

    SingleCellParts withMainName(@Nullable String changed) {
        return new SingleCellParts(reducedDimensions, alternatives, rowPairs, columnPairs, internals, changed);
    }

    SingleCellParts takeRows(Positions rows) {
        return withRowPairs(rowPairs.take(rows))
                .withInternals(
                        new Internals(internals.rowData().take(rows), internals.columnData(), internals.metadata()));
    }

    SingleCellParts takeColumns(Positions columns) {
        return new SingleCellParts(
                reducedDimensions.take(columns),
                NamedParts.map(alternatives, (i, part) -> part.takeColumns(columns)),
                rowPairs,
                columnPairs.take(columns),
                new Internals(internals.rowData(), internals.columnData().take(columns), internals.metadata()),
                mainName);
    }

    static SingleCellParts bind(ExperimentBinding<SingleCellExperiment> binding) {
        Internals internals = new Internals(
                binding.frame(
                        Axis.ROWS,
                        "internal row data",
                        input -> input.internals().rowData()),
                binding.frame(
                        Axis.COLUMNS,
                        "internal column data",
                        input -> input.internals().columnData()),
                binding.distinctEntries(input -> input.internals().metadata()));
        return new SingleCellParts(
                binding.frame(Axis.COLUMNS, "reduced dimensions", SingleCellExperiment::reducedDimensionsAsGiven),
                binding.alternatives(SingleCellExperiment::alternativeExperimentsAsGiven),
                binding.frame(Axis.ROWS, "row pairs", SingleCellExperiment::rowPairs),
                binding.frame(Axis.COLUMNS, "column pairs", SingleCellExperiment::columnPairs),
                internals,
                binding.first().mainExperimentName().orElse(null));
    }
}
