package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.prolifera.input.InputException;
import org.prolifera.input.observations.Measurements;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.export.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Prints a scenario's observations as they were read, each with the cell that it came from, as CSV.")
final class DataCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario file that has observations.")
    private Path path;

    @Override
    public Integer call() throws IOException {
        ScenarioFile file = ScenarioFile.read(path);
        Measurements measured = file.measurements().orElseThrow(() -> new InputException(path, "has no observations"));
        terminal.tell(file);
        Csv.write(measured, terminal.out());
        return Exit.PASSED;
    }
}
