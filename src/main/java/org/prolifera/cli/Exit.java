package org.prolifera.cli;

/** The exit codes, which other programs rely on. */
final class Exit {
    static final int PASSED = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int UNFINISHED = 3;

    private Exit() {}
}
