package org.prolifera.cli;

import java.io.IOException;
import java.util.OptionalInt;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.report.console.StabilityText;
import org.prolifera.report.export.StabilityJson;
import org.prolifera.run.Equilibria;
import org.prolifera.stability.Origin;
import org.prolifera.stability.SpectrumException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Prints a scenario's equilibria and their spectra.")
final class StabilityCommand extends Subcommand {
    @Mixin
    private ScenarioOptions scenarioOptions;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        ScenarioFile file = scenarioOptions.read(terminal);
        Scenario scenario = file.scenario();
        Equilibria equilibria = Equilibria.of(file.arm().resolution(), this::count);
        terminal.out().write(json ? StabilityJson.of(scenario, equilibria) : StabilityText.of(scenario, equilibria));
        terminal.out().flush();
        return equilibria.areAllCounted() ? Exit.PASSED : Exit.UNFINISHED;
    }

    /** The rest of the spectrum is worth printing even without the count. */
    private OptionalInt count(Origin origin) {
        try {
            return OptionalInt.of(origin.unstableRootCount());
        } catch (SpectrumException e) {
            terminal.err().println("error: " + e.getMessage());
            return OptionalInt.empty();
        }
    }
}
