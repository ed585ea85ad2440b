package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Timeline;
import org.prolifera.report.export.Csv;
import org.prolifera.report.publish.Overwriting;
import org.prolifera.report.publish.Product;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.check.Agreement;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.SecondMethod;
import org.prolifera.verify.independent.UnsettledException;
import org.prolifera.verify.independent.WrittenModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Solves a scenario by a second, slower method, and prints a reference for a catalogue to keep.")
final class ReferenceCommand extends Subcommand {
    private static final int LEAST_INTERVALS = 50;

    /** The share of the capacity says nothing of a small tumour. This is far below any limit on a relative error. */
    private static final double MOST_RELATIVE_ERROR = 1e-6;

    @Mixin
    private ScenarioOptions scenarioOptions;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to a file, such as references/ID.csv.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        ScenarioFile file = scenarioOptions.read(terminal);
        new Overwriting(Product.REFERENCE, file.filesRead()).requireFile(out);
        WrittenModel model = ScenarioUnderTest.asWritten(file);
        double[] asked = file.scenario().timeline().outputTimes();
        double[] times = asked.length > LEAST_INTERVALS
                ? asked
                : Timeline.until(model.end()).outputTimes();
        SecondMethod.Answer answer = SecondMethod.solve(model, times);
        String gap = Numbers.rounded(answer.error(), 2) + " of the capacity";
        if (!(answer.error() <= Agreement.REFERENCE_ERROR)) {
            throw new UnsettledException("the scenario is too sensitive for a reference: two solves differ by " + gap
                    + ", and " + Numbers.exact(Agreement.REFERENCE_ERROR) + " is needed");
        }
        if (!(answer.relativeError() <= MOST_RELATIVE_ERROR)) {
            throw new UnsettledException("the scenario is too sensitive for a reference: two solves differ by "
                    + Numbers.rounded(answer.relativeError(), 2) + " of the tumour's own size");
        }
        terminal.write(out, writer -> {
            writer.write("# Source: prolifera reference, by " + SecondMethod.NAME
                    + (model.rules().isEmpty() ? "" : ", in the windows that the adaptive solver decided on")
                    + ".\n# Two solves with different steps differ by " + gap + ".\n");
            Csv.write(new Trajectory(times, answer.slow(), answer.fast()), Optional.empty(), writer);
        });
        return Exit.PASSED;
    }
}
