package org.biocj.experiments;

import org.biocj.experiments.SingleCellExperiment.Internals;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Inputs;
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
                Parts.map(alternatives, part -> part.takeColumns(columns)),
                rowPairs,
                columnPairs.take(columns),
                new Internals(internals.rowData(), internals.columnData().take(columns), internals.metadata()),
                mainName);
    }

    static CellParts byRow(Inputs<SingleCellExperiment> inputs) {
        SingleCellExperiment first = inputs.first();
        Internals internals = new Internals(
                inputs.part("internal row data", input -> input.internals().rowData())
                        .combineRows(),
                ExperimentBinding.merged(inputs.part(
                        "internal column data", input -> input.internals().columnData())),
                first.internals().metadata());
        return new CellParts(
                ExperimentBinding.merged(inputs.part("reduced dimensions", SingleCellExperiment::reducedDimensions)),
                ExperimentBinding.shared(
                        inputs.part("alternative experiments", SingleCellExperiment::alternativeExperiments)),
                inputs.part("row pairs", SingleCellExperiment::rowPairs).combineRows(),
                ExperimentBinding.merged(inputs.part("column pairs", SingleCellExperiment::columnPairs)),
                internals,
                first.mainExperimentName().orElse(null));
    }

    static CellParts byColumn(Inputs<SingleCellExperiment> inputs) {
        SingleCellExperiment first = inputs.first();
        Internals internals = new Internals(
                ExperimentBinding.merged(inputs.part(
                        "internal row data", input -> input.internals().rowData())),
                inputs.part("internal column data", input -> input.internals().columnData())
                        .combineRows(),
                first.internals().metadata());
        return new CellParts(
                inputs.part("reduced dimensions", SingleCellExperiment::reducedDimensions)
                        .combineRows(),
                ExperimentBinding.each(
                        inputs,
                        "alternative experiment",
                        SingleCellExperiment::alternativeExperiments,
                        Inputs::combineColumns),
                ExperimentBinding.merged(inputs.part("row pairs", SingleCellExperiment::rowPairs)),
                inputs.part("column pairs", SingleCellExperiment::columnPairs).combineRows(),
                internals,
                first.mainExperimentName().orElse(null));
    }
}
