package org.biocj.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.internal.Text;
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

    static boolean isR(Format format) {
        return format.name().equals("rds") || format.name().equals("rdata");
    }

    /** The objects of a file. Only a workspace gives names, or any number but one. */
    final NamedList read(Path file, UnaryOperator<RdsOptions> request) {
        return read(file, request, Object.class);
    }

    /** As the other {@code read}; asking for a class asks for one object. */
    final NamedList read(Path file, UnaryOperator<RdsOptions> request, Class<?> type) {
        return refine(file, readAsItIs(file, request, type));
    }

    /** The objects with the options for experiments applied. */
    final NamedList refine(Path file, NamedList objects) {
        return Failure.about(
                file,
                () -> NamedList.copyOf(objects.asList().stream()
                                .map(value -> experiment.applyTo(value, notices()))
                                .toList())
                        .withNames(objects.names()));
    }

    final Format formatOf(Path file) {
        return Failure.about(file, () -> Formats.forReading(file, formatOptions(format, settings)));
    }

    /** Without the options for experiments. */
    final NamedList readAsItIs(Path file, UnaryOperator<RdsOptions> request, Class<?> type) {
        return Failure.about(file, () -> {
            FormatOptions options = formatOptions(format, settings);
            for (Path folder : allowed) {
                options = options.withAllowedFolder(folder);
            }
            Format found = Formats.forReading(file, options);
            if (!isR(found)) {
                // A table of counts is an experiment only to those who ask for one.
                Class<?> wanted = experiment.needsExperiment() ? SingleCellExperiment.class : type;
                Object whole = Formats.readFor(file, wanted, options);
                return NamedList.of(Rds.select(unendangered(whole), type, request.apply(options())));
            }
            // The bridge is asked directly, because it can leave most of a file unread.
            RdsOptions wanted = request.apply(RdsOptions.from(options).withLazyAssays());
            return type == Object.class
                    ? unendangered(Rds.readWorkspace(file, wanted))
                    : NamedList.of(unendangered(Rds.read(file, type, wanted)));
        });
    }

    /** The output may be one of the files that the value was read from. Its parts would not know. */
    private <T> T unendangered(T value) {
        Path target = output;
        if (target != null) {
            Failure.about(target, () -> Origin.guard(value, target, notices()));
        }
        return value;
    }

    /** The objects of a file, if there is just one. */
    static NamedList requireOne(Path file, NamedList objects) {
        if (objects.length() != 1) {
            throw new Failure(
                    file,
                    "the workspace holds " + Text.count(objects.length(), "object") + " ("
                            + Text.abridge(objects.length(), objects.names()::getOrNull, ", ")
                            + "); choose one with convert --object",
                    null);
        }
        return objects;
    }
}
