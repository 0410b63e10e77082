package org.biocj.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.singlecell.Analysis;
import org.biocj.singlecell.LabelReference;
import org.biocj.singlecell.Labelling;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.Progress;
import org.biocj.utils.Setting;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.DescriptorPaths;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a single-cell analysis. */
@Command(
        name = "analyze",
        description = "Analyse counts: quality control, normalisation, variable genes and PCA; on request also batch"
                + " correction, clusters, markers, UMAP, t-SNE and labels.")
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

    @Option(names = "--correct", description = "Correct the batches that --block names, for the steps that follow.")
    private boolean correct;

    @Option(names = "--cluster", description = "Find clusters.")
    private boolean cluster;

    @Option(names = "--markers", description = "Find clusters, and score the genes as their markers.")
    private boolean markers;

    @Option(names = "--umap", description = "Embed the cells by UMAP.")
    private boolean umap;

    @Option(names = "--tsne", description = "Embed the cells by t-SNE.")
    private boolean tsne;

    @Option(names = "--full", description = "The same as --cluster --markers --umap --tsne.")
    private boolean full;

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "Label the cells by this experiment of known types.")
    private @Nullable Path reference;

    @Option(names = "--labels", paramLabel = "COLUMN", description = "The reference's column of labels.")
    private @Nullable String labels;

    @Option(names = "--shared-genes", paramLabel = "N", description = "Label from as few shared genes as this.")
    private @Nullable Integer sharedGenes;

    @Option(names = "--cells-in-rows", description = "The input has a row for each cell.")
    private boolean cellsInRows;

    @Option(
            names = "--cells-in-columns",
            description = "The input has a column for each cell, whatever its names suggest.")
    private boolean cellsInColumns;

    @Option(names = "--seed", paramLabel = "N", description = "The start of all that is random (default: 42).")
    private @Nullable Long seed;

    @Option(names = "--timings", description = "List the seconds that each step took, after the summary.")
    private boolean timings;

    private final StepTimes times = new StepTimes();

    @Override
    int run() {
        if (correct && block == null) {
            throw usage("--correct needs --block, to name the column of the batches");
        } else if ((reference == null) != (labels == null)) {
            throw usage("--reference and --labels go together: a file, and its column of labels");
        } else if (cellsInRows && cellsInColumns) {
            throw usage("--cells-in-rows and --cells-in-columns contradict each other");
        }
        Output target = output(output, List.of(input), Stream.ofNullable(reference));
        boolean resultTakesStandardOutput = DescriptorPaths.isStandardOutput(target.file());
        NamedList result = NamedList.of(analyze(resultTakesStandardOutput));
        times.at("writing");
        target.write(result);
        if (timings) {
            times.print(resultTakesStandardOutput ? err() : out());
        }
        return 0;
    }

    private Analysis chosenSteps() {
        Analysis analysis = full ? Analysis.full() : Analysis.defaults();
        analysis = experiment.assay().map(analysis::withAssay).orElse(analysis);
        analysis = keepAll ? analysis.withoutFiltering() : analysis;
        analysis = block == null ? analysis : analysis.withBlock(block);
        analysis = correct ? analysis.withCorrection() : analysis;
        analysis = cluster ? analysis.withClusters() : analysis;
        analysis = markers ? analysis.withMarkers() : analysis;
        analysis = umap ? analysis.withUmap() : analysis;
        analysis = tsne ? analysis.withTsne() : analysis;
        analysis = cellsInRows ? analysis.withCellsInRows() : analysis;
        analysis = cellsInColumns ? analysis.withCellsInColumns() : analysis;
        analysis = seed == null ? analysis : analysis.withSeed(seed);
        return reference == null || labels == null ? analysis : analysis.withLabels(labelling(reference, labels));
    }

    private Labelling labelling(Path file, String column) {
        return Failure.about(file, () -> {
            SingleCellExperiment known = Formats.read(file, SingleCellExperiment.class, formatOptions(null, Map.of()));
            Labelling labelling = Labelling.by(LabelReference.of(known, column));
            return sharedGenes == null ? labelling : labelling.withSharedGenes(sharedGenes);
        });
    }

    /** In a method of its own, so that the input can be freed while the result is written. */
    private SingleCellExperiment analyze(boolean resultTakesStandardOutput) {
        Analysis steps = chosenSteps();
        SingleCellExperiment whole =
                (SingleCellExperiment) only(input, readAsItIs(input, SingleCellExperiment.class, parts::applyTo));
        return Failure.about(input, () -> {
            List<String> notes = new ArrayList<>();
            Progress shown = progress();
            Analysis analysis = steps.withLazyAssays()
                    .withProgress((step, done, total) -> {
                        times.at(step);
                        shown.update(step, done, total);
                    })
                    .withNotes(notes::add)
                    .withWarnings(notices()::warn);
            SingleCellExperiment counts =
                    (SingleCellExperiment) experiment.applyTo(analysis.orient(whole), formatOptions(null, Map.of()));
            SingleCellExperiment result = analysis.withCellsInColumns().run(counts);
            int dropped = counts.columnCount() - result.columnCount();
            if (dropped > 0 && replacesInput()) {
                throw Problem.of(
                                Problem.Kind.LOSS,
                                "the output would replace its input, and lack the " + Text.count(dropped, "cell")
                                        + " that were filtered out")
                        .withRemedy(
                                "write to another file, or filter no cell with %s",
                                Setting.option("withoutFiltering", ""))
                        .exception();
            }
            PrintWriter summary = resultTakesStandardOutput ? err() : out();
            summary.println("kept " + result.columnCount() + " of " + counts.columnCount() + " cells; "
                    + result.reducedDimension("PCA").columnCount() + " components of "
                    + result.rowData().booleans("hvg").countTrue() + " variable genes");
            notes.forEach(summary::println);
            return result;
        });
    }
}
