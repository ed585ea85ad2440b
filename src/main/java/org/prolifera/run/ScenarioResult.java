package org.prolifera.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.model.Schedule;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Step;
import org.prolifera.solve.Trajectory;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.sweep.Sweep;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Residuals;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.check.LinearRates;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.grade.Case;
import org.prolifera.verify.grade.Convergence;
import org.prolifera.verify.grade.Examination;

/**
 * All that was learnt of one scenario.
 *
 * @param solved empty if the solver gave up
 * @param spectrum empty if the roots were past the work limit
 * @param cornerRates at the slow corner and at the fast one, if they were measured
 * @param sweep the points of its declared sweep, if it has one
 */
public record ScenarioResult(
        ScenarioFile file,
        Optional<Solved> solved,
        Optional<Spectrum> spectrum,
        Optional<Equilibria> equilibria,
        List<LinearRates.AtCorner> cornerRates,
        Optional<Reference> reference,
        Regression regression,
        List<Sweep.Point> sweep,
        Optional<Examination> examination,
        Optional<Convergence> convergence,
        FinishedReport.Solve solve,
        List<Verdict> verdicts,
        List<String> warnings) {

    private static final int DRAWN_INTERVALS = 400;
    private static final int MOST_DRAWN_POINTS = 4000;

    /**
     * A solution, reduced to what a report needs.
     *
     * @param output at the scenario's output times, or those that a solver from outside was asked for
     * @param drawn at enough times to show every feature, whatever the output step
     */
    public record Solved(Trajectory output, Trajectory drawn, Milestones milestones, Optional<Residuals> residuals) {}

    /** The spectrum at the origin. */
    public record Spectrum(Root dominant, List<Root> unstable, Origin.Contour contour) {}

    static ScenarioResult of(Catalogue catalogue, ScenarioFile file, Candidate candidate, boolean strict) {
        Candidate.Checked checked = catalogue.check(file, candidate);
        ScenarioUnderTest tested = checked.tested();
        List<Verdict> verdicts = new ArrayList<>(checked.verdicts());
        long start = System.nanoTime();
        Regression regression = catalogue.compare(checked, strict);
        verdicts.add(regression.verdict().startedAt(start));

        List<String> warnings = new ArrayList<>(file.warnings());
        checked.warnings().forEach(warning -> warnings.add(file.id() + ": " + warning));
        List<Sweep.Point> sweep =
                tested.isRecorded() ? List.of() : unlessCrashed(tested::sweep).orElse(List.of());
        long failed =
                sweep.stream().filter(point -> point.milestones().isEmpty()).count();
        if (failed > 0) {
            warnings.add(file.id() + ": " + Numbers.count(failed, "point") + " of the sweep could not be solved");
        }
        return new ScenarioResult(
                file,
                unlessCrashed(() -> solved(file, tested)),
                unlessCrashed(() -> new Spectrum(tested.dominantRoot(), tested.unstableRoots(), tested.contour())),
                unlessCrashed(() -> Equilibria.of(file.arm().resolution(), origin -> OptionalInt.empty())),
                LinearRates.atCorners(tested, verdicts),
                tested.reference(),
                regression,
                sweep,
                checked.examination(),
                checked.convergence(),
                checked.solve(),
                List.copyOf(verdicts),
                List.copyOf(warnings));
    }

    public Scenario scenario() {
        return file.scenario();
    }

    public String id() {
        return file.id();
    }

    private static Solved solved(ScenarioFile file, ScenarioUnderTest tested) {
        Solution solution = tested.solution();
        List<Step> steps = solution.steps();
        int perStep = Math.max(1, Math.min(8, MOST_DRAWN_POINTS / steps.size()));
        int stride = 1 + steps.size() / (10 * MOST_DRAWN_POINTS);
        DoubleStream withinSteps = IntStream.iterate(0, i -> i < steps.size(), i -> i + stride)
                .mapToObj(steps::get)
                .flatMapToDouble(step -> Arrays.stream(Grid.even(step.start(), step.end(), perStep), 0, perStep));
        DoubleStream even = Arrays.stream(Grid.even(0, tested.end(), DRAWN_INTERVALS));
        DoubleStream jumps = Arrays.stream(new Schedule(tested.model()).jumps()).filter(time -> time < tested.end());
        double[] drawn = DoubleStream.concat(even, DoubleStream.concat(withinSteps, jumps))
                .sorted()
                .toArray();
        double[] asked = tested.isRecorded()
                ? Case.of(file).times()
                : file.scenario().timeline().outputTimes();
        return new Solved(
                solution.at(asked),
                solution.at(drawn),
                tested.milestones(),
                file.observations().map(observations -> Residuals.of(observations, solution)));
    }

    /** The checks have met the same crash, and their verdicts report it. */
    private static <T> Optional<T> unlessCrashed(Supplier<T> source) {
        try {
            return Optional.of(source.get());
        } catch (RuntimeException reported) {
            return Optional.empty();
        }
    }
}
