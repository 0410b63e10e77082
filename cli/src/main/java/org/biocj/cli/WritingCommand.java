package org.biocj.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.format.Batches;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.DescriptorPaths;
import org.biocj.utils.format.files.Origin;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the subcommands that write a file share: its options, and the choice of format. */
abstract class WritingCommand extends ReadingCommand {
    @Option(names = "--format", paramLabel = "NAME", description = "The output's format, if its ending does not tell.")
    private @Nullable String format;

    @Option(
            names = "--write",
            paramLabel = "KEY=VALUE",
            description = "A setting of the output's format; see 'biocj formats'.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--compress",
            paramLabel = "KIND",
            description = "For R's files: none, gzip (the default), bzip2, xz or zstd. For HDF5: none or gzip.")
    final void compress(String kind) {
        shortcuts.put("compress", kind);
    }

    @Option(
            names = "--level",
            paramLabel = "N",
            description = "The level of compression (default: 6 for gzip and xz, 9 for bzip2, 3 for zstd, 1 in HDF5).")
    final void level(int level) {
        shortcuts.put("level", Integer.toString(level));
    }

    @Option(names = "--bioconductor", paramLabel = "X.Y", description = "Write classes that this release can load.")
    final void bioconductor(String release) {
        shortcuts.put("bioconductor", release);
    }

    private final Map<String, String> shortcuts = new LinkedHashMap<>();

    /** Where and how to write. It is made first, so that bad usage is reported before any reading. */
    record Output(Path file, Format format, FormatOptions options) {
        /** Writes the objects, of which there must be one unless this is a workspace. */
        void write(NamedList objects) {
            Failure.about(file, () -> {
                Formats.writeObjects(objects, file, options);
                return file;
            });
        }

        /** Writes the batches as they are read, and closes them. A failure may so be the input's. */
        void write(Batches<?> batches) {
            Failure.about(file, () -> {
                try (batches) {
                    Formats.writeBatches(batches, file, options);
                } catch (IOException | IllegalArgumentException e) {
                    throw Failure.of(Problem.of(e).input().map(Path::of).orElse(file), e);
                }
                return file;
            });
        }
    }

    /**
     * The output, which may replace an input if nothing is lost by that.
     *
     * @param inputs the files of which it is a new version
     * @param others further files that are read
     */
    final Output output(Path given, List<Path> inputs, Stream<Path> others) {
        Path file = outputFile(given);
        protect(file, others);
        if (inputs.stream().anyMatch(input -> Origin.isSame(input, file))) {
            replaceInput(file);
        }
        if (format == null && DescriptorPaths.isStandardOutput(file)) {
            throw usage("standard output has no ending to name its format; give one with --format");
        }
        Map<String, String> all = new LinkedHashMap<>(settings);
        all.putAll(shortcuts);
        FormatOptions options = formatOptions(format, all);
        try {
            return new Output(
                    file,
                    Formats.forWriting(file, options),
                    experiment.assay().map(options::withAssay).orElse(options));
        } catch (IllegalArgumentException e) {
            throw usage(Problem.of(e).message(Flags::spell));
        }
    }
}
