package org.biocj.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a file, subsets it if asked, and writes it. */
@Command(name = "convert", description = "Read a file and write it, or a subset of it, as .rds or .RData.")
@SuppressWarnings("NullAway.Init")
final class ConvertCommand extends Subcommand {
    private static final String SELECTION =
            "positions from 0, ranges (0:100, end excluded) or names, separated by commas;"
                    + " or @file, with one on each line. Quote a name that looks like a position: '\"7157\"'.";

    @Parameters(index = "0", paramLabel = "IN")
    private Path input;

    @Parameters(index = "1", paramLabel = "OUT", description = "Ends in .rds, .rda or .RData.")
    private Path output;

    @Option(names = "--rows", paramLabel = "S", description = "Rows to keep: " + SELECTION)
    private @Nullable String rows;

    @Option(names = "--columns", paramLabel = "S", description = "Columns to keep, given like the rows.")
    private @Nullable String columns;

    @Option(names = "--literal", description = "Use the literal layer alone: the uncompressed bytes stay the same.")
    private boolean literal;

    @Option(names = "--compress", paramLabel = "KIND", description = "none, gzip (the default), bzip2, xz or zstd.")
    private Compression compression = Compression.GZIP;

    @Option(names = "--bioconductor", paramLabel = "X.Y", description = "Write classes that this release can load.")
    private @Nullable String bioconductor;

    @Override
    public Integer call() {
        boolean workspace = writesWorkspace();
        RdsOptions options = writeOptions();
        if (literal) {
            convertLiterally(workspace, options);
            return 0;
        }
        Subscript chosenRows = rows == null ? null : Selection.parse(rows);
        Subscript chosenColumns = columns == null ? null : Selection.parse(columns);
        NamedList all = read(input);
        NamedList objects = chosenRows == null && chosenColumns == null
                ? all
                : Failure.about(
                        input,
                        () -> NamedList.of(subset(only(all), chosenRows, chosenColumns))
                                .withNames(all.names()));
        Failure.about(output, () -> {
            if (workspace) {
                Rds.writeWorkspace(
                        objects.names().isPresent() ? objects : objects.withNames(Names.of(objectName())),
                        output,
                        options);
            } else {
                Rds.write(only(objects), output, options);
            }
            return output;
        });
        return 0;
    }

    private boolean writesWorkspace() {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (!name.matches(".*\\.(rds|rda|rdata)")) {
            throw usage("cannot tell the format of " + output + ": it should end in .rds, .rda or .RData");
        }
        return !name.endsWith(".rds");
    }

    private String objectName() {
        return String.valueOf(output.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private RdsOptions writeOptions() {
        RdsOptions options = options().withCompression(compression);
        try {
            return bioconductor == null ? options : options.withBioconductor(bioconductor);
        } catch (IllegalArgumentException e) {
            throw usage(String.valueOf(e.getMessage()));
        }
    }

    private void convertLiterally(boolean workspace, RdsOptions options) {
        if (rows != null || columns != null || bioconductor != null) {
            throw usage("--literal changes nothing, so it does not go with --rows, --columns or --bioconductor");
        }
        RFile parsed = Failure.about(input, () -> Rds.parse(input, options));
        RFile tree = parsed.isWorkspace() == workspace
                ? parsed
                : workspace
                        ? RFile.workspace(Map.of(objectName(), parsed.root()))
                        : RFile.of((RNode) Objects.requireNonNull(only(NamedList.copyOf(parsed.objects()))));
        Failure.about(output, () -> {
            Rds.unparse(tree, output, options);
            return output;
        });
    }

    private @Nullable Object only(NamedList objects) {
        if (objects.length() != 1) {
            throw new Failure(
                    input,
                    "the workspace holds " + Text.count(objects.length(), "object") + " ("
                            + Text.abridge(objects.length(), objects.names()::getOrNull, ", ")
                            + "), but one is expected",
                    null);
        }
        return objects.getOrNull(0);
    }

    private static Column subset(@Nullable Object value, @Nullable Subscript rows, @Nullable Subscript columns) {
        if (value instanceof TwoWay twoWay) {
            return twoWay.subset(rows == null ? Subscript.all() : rows, columns == null ? Subscript.all() : columns);
        }
        if (value instanceof Column column && rows != null && columns == null) {
            return Bioc.subset(column, rows);
        }
        throw new IllegalArgumentException(
                value instanceof Column column
                        ? column.typeName() + " has no columns"
                        : "the object has no rows or columns");
    }
}
