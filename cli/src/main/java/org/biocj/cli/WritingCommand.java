package org.biocj.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the subcommands that write a file share: its options, and the choice of format by its ending. */
abstract class WritingCommand extends Subcommand {
    @Option(names = "--compress", paramLabel = "KIND", description = "none, gzip (the default), bzip2, xz or zstd.")
    private Compression compression = Compression.GZIP;

    @Option(
            names = "--level",
            paramLabel = "N",
            description = "The level of compression (default: 6 for gzip and xz, 9 for bzip2, 3 for zstd).")
    private @Nullable Integer level;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to compress on (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--bioconductor", paramLabel = "X.Y", description = "Write classes that this release can load.")
    private @Nullable String bioconductor;

    /** Where and how to write. It is made first, so that bad usage is reported before any reading. */
    record Output(Path file, boolean isWorkspace, RdsOptions options) {
        /** What a lone object is called in a workspace. */
        String objectName() {
            return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        }

        /** Writes the objects, of which there must be one unless this is a workspace. */
        void write(NamedList objects) {
            Failure.about(file, () -> {
                if (isWorkspace) {
                    Rds.writeWorkspace(
                            objects.names().isPresent() ? objects : objects.withNames(Names.of(objectName())),
                            file,
                            options);
                } else {
                    Rds.write(objects.getOrNull(0), file, options);
                }
                return file;
            });
        }
    }

    final boolean targetsRelease() {
        return bioconductor != null;
    }

    final Output output(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.matches(".*\\.(rds|rda|rdata)")) {
            throw usage("cannot tell the format of " + file + ": it should end in .rds, .rda or .RData");
        }
        try {
            RdsOptions options = (level == null
                            ? options().withCompression(compression)
                            : options().withCompression(compression, level))
                    .withThreads(threads);
            return new Output(
                    file,
                    !name.endsWith(".rds"),
                    bioconductor == null ? options : options.withBioconductor(bioconductor));
        } catch (IllegalArgumentException e) {
            throw usage(String.valueOf(e.getMessage()));
        }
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
