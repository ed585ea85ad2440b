package org.prolifera.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.prolifera.text.Numbers;

/** How far long work has come, on standard error: a bar that redraws itself on a terminal, or a few lines in a log. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 30;

    /** How progress is shown. */
    enum Style {
        BAR,
        /** A line for each quarter of the work. */
        LINES,
        NONE
    }

    private final PrintWriter err;
    private final long total;
    private final String noun;
    private final Style style;
    private long quietUntil = System.nanoTime();
    private long done;
    private long shownPercent = -1;

    Progress(PrintWriter err, long total, String noun, Style style) {
        this.err = err;
        this.total = total;
        this.noun = noun;
        this.style = style;
    }

    /** For work that someone may be waiting on, in a terminal or in a log. */
    static Progress always(PrintWriter err, long total, String noun) {
        return new Progress(err, total, noun, isTerminal(2) ? Style.BAR : Style.LINES);
    }

    /** For work that is told as a share, and is usually over before anyone wonders. */
    static Progress ofLongWork(PrintWriter err) {
        Progress progress = always(err, 100, "");
        progress.quietUntil += TimeUnit.SECONDS.toNanos(2);
        return progress;
    }

    synchronized void reach(double share) {
        if (System.nanoTime() - quietUntil >= 0) {
            advance((int) (Math.round(share * total) - done));
        }
    }

    /** A bar, if standard error is a terminal on which no rows are being printed. */
    static Style besideRows(boolean rowsGoToFile) {
        return isTerminal(2) && (rowsGoToFile || !isTerminal(1)) ? Style.BAR : Style.NONE;
    }

    synchronized void advance(int count) {
        long quartersBefore = 4 * done / total;
        done += count;
        long percent = 100 * done / total;
        if (style == Style.LINES && 4 * done / total > quartersBefore) {
            err.print("note: " + (noun.isEmpty() ? percent + "%" : done + " of " + Numbers.count(total, noun))
                    + " done\n");
        } else if (style == Style.BAR && percent != shownPercent) {
            shownPercent = percent;
            int filled = (int) (WIDTH * done / total);
            err.print("\r[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "%"
                    + (noun.isEmpty() ? "" : " of " + Numbers.count(total, noun)));
        }
        err.flush();
    }

    @Override
    public synchronized void close() {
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
