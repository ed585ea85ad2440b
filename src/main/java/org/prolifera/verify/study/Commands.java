package org.prolifera.verify.study;

import java.util.List;

/** The command line, run within this process, so that a study sees exactly what a user would. */
public interface Commands {
    /** What a command printed, and how it ended. */
    record Output(int exit, String out, String err) {}

    Output run(List<String> arguments);
}
