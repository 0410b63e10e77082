package org.biocj.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.biocj.utils.NamedList;
import org.biocj.utils.internal.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints the typed objects of a file. */
@Command(name = "show", description = "Print the typed object.")
@SuppressWarnings("NullAway.Init")
final class ShowCommand extends ReadingCommand {
    @Parameters(paramLabel = "FILE")
    private Path file;

    @Mixin
    private PartOptions parts;

    @Override
    int run() {
        NamedList objects = read(file, options -> parts.applyTo(options.withoutAssayValues()));
        for (int i = 0; i < objects.length(); i++) {
            if (objects.names().isPresent()) {
                out().println((i == 0 ? "" : "\n") + "$"
                        + Text.fit(objects.names().getOrNull(i), Text.LINE_WIDTH));
            }
            out().println(Objects.toString(objects.getOrNull(i), "NULL"));
        }
        return 0;
    }
}
