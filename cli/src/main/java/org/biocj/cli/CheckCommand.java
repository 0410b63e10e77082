package org.biocj.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Loads files, and goes on past a bad one. */
@Command(name = "check", description = "Load every value into the typed classes and validate it.")
@SuppressWarnings("NullAway.Init")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*")
    private List<Path> files;

    @Override
    int run() {
        int exitCode = 0;
        for (Path file : files) {
            try {
                NamedList objects = read(file, options());
                out().println(file + ": ok, "
                        + Text.abridge(objects.length(), i -> describe(objects.getOrNull(i)), ", "));
            } catch (Failure failure) {
                exitCode = Failure.report(err(), failure);
            }
        }
        return exitCode;
    }

    private static String describe(@Nullable Object value) {
        if (value instanceof TwoWay twoWay) {
            return twoWay.typeName() + " " + twoWay.rowCount() + " x " + twoWay.columnCount();
        }
        return value instanceof Column column
                ? column.typeName() + " of length " + column.length()
                : Objects.toString(value, "NULL");
    }
}
