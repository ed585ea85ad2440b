package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.table.Selection;
import org.prolifera.input.table.TrajectoryFile;
import org.prolifera.report.page.GradePage;
import org.prolifera.report.publish.Product;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.diagnosis.Diagnoser;
import org.prolifera.verify.diagnosis.Diagnosis;
import org.prolifera.verify.grade.Grade;
import org.prolifera.verify.grade.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Judges the CSV that another solver wrote for a scenario.")
final class GradeCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A scenario file.")
    private Path path;

    @Parameters(index = "1", paramLabel = "TRAJECTORY.csv", description = "Time, S and F, on any grid.")
    private Path trajectory;

    @Option(
            names = {"--tolerance", "--max-error"},
            paramLabel = "X",
            description = "The largest error allowed, as a fraction of the capacity (default 1e-4).")
    private @Nullable Double maxError;

    @Mixin
    private RelativeErrorOption relativeError;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook (default: the first).")
    private String sheet = "";

    @Option(names = "--out", paramLabel = "DIR", description = "Also write a page with both solutions.")
    private @Nullable Path out;

    @Mixin
    private ArmOption arm;

    @Override
    public Integer call() throws IOException {
        double tolerance = Terminal.positive("--tolerance", maxError).orElse(Limits.USUAL.error());
        Limits limits = new Limits(tolerance, relativeError.limit());
        ScenarioFile file = arm.pick(ScenarioFile.read(path), List.of());
        terminal.tell(file);
        TrajectoryFile rows = TrajectoryFile.read(trajectory, Selection.sheet(sheet), terminal);
        List<Path> read =
                Stream.concat(file.filesRead().stream(), Stream.of(trajectory)).toList();
        try (SiteFolder folder = claim(out, Product.GRADE, read)) {
            Grade grade = Grade.of(file, rows.trajectory(), rows.skippedRows(), limits);
            List<Diagnosis> diagnoses = Diagnoser.diagnose(List.of(grade), List.of());
            StringBuilder text = new StringBuilder();
            for (Verdict verdict : grade.verdicts()) {
                text.append(String.format(Locale.ROOT, "%-15s", verdict.status().label()));
                text.append(verdict.check() + ": " + verdict.measurement().describe() + "\n");
            }
            grade.hints().forEach(hint -> text.append(hint).append('\n'));
            diagnoses.forEach(diagnosis -> text.append(diagnosis.describe()).append('\n'));
            boolean hasPassed = grade.status() == Status.PASSED;
            text.append((hasPassed ? "Passed" : "Failed") + " at a tolerance of " + Numbers.exact(tolerance) + ".\n");
            if (folder != null) {
                text.append("Open " + GradePage.write(grade, diagnoses, FileNames.of(trajectory), folder) + "\n");
            }
            terminal.out().append(text);
            return hasPassed ? Exit.PASSED : Exit.FAILED;
        }
    }
}
