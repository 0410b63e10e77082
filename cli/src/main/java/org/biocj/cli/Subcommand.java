package org.biocj.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.Notices;
import org.biocj.utils.Progress;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.DescriptorPaths;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.parallel.Parallel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all subcommands share: their output, and options that send warnings to standard error. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli, as are the parameters of the subclasses.
    private CommandSpec spec;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to work on (default: all processors). No result depends on it.")
    private int threads = Parallel.threads();

    @Option(names = "--strict", description = "Stop at any loss, such as a part that the output has no place for.")
    private boolean strict;

    private @Nullable Path replacedInput;

    private @Nullable ProgressLine progressLine;

    final PrintWriter out() {
        clearProgress();
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        clearProgress();
        return spec.commandLine().getErr();
    }

    /** Tells standard error of notes and losses, unless a loss is an error. */
    final Notices notices() {
        Notices told =
                Notices.LOGGED.withWarnings(loss -> tell("warning", loss)).withNotes(this::note);
        return replacedInput != null ? Origin.replacing(replacedInput, told) : strict ? told.withStrict() : told;
    }

    /** From now on nothing may be lost, as the output is this input. */
    final void replaceInput(Path input) {
        replacedInput = input;
    }

    final boolean replacesInput() {
        return replacedInput != null;
    }

    final RdsOptions options() {
        return RdsOptions.from(formatOptions(null, Map.of()));
    }

    /** The file that an output argument names; "-" is standard output. */
    static Path outputFile(Path given) {
        return given.toString().equals("-") ? DescriptorPaths.STANDARD_OUTPUT : given;
    }

    final void note(String note) {
        tell("note", note);
    }

    private void tell(String kind, String text) {
        err().println("biocj: " + kind + ": " + text.replaceAll("\\p{Cntrl}+", " "));
    }

    final Progress progress() {
        if (progressLine == null) {
            progressLine = new ProgressLine(spec.commandLine().getErr());
        }
        return ProgressLine.isWanted() ? progressLine : Progress.NONE;
    }

    /** Does the work, and gives the exit code. */
    abstract int run();

    @Override
    public final Integer call() {
        if (threads < 1) {
            throw usage("got " + threads + " threads, expected at least 1");
        }
        try {
            return Parallel.onThreads(threads, this::run);
        } finally {
            clearProgress();
        }
    }

    private void clearProgress() {
        if (progressLine != null) {
            progressLine.clear();
        }
    }

    final ParameterException usage(String problem) {
        return new ParameterException(spec.commandLine(), problem);
    }

    final FormatOptions formatOptions(@Nullable String format, Map<String, String> settings) {
        FormatOptions options = FormatOptions.defaults().withNotices(notices()).withProgress(progress());
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            options = options.withSetting(setting.getKey(), setting.getValue());
        }
        return format == null ? options : options.withFormat(format);
    }
}
