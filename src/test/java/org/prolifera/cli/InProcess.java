package org.prolifera.cli;

import org.prolifera.verify.study.Commands;

/** Lets tests in other packages run commands. */
public final class InProcess {
    public static final Commands COMMANDS = Main::capture;

    private InProcess() {}
}
