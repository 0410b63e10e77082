package org.biocj.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.Rds;
import org.biocj.rds.literal.RNull;
import org.biocj.singlecell.Analysis;
import org.biocj.utils.NamedList;
import org.biocj.utils.internal.Descriptors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the first steps of a single-cell analysis. */
@Command(
        name = "analyze",
        description = "Run quality control, normalisation, the choice of variable genes and PCA on counts.")
@SuppressWarnings("NullAway.Init")
final class AnalyzeCommand extends WritingCommand {
    @Parameters(
            index = "0",
            paramLabel = "IN",
            description =
                    "An experiment, a Seurat object, or a matrix or table of counts, with a column for each cell.")
    private Path input;

    @Parameters(index = "1", paramLabel = "OUT")
    private Path output;

    @Mixin
    private PartOptions parts;

    @Option(names = "--keep-all", description = "Filter no cell.")
    private boolean keepAll;

    @Option(
            names = "--block",
            paramLabel = "COLUMN",
            description = "Set limits within the blocks that this column names, and scale all to the shallowest.")
    private @Nullable String block;

    @Override
    int run() {
        Output target = output(output);
        target.write(NamedList.of(analyze(Descriptors.isStandardOutput(target.file()))));
        return 0;
    }

    /** In a method of its own, so that the input can be freed while the result is written. */
    private SingleCellExperiment analyze(boolean resultTakesStandardOutput) {
        Object value = Objects.requireNonNullElse(
                requireOne(
                                input,
                                readAsItIs(
                                        input,
                                        parts::applyTo,
                                        isR(formatOf(input)) ? Object.class : SingleCellExperiment.class))
                        .getOrNull(0),
                RNull.INSTANCE);
        return Failure.about(input, () -> {
            SingleCellExperiment whole = value instanceof BiocFrame frame
                    ? SingleCellExperiment.of("counts", frame)
                    : Rds.select(value, SingleCellExperiment.class, options());
            SingleCellExperiment counts =
                    (SingleCellExperiment) Objects.requireNonNull(experiment.applyTo(whole, this::warn));
            List<String> notes = new ArrayList<>();
            Analysis analysis = Analysis.defaults()
                    .withLazyAssays()
                    .withProgress(progress())
                    .withNotes(notes::add)
                    .withWarnings(this::warn);
            analysis = experiment.assay().map(analysis::withAssay).orElse(analysis);
            analysis = keepAll ? analysis.withoutFiltering() : analysis;
            SingleCellExperiment result = (block == null ? analysis : analysis.withBlock(block)).run(counts);
            PrintWriter summary = resultTakesStandardOutput ? err() : out();
            summary.println("kept " + result.columnCount() + " of " + counts.columnCount() + " cells; "
                    + result.reducedDimension("PCA").columnCount() + " components of "
                    + result.rowData().booleans("hvg").countTrue() + " variable genes");
            notes.forEach(summary::println);
            return result;
        });
    }
}
