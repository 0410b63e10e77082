package org.biocj.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BackingFiles;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.format.select.Workspaces;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a file, subsets it if asked, and writes it. */
@Command(name = "convert", description = "Read a file and write it, or a subset of it, in any installed format.")
@SuppressWarnings("NullAway.Init")
final class ConvertCommand extends WritingCommand {
    private static final String SELECTION =
            "positions from 0, ranges (0:100, end excluded) or names, separated by commas;"
                    + " or @file, with one on each line. Quote a name that looks like a position: '\"7157\"'.";

    private enum Conversion {
        SCE
    }

    @Parameters(index = "0", paramLabel = "IN")
    private Path input;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "Its ending names the format, as .rds, .RData or .csv do. - is standard output.")
    private Path output;

    @Mixin
    private PartOptions parts;

    @Option(
            names = "--as",
            paramLabel = "sce",
            description =
                    "Convert a table or matrix of counts, a Seurat or phyloseq object, a DGEList, an EList, an eSet or an experiment to a SingleCellExperiment.")
    private @Nullable Conversion conversion;

    @Option(names = "--rows", paramLabel = "S", description = "Rows to keep: " + SELECTION)
    private @Nullable String rows;

    @Option(names = "--columns", paramLabel = "S", description = "Columns to keep, given like the rows.")
    private @Nullable String columns;

    @Option(
            names = "--region",
            paramLabel = "R",
            description =
                    "Keep the rows that overlap a region, such as chr22:100-200 or chr22; or @file, with ranges in any format.")
    private @Nullable String regions;

    @Option(names = "--literal", description = "Use the literal layer alone: the uncompressed bytes stay the same.")
    private boolean literal;

    @Override
    int run() {
        Output target =
                output(output, List.of(input), Stream.of(rows, columns, regions).flatMap(Selection::listFile));
        if (literal) {
            convertLiterally(target);
            return 0;
        }
        if (target.format().canWriteBatches() && conversion == null && !experiment.joinsTables()) {
            target.write(readBatches(input, this::request));
            return 0;
        }
        NamedList objects = read(input, wanted(target), this::request);
        if (!target.format().holdsNamedObjects()) {
            only(input, objects);
        }
        target.write(objects);
        return 0;
    }

    /** A table is read as a frame, unless it is to be an experiment or the output holds only a matrix. */
    private Class<?> wanted(Output target) {
        Class<?> main = target.format().mainType();
        // Such a part is one of the experiment, and is written as the table or matrix that it is.
        boolean writesPart = (main == BiocFrame.class || main == Matrix.class)
                && parts.applyTo(FormatOptions.defaults()).request().asksPartOfCounts();
        if (conversion != null && !writesPart) {
            return SingleCellExperiment.class;
        }
        return main == Matrix.class && !experiment.isUsed() ? main : Object.class;
    }

    private FormatOptions request(FormatOptions given) {
        FormatOptions options = parts.applyTo(given);
        options = rows == null ? options : options.withRows(Selection.parse(rows));
        options = columns == null ? options : options.withColumns(Selection.parse(columns));
        return regions == null
                ? options
                : options.withRegions((GRanges) styled(Selection.regions(regions, formatOptions(null, Map.of()))));
    }

    private void convertLiterally(Output target) {
        boolean changes = rows != null
                || columns != null
                || regions != null
                || restyles()
                || conversion != null
                || parts.isUsed()
                || experiment.isUsed()
                || target.options().setting("bioconductor").isPresent();
        if (changes || !Set.of("rds", "rdata").contains(target.format().name())) {
            throw usage("--literal copies between R's files, so only the options of compression go with it");
        }
        RFile parsed = Failure.about(input, () -> Rds.parse(input, options()));
        Failure.about(target.file(), () -> {
            requireOwnValues(target);
            Rds.unparse(
                    parsed.isWorkspace() == target.format().holdsNamedObjects() ? parsed : otherKind(parsed, target),
                    target.file(),
                    RdsOptions.from(target.options()));
            return target.file();
        });
    }

    /** A literal copy keeps the bare name by which an HDF5-backed folder's object finds its values. */
    private void requireOwnValues(Output target) throws IOException {
        Optional<Path> values =
                BackingFiles.beside(input).filter(file -> input.toString().endsWith("se.rds"));
        if (values.isEmpty()) {
            return;
        }
        Path namesake = target.file().resolveSibling(String.valueOf(values.get().getFileName()));
        if (!Files.exists(namesake)) {
            notices().warn("the values stay in " + values.get() + ", which is not beside the new file; copy it there");
        } else if (!Origin.isSame(values.get(), namesake)) {
            throw Problem.of(Problem.Kind.INVALID, "a literal copy would take " + namesake + " for its own values")
                    .withRemedy("write to another folder, or leave out --literal")
                    .exception();
        }
    }

    private RFile otherKind(RFile parsed, Output target) {
        return parsed.isWorkspace()
                ? RFile.of((RNode) only(input, NamedList.copyOf(parsed.objects())))
                : RFile.workspace(Map.of(Workspaces.nameFor(target.file()), parsed.root()));
    }
}
