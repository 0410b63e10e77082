package org.biocj.cli;

import java.nio.file.Path;
import java.util.Map;
import org.biocj.rds.Rds;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a file, subsets it if asked, and writes it. */
@Command(name = "convert", description = "Read a file and write it, or a subset of it, as .rds or .RData.")
@SuppressWarnings("NullAway.Init")
final class ConvertCommand extends WritingCommand {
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

    @Override
    public Integer call() {
        Output target = output(output);
        if (literal) {
            convertLiterally(target);
            return 0;
        }
        Subscript chosenRows = rows == null ? null : Selection.parse(rows);
        Subscript chosenColumns = columns == null ? null : Selection.parse(columns);
        NamedList all = read(input);
        if (chosenRows == null && chosenColumns == null) {
            target.write(target.isWorkspace() ? all : requireOne(input, all));
        } else {
            Object only = requireOne(input, all).getOrNull(0);
            target.write(NamedList.of(Failure.about(input, () -> subset(only, chosenRows, chosenColumns)))
                    .withNames(all.names()));
        }
        return 0;
    }

    private void convertLiterally(Output target) {
        if (rows != null || columns != null || targetsRelease()) {
            throw usage("--literal changes nothing, so it does not go with --rows, --columns or --bioconductor");
        }
        RFile parsed = Failure.about(input, () -> Rds.parse(input, target.options()));
        Failure.about(output, () -> {
            Rds.unparse(
                    parsed.isWorkspace() == target.isWorkspace() ? parsed : otherKind(parsed, target),
                    output,
                    target.options());
            return output;
        });
    }

    private RFile otherKind(RFile parsed, Output target) {
        return parsed.isWorkspace()
                ? RFile.of(requireOne(input, NamedList.copyOf(parsed.objects())).get(0, RNode.class))
                : RFile.workspace(Map.of(target.objectName(), parsed.root()));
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
