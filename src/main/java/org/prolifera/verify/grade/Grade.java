package org.prolifera.verify.grade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.check.Agreement;
import org.prolifera.verify.check.Bounds;
import org.prolifera.verify.check.Check;
import org.prolifera.verify.check.PreciseSolution;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * Another program's solution, judged against ours.
 *
 * @param theirs their rows from time 0 to the end
 * @param ours our solution at the same times
 * @param ourTolerance that of our solution
 * @param rowsOutside how many more they had, before or after
 */
public record Grade(
        Scenario scenario,
        Limits limits,
        Trajectory theirs,
        Trajectory ours,
        double ourTolerance,
        List<Verdict> verdicts,
        int rowsOutside) {

    public static final String ACCURACY = "accuracy";
    public static final String WITHIN_TOLERANCE = "The error is within the tolerance";

    /** Common solvers default to an absolute tolerance of 1e-6, and no rounding makes a density negative. */
    private static final double DIP_LIMIT = 1e-6;

    /** S and F printed to five digits may add up to this much too much. */
    private static final double RISE_LIMIT = 1e-4;

    /** The rows must be in order of time; {@code unreadRows} were left out of them for a NaN or a gap. */
    public static Grade of(ScenarioFile file, Trajectory rows, int unreadRows, Limits limits) {
        Scenario scenario = file.scenario();
        double end = scenario.timeline().end();
        Model model = scenario.model();
        double capacity = model.carryingCapacity();
        Trajectory theirs = rows.rows(IntStream.range(0, rows.size())
                .filter(i -> rows.times()[i] >= 0 && rows.times()[i] <= end * (1 + Completeness.TIME_SLACK))
                .toArray());
        ScenarioUnderTest certified = ScenarioUnderTest.of(file, CodeUnderTest.of(Solver.adaptive(1e-3)));
        PreciseSolution standard = solve(certified, theirs.times(), Math.min(limits.error(), limits.relativeError()));
        Trajectory ours = standard.solution().at(theirs.times());
        Measurement certificate = certified.certificate().populations();
        BiFunction<ErrorLimit, ErrorScale, Measurement> error = (limit, scale) -> certificate.status() == Status.PASSED
                ? limit.judge(Distance.between(theirs, ours, scale), standard.tolerance(), scenario)
                : Measurement.unmeasured(
                        Status.ERROR, "our own solution fails the check of the equations: " + certificate.describe());

        Measurement absolute = error.apply(new ErrorLimit(limits.error(), false, ""), ErrorScale.ofCapacity(capacity));
        Measurement relative = error.apply(ErrorLimit.relative(limits.relativeError()), ErrorScale.ofTumour(model));
        DoubleBinaryOperator rise = (slow, fast) -> Bounds.rise(slow, fast, capacity);
        List<Verdict> verdicts = new ArrayList<>(List.of(
                new Verdict(ACCURACY, scenario.id(), WITHIN_TOLERANCE, absolute),
                new Verdict(ACCURACY, scenario.id(), Agreement.RELATIVE_ERROR.name(), relative),
                bound(Bounds.NON_NEGATIVITY, certified, theirs, Bounds.dip(model), Math.min(limits.error(), DIP_LIMIT)),
                bound(Bounds.BOUNDEDNESS, certified, theirs, rise, Math.min(limits.error(), RISE_LIMIT))));
        verdicts.addAll(Completeness.of(theirs.times(), unreadRows, scenario));
        verdicts.sort(Comparator.comparing(Verdict::status));
        int outside = rows.size() - theirs.size();
        return new Grade(scenario, limits, theirs, ours, standard.tolerance(), List.copyOf(verdicts), outside);
    }

    WorkPrecision workPrecision(OptionalLong work) {
        return WorkPrecision.of(theirs, ours, scenario.model().carryingCapacity(), ourTolerance, ourTolerance, work);
    }

    private double error(ErrorScale scale) {
        return Distance.between(theirs, ours, scale).value();
    }

    private boolean exceedsShareOfCapacity() {
        return error(ErrorScale.ofCapacity(scenario.model().carryingCapacity())) > limits.error();
    }

    /** Whether the error is too large only beside the tumour's own size. */
    public boolean failsOnlyRelatively() {
        return !exceedsShareOfCapacity() && error(ErrorScale.ofTumour(scenario.model())) > limits.relativeError();
    }

    public boolean isInaccurate() {
        return exceedsShareOfCapacity() || failsOnlyRelatively();
    }

    /** The one on which the error shows. */
    public ErrorScale scale() {
        return failsOnlyRelatively()
                ? ErrorScale.ofTumour(scenario.model())
                : ErrorScale.ofCapacity(scenario.model().carryingCapacity());
    }

    /** The row with the largest error. */
    public int worstRow() {
        ErrorScale scale = scale();
        return Maximum.rowOf(theirs.size(), row -> Distance.at(row, theirs, ours, scale));
    }

    /** Likely causes of a failure, and rows that were left out. */
    public List<String> hints() {
        List<String> hints = new ArrayList<>();
        double swappedError = Distance.between(swapped(theirs), ours, scale()).value();
        if (isInaccurate() && swappedError < error(scale()) / 10) {
            hints.add("S and F look swapped: the other way round, the error is " + Numbers.rounded(swappedError, 3)
                    + ".");
        }
        if (rowsOutside > 0) {
            hints.add(
                    "Not judged: " + Numbers.count(rowsOutside, "row") + " before time 0 or after the scenario's end.");
        }
        return hints;
    }

    /** With S and F in each other's columns. */
    public static Trajectory swapped(Trajectory rows) {
        return new Trajectory(rows.times(), /* slow= */ rows.fast(), /* fast= */ rows.slow());
    }

    public Status status() {
        return Status.of(verdicts);
    }

    /** A hundred times tighter than the tolerance at least, as far as double precision and the problem allow. */
    private static PreciseSolution solve(ScenarioUnderTest certified, double[] times, double tolerance) {
        double end = Math.max(certified.end(), times.length == 0 ? 0 : times[times.length - 1]);
        PreciseSolution usual = end == certified.end()
                ? certified.precise()
                : PreciseSolution.of(certified.code(), certified.model(), end);
        double tighter = Math.max(1e-13, tolerance / 1000);
        return usual.tolerance() == CodeUnderTest.PRECISE && tighter < usual.tolerance() / 10
                ? new PreciseSolution(Solver.adaptive(tighter).solve(Problem.of(certified.model(), end)), tighter)
                : usual;
    }

    private static Verdict bound(
            Check check, ScenarioUnderTest ours, Trajectory theirs, DoubleBinaryOperator excess, double limit) {
        Scenario scenario = ours.scenario();
        Maximum worst = Maximum.ofRows(theirs.times(), i -> excess.applyAsDouble(theirs.slow()[i], theirs.fast()[i]));
        String where = worst.atMost(limit, scenario).detail();
        Measurement measurement = check.breach(scenario.model())
                .or(() -> Bounds.breachByFormulas(ours, check.equals(Bounds.BOUNDEDNESS)))
                .orElse(Measurement.atMost(Math.max(0, worst.value()), limit, where));
        return new Verdict(check.claim(), scenario.id(), check.name(), measurement);
    }
}
