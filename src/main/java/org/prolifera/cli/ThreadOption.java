package org.prolifera.cli;

import org.prolifera.input.InputException;
import org.prolifera.run.Workers;
import picocli.CommandLine.Option;

/** The option that limits parallel work. */
final class ThreadOption {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to work on (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    Workers workers() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
        }
        return new Workers(threads);
    }
}
