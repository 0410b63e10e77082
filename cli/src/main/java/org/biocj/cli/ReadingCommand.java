package org.biocj.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.SequenceStyle;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.Batches;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.format.select.Workspaces;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the subcommands that read typed objects share: their options, and the way through the installed formats. */
abstract class ReadingCommand extends Subcommand {
    @Option(names = "--from", paramLabel = "NAME", description = "The input's format, if its content does not tell.")
    private @Nullable String format;

    @Option(
            names = "--read",
            paramLabel = "KEY=VALUE",
            description = "A setting of the input's format; see 'biocj formats'.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--allow",
            paramLabel = "DIR",
            description = "Let paths inside the input, as to HDF5 files, lead into this folder.")
    private List<Path> allowed = new ArrayList<>();

    @Option(
            names = "--sequence-style",
            paramLabel = "UCSC|NCBI",
            description = "Name the chromosomes of all ranges as chr1 and chrM, or as 1 and MT.")
    private @Nullable SequenceStyle style;

    @Mixin
    @SuppressWarnings("NullAway.Init")
    ExperimentOptions experiment;

    private @Nullable Path output;

    /** Refuses an output that is one of these inputs, of which it would be no new version. */
    final void protect(Path target, Stream<Path> inputs) {
        output = target;
        if (Stream.concat(inputs, experiment.tables()).anyMatch(input -> Origin.isSame(input, target))) {
            throw Failure.of(target, Origin.refusal(target, "the output would replace an input"));
        }
    }

    /** The objects of a file, with all options applied. Only a workspace gives names, or any number but one. */
    final NamedList read(Path file, Class<?> type, UnaryOperator<FormatOptions> request) {
        if (!experiment.joinsTables()) {
            return readAsItIs(file, type, options -> experiment.addTo(request.apply(options)));
        }
        boolean isWhole =
                request.apply(FormatOptions.defaults()).request().part().isEmpty();
        return refine(file, readAsItIs(file, isWhole ? experiment.classToRead(type) : type, request));
    }

    /** The objects with the options for experiments applied. */
    final NamedList refine(Path file, NamedList objects) {
        return changeEach(file, objects, value -> experiment.applyTo(value, formatOptions(null, Map.of())));
    }

    private static NamedList changeEach(Path file, NamedList objects, UnaryOperator<Object> change) {
        return Failure.about(
                file,
                () -> NamedList.copyOf(objects.asList().stream()
                                .map(value -> change.apply(Objects.requireNonNull(value)))
                                .toList())
                        .withNames(objects.names()));
    }

    /** Without the options for experiments. */
    final NamedList readAsItIs(Path given, Class<?> type, UnaryOperator<FormatOptions> request) {
        Path file = inputFile(given);
        NamedList objects = Failure.about(file, () -> Formats.readObjects(file, type, request.apply(readOptions())));
        // The output may be a file that was read. A literal node or a new result would not know that by itself.
        Path target = output;
        if (target != null) {
            Failure.about(target, () -> Origin.guard(objects, target, notices()));
        }
        return style == null ? objects : changeEach(file, objects, this::styled);
    }

    /** The rows of a file in batches, with all options applied but the tables to join. */
    final Batches<Object> readBatches(Path given, UnaryOperator<FormatOptions> request) {
        Path file = inputFile(given);
        return Failure.about(
                        file,
                        () -> Formats.readBatches(file, Object.class, experiment.addTo(request.apply(readOptions()))))
                .map(batch -> Failure.about(file, () -> styled(batch)));
    }

    private static Path inputFile(Path given) {
        return given.toString().equals("-") ? Path.of("/dev/stdin") : given;
    }

    private FormatOptions readOptions() {
        FormatOptions options = formatOptions(format, settings).withLazyAssays();
        for (Path folder : allowed) {
            options = options.withAllowedFolder(folder);
        }
        return options;
    }

    final boolean restyles() {
        return style != null;
    }

    /** Ranges, or an experiment that has them, in the style that was asked for. */
    final Object styled(Object value) {
        if (style != null && value instanceof GenomicRanges ranges) {
            return ranges.withSequenceStyle(style);
        }
        return style != null && value instanceof RangedSummarizedExperiment ranged
                ? ranged.withSequenceStyle(style)
                : value;
    }

    /** The one object of a file. */
    static Object only(Path file, NamedList objects) {
        return Failure.about(file, () -> Objects.requireNonNull(Workspaces.only(objects)));
    }
}
