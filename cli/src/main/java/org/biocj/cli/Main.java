package org.biocj.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The biocj command: a thin shell over the public API. It exits with 0, with 1 for bad input, or with 2 for bad usage. */
@Command(
        name = "biocj",
        description = "Shows, checks and converts R's data files, without R.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            ShowCommand.class,
            TreeCommand.class,
            CheckCommand.class,
            ConvertCommand.class,
            CombineCommand.class,
            FormatsCommand.class,
            AnalyzeCommand.class,
            ReportCommand.class);

    private Main() {}

    /** Runs the command and exits. */
    public static void main(String[] arguments) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** System.out would hide a failed write. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    /** Runs the command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        commandsFor(arguments).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, given) -> {
                    err.println("biocj: " + problem.getMessage());
                    err.println(
                            "Try '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> Failure.report(err, problem));
        try {
            int exitCode = line.execute(arguments);
            return out.checkError() && exitCode == 0
                    ? Failure.report(err, new IOException("cannot write to standard output"))
                    : exitCode;
        } catch (OutOfMemoryError e) {
            return Failure.report(err, e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's annotations takes longer than showing a small file, so only the named one is read. */
    private static List<Class<?>> commandsFor(String... arguments) {
        String name = arguments.length == 0 ? "" : arguments[0] + "Command";
        return COMMANDS.stream()
                .filter(command -> command.getSimpleName().equalsIgnoreCase(name))
                .findFirst()
                .map(List::<Class<?>>of)
                .orElse(COMMANDS);
    }

    /** The version that the build wrote into the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                return new String[] {"biocj " + new String(in.readAllBytes(), StandardCharsets.UTF_8)};
            }
        }
    }
}
