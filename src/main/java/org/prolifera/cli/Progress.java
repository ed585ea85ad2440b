package org.prolifera.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** A bar on standard error that redraws itself. It stays out of logs and pipes. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final long total;
    private final boolean visible;
    private long done;
    private long shownPercent = -1;

    Progress(PrintWriter err, long total, boolean visible) {
        this.err = err;
        this.total = total;
        this.visible = visible;
    }

    /** Whether standard error is a terminal on which no rows are being printed. */
    static boolean isWatched(boolean rowsGoToFile) {
        return isTerminal(2) && (rowsGoToFile || !isTerminal(1));
    }

    void advance(int count) {
        done += count;
        long percent = 100 * done / total;
        if (visible && percent != shownPercent) {
            shownPercent = percent;
            int filled = (int) (WIDTH * done / total);
            err.print("\r[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "% of " + total
                    + " points");
            err.flush();
        }
    }

    @Override
    public void close() {
        if (shownPercent >= 0) {
            err.println();
        }
    }

    /** Java knows only whether input and output both are terminals; Linux tells of each stream. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }
}
