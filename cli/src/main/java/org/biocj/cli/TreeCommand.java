package org.biocj.cli;

import java.nio.file.Path;
import org.biocj.rds.Rds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the literal structure of a file. */
@Command(name = "tree", description = "Print the literal structure, with sizes.")
@SuppressWarnings("NullAway.Init")
final class TreeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE")
    private Path file;

    @Option(
            names = "--depth",
            paramLabel = "N",
            defaultValue = "6",
            description = "Levels to print (default: ${DEFAULT-VALUE}).")
    private int depth;

    @Override
    int run() {
        if (depth < 0) {
            throw usage("--depth is " + depth + ", but zero or more is expected");
        }
        StringBuilder tree = Failure.about(file, () -> {
            StringBuilder text = new StringBuilder();
            Rds.printTree(file, depth, text, options());
            return text;
        });
        out().print(tree);
        return 0;
    }
}
