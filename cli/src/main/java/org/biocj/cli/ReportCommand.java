package org.biocj.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.report.Report;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.DescriptorPaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a page that shows the objects of a file. */
@Command(name = "report", description = "Show the data in one HTML file, which works offline and can be mailed.")
@SuppressWarnings("NullAway.Init")
final class ReportCommand extends ReadingCommand {
    @Parameters(index = "0", paramLabel = "IN")
    private Path input;

    @Parameters(index = "1", paramLabel = "OUT.html")
    private Path output;

    @Mixin
    private PartOptions parts;

    @Option(
            names = "--genes",
            paramLabel = "NAME",
            split = ",",
            description = "Genes to show beside the markers and variable genes, by row name or symbol.")
    private List<String> genes = new ArrayList<>();

    @Override
    int run() {
        Path target = outputFile(output);
        // Two data files in a row are an easy slip, and would cost the second.
        if (!DescriptorPaths.isStandardOutput(target) && !target.toString().matches("(?is).*\\.html?")) {
            throw usage("the report's name must end in .html, but is " + output);
        }
        protect(target, Stream.of(input));
        Report report = report();
        Failure.about(input, () -> {
            try {
                report.write(target);
            } catch (IOException e) {
                throw Failure.of(target, e);
            }
            return target;
        });
        return 0;
    }

    private Report report() {
        NamedList objects = read(input, Object.class, parts::applyTo);
        boolean isOne = objects.length() == 1;
        String title = input.toAbsolutePath().normalize().getFileName()
                + (isOne && objects.names().isPresent()
                        ? " › " + objects.names().getOrNull(0)
                        : "")
                + parts.part().map(path -> " › " + path).orElse("");
        Report report = Report.of(isOne ? withGenes(only(input, objects)) : objects)
                .withTitle(title)
                .withGenes(genes)
                .withProgress(progress());
        report = experiment.assay().map(report::withAssay).orElse(report);
        // A condition may name what it leaves out, so the page does not repeat it.
        return experiment.hasConditions()
                ? report.withoutMetadata()
                        .withNote("Filtered: only some of the file's data is shown, without its metadata.")
                : report;
    }

    /** A table of counts becomes an experiment if genes are asked for. */
    private Object withGenes(Object value) {
        return (value instanceof Matrix || value instanceof BiocFrame) && !genes.isEmpty()
                ? Failure.about(
                        input, () -> Formats.select(value, SingleCellExperiment.class, formatOptions(null, Map.of())))
                : value;
    }
}
