package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A stand-in for the command that hands its arguments to this JVM through named pipes, to spare hundreds of start-ups. */
final class CommandPipe implements AutoCloseable {
    private final Path folder;
    private final Thread server = new Thread(this::serve, "command-pipe");

    CommandPipe(Path folder) throws IOException, InterruptedException {
        Prerequisite.tools("mkfifo");
        this.folder = folder;
        assertThat(new ProcessBuilder("mkfifo", "request", "answer")
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        Files.writeString(script(), """
                #!/bin/sh
                here=$(dirname "$0")
                printf '%s\\n' "$@" >"$here/request"
                { read -r code; cat; } <"$here/answer"
                exit "$code"
                """);
        assertThat(script().toFile().setExecutable(true)).isTrue();
        server.setDaemon(true);
        server.start();
    }

    Path script() {
        return folder.resolve("biocj");
    }

    private void serve() {
        try {
            for (List<String> arguments = request(); !arguments.isEmpty(); arguments = request()) {
                Command result = Command.run(arguments.toArray());
                Files.writeString(folder.resolve("answer"), result.exitCode() + "\n" + result.err() + result.out());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> request() throws IOException {
        return Files.readAllLines(folder.resolve("request"));
    }

    /** A request without arguments ends the server. */
    @Override
    public void close() throws IOException {
        if (server.isAlive()) {
            Files.writeString(folder.resolve("request"), "");
        }
    }
}
