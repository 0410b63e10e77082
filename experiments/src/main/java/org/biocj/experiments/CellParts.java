package org.biocj.experiments;

import org.biocj.experiments.SingleCellExperiment.Internals;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** What a single-cell experiment has beyond a ranged one. */
record CellParts(
        BiocFrame reducedDimensions,
        NamedList alternatives,
        BiocFrame rowPairs,
        BiocFrame columnPairs,
        Internals internals,
        @Nullable String mainName) {
    static CellParts none(int rowCount, int columnCount) {
        BiocFrame rows = BiocFrame.empty(rowCount);
        BiocFrame columns = BiocFrame.empty(columnCount);
        return new CellParts(
                columns,
                NamedList.EMPTY.withNames(Names.of()),
                rows,
                columns,
                new Internals(rows, columns, NamedList.EMPTY),
                null);
    }

    CellParts withReducedDimensions(BiocFrame changed) {
        return new CellParts(changed, alternatives, rowPairs, columnPairs, internals, mainName);
    }

    CellParts withAlternatives(NamedList changed) {
        return new CellParts(reducedDimensions, changed, rowPairs, columnPairs, internals, mainName);
    }

    CellParts withRowPairs(BiocFrame changed) {
        return new CellParts(reducedDimensions, alternatives, changed, columnPairs, internals, mainName);
    }

    CellParts withColumnPairs(BiocFrame changed) {
        return new CellParts(reducedDimensions, alternatives, rowPairs, changed, internals, mainName);
    }

    CellParts withInternals(Internals changed) {
        return new CellParts(reducedDimensions, alternatives, rowPairs, columnPairs, changed, mainName);
    }

    CellParts withMainName(@Nullable String changed) {
        return new CellParts(reducedDimensions, alternatives, rowPairs, columnPairs, internals, changed);
    }

    CellParts takeRows(Positions rows) {
        return withRowPairs(rowPairs.take(rows))
                .withInternals(
                        new Internals(internals.rowData().take(rows), internals.columnData(), internals.metadata()));
    }

    CellParts takeColumns(Positions columns) {
        return new CellParts(
                reducedDimensions.take(columns),
                Parts.map(alternatives, (i, part) -> part.takeColumns(columns)),
                rowPairs,
                columnPairs.take(columns),
                new Internals(internals.rowData(), internals.columnData().take(columns), internals.metadata()),
                mainName);
    }

    static CellParts bind(Binding<SingleCellExperiment> binding) {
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
        return new CellParts(
                binding.frame(Axis.COLUMNS, "reduced dimensions", SingleCellExperiment::reducedDimensions),
                binding.alternatives(SingleCellExperiment::alternativeExperiments),
                binding.frame(Axis.ROWS, "row pairs", SingleCellExperiment::rowPairs),
                binding.frame(Axis.COLUMNS, "column pairs", SingleCellExperiment::columnPairs),
                internals,
                binding.first().mainExperimentName().orElse(null));
    }
}
