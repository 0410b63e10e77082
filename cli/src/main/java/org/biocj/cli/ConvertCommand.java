package org.biocj.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BackingFiles;
import org.biocj.utils.format.files.Origin;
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

    @Option(names = "--literal", description = "Use the literal layer alone: the uncompressed bytes stay the same.")
    private boolean literal;

    @Override
    int run() {
        Output target = output(output, List.of(input), Stream.of(rows, columns).flatMap(Selection::listFile));
        parts.requireKept(input, target.file());
        if (literal) {
            convertLiterally(target);
            return 0;
        }
        NamedList objects = refine(input, readChosen(wanted(target)));
        target.write(target.isWorkspace() ? objects : requireOne(input, objects));
        return 0;
    }

    /** A table is read as a frame, unless it is to be an experiment or the output holds only a matrix. */
    private Class<?> wanted(Output target) {
        if (conversion != null) {
            return SingleCellExperiment.class;
        }
        boolean needsMatrix = target.format().name().equals("mtx") && !experiment.isUsed() && !parts.isUsed();
        return needsMatrix && Set.of("csv", "tsv").contains(formatOf(input).name()) ? Matrix.class : Object.class;
    }

    /** R's files are cut while they are read. Symbols take the row data, so for them the rows are chosen afterwards. */
    private NamedList readChosen(Class<?> type) {
        String chosen = rows;
        if (chosen == null) {
            return readAsItIs(input, this::request, type);
        } else if (isR(formatOf(input))) {
            try {
                return readAsItIs(input, options -> request(options).withRows(Selection.parse(chosen)), type);
            } catch (Failure failure) {
                if (!String.valueOf(failure.getMessage()).contains("nothing is named")) {
                    throw failure;
                }
            }
        }
        NamedList whole = readAsItIs(input, this::request, type);
        return Failure.about(
                input,
                () -> NamedList.copyOf(whole.asList().stream()
                                .map(value -> Rds.select(
                                        Objects.requireNonNullElse(value, RNull.INSTANCE),
                                        Object.class,
                                        options()
                                                .withRows(
                                                        value instanceof SummarizedExperiment cells
                                                                ? Selection.ofRows(chosen, cells)
                                                                : Selection.parse(chosen))))
                                .toList())
                        .withNames(whole.names()));
    }

    private RdsOptions request(RdsOptions given) {
        RdsOptions options = parts.applyTo(given);
        return columns == null ? options : options.withColumns(Selection.parse(columns));
    }

    private void convertLiterally(Output target) {
        boolean changes = rows != null
                || columns != null
                || conversion != null
                || parts.isUsed()
                || experiment.isUsed()
                || target.options().setting("bioconductor").isPresent();
        if (changes || !isR(target.format())) {
            throw usage("--literal copies between R's files, so only the options of compression go with it");
        }
        RFile parsed = Failure.about(input, () -> Rds.parse(input, options()));
        Failure.about(target.file(), () -> {
            requireOwnValues(target);
            Rds.unparse(
                    parsed.isWorkspace() == target.isWorkspace() ? parsed : otherKind(parsed, target),
                    target.file(),
                    RdsOptions.from(target.options()));
            return target.file();
        });
    }

    /** A literal copy keeps the bare name by which an HDF5-backed folder's object finds its values. */
    private void requireOwnValues(Output target) throws IOException {
        Optional<Path> values =
                BackingFiles.beside(input).filter(file -> input.toString().endsWith("se.rds"));
        if (values.isPresent()
                && !Origin.isSame(
                        values.get(),
                        target.file().resolveSibling(String.valueOf(values.get().getFileName())))) {
            throw Problem.of(
                            Problem.Kind.LOSS,
                            "a literal copy in another folder would not reach its values in " + values.get())
                    .withRemedy("leave out --literal, or copy the whole folder")
                    .exception();
        }
    }

    private RFile otherKind(RFile parsed, Output target) {
        return parsed.isWorkspace()
                ? RFile.of(requireOne(input, NamedList.copyOf(parsed.objects())).get(0, RNode.class))
                : RFile.workspace(Map.of(target.objectName(), parsed.root()));
    }
}
