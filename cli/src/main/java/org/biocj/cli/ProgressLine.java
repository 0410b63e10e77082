package org.biocj.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.biocj.utils.Progress;

/** Shows long work on one line of a terminal, which it clears again. Work that ends within a second shows nothing. */
final class ProgressLine implements Progress {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final long INTERVAL_NANOS = 100_000_000;
    private static final String CLEAR = "\r\033[K";

    private final PrintWriter terminal;
    private long due = System.nanoTime() + QUIET_NANOS;
    private boolean showing;

    ProgressLine(PrintWriter terminal) {
        this.terminal = terminal;
    }

    /** Whether standard error is a terminal. The launcher says so; without it, Linux can be asked. */
    static boolean isWanted() {
        String told = System.getProperty("biocj.terminal");
        return told != null ? Boolean.parseBoolean(told) : isTerminal();
    }

    private static boolean isTerminal() {
        try {
            return Path.of("/dev/stderr").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException noSuchDevice) {
            return false;
        }
    }

    @Override
    public void update(String task, long done, long total) {
        if (System.nanoTime() - due >= 0) {
            due = System.nanoTime() + INTERVAL_NANOS;
            showing = true;
            terminal.print(CLEAR + task + " " + (total > 0 ? 100 * done / total + "%" : done / 1_000_000 + " MB"));
            terminal.flush();
        }
    }

    void clear() {
        if (showing) {
            showing = false;
            terminal.print(CLEAR);
            terminal.flush();
        }
    }
}
