package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** The languages of the example solvers. Their tests skip where one is missing, unless CI says that it must be there. */
enum Interpreter {
    PYTHON("python3", "--version"),
    R("Rscript", "-e", "library(deSolve); library(jsonlite)"),
    OCTAVE("octave-cli", "--version");

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> trial;

    Interpreter(String... trial) {
        this.trial = List.of(trial);
    }

    void require() {
        boolean works = works();
        assertThat(works || System.getenv("PROLIFERA_ALL_INTERPRETERS") == null)
                .as("%s is installed", this)
                .isTrue();
        Assumptions.assumeTrue(works, this + " is not installed");
    }

    private boolean works() {
        try {
            return new ProcessBuilder(trial)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }
}
