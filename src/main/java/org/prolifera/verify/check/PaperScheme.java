package org.prolifera.verify.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.prolifera.model.Model;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.EulerScheme;

/** The paper solver against its scheme, written again on densities and histories that other code reads from the file. */
final class PaperScheme {
    static final Check CHECK =
            Check.of("integral-form", "The paper solver takes the steps of its scheme", PaperScheme::measure);

    private static final int STEPS = 24;
    private static final int INTERVALS = 17;

    /** Each density is good to about 1e-12, and a step's births may be a hundred times the population. */
    private static final double LIMIT = 1e-10;

    private PaperScheme() {}

    private static Measurement measure(ScenarioUnderTest tested) {
        Model model = tested.model();
        double reach = Paper.reach(model);
        double stable = 0.5 / Paper.largestRate(model);
        double usual = reach > 0 ? Math.min(stable, 1.37 * reach / STEPS) : stable;
        // Treatments are laid out only as far as the scenario's end.
        double step =
                (model.treatments().isEmpty() && !model.varies()) ? usual : Math.min(usual, tested.end() / (STEPS + 1));

        double[] times =
                IntStream.rangeClosed(0, STEPS).mapToDouble(n -> n * step).toArray();
        Trajectory solved;
        try {
            solved = tested.code()
                    .solve(Solver.paper(step, INTERVALS), model, times[STEPS])
                    .at(times);
        } catch (SolverException e) {
            double[][] expected = EulerScheme.solve(tested.written(), step, STEPS, INTERVALS);
            // A crowding that drives a density below zero is refused too.
            boolean dips = model.varies()
                    && Arrays.stream(expected).flatMapToDouble(Arrays::stream).anyMatch(density -> density < 0);
            return (Double.isFinite(expected[0][STEPS] + expected[1][STEPS]) && !dips)
                    ? Measurement.failed("the scheme has an answer, but " + e.getMessage())
                    : Measurement.notApplicable(
                            "the scheme has no answer that means something, and the solver says so");
        }
        double[][] followed =
                EulerScheme.follow(new double[][] {solved.slow(), solved.fast()}, tested.written(), step, INTERVALS);
        Trajectory expected = new Trajectory(times, followed[0], followed[1]);
        Maximum worst = Maximum.ofRows(times, i -> {
            double total = Math.abs(followed[0][Math.max(0, i - 1)]) + Math.abs(followed[1][Math.max(0, i - 1)]);
            return Distance.at(i, solved, expected, ErrorScale.ofCapacity(total + Double.MIN_NORMAL));
        });
        return worst.atMost(LIMIT, tested.scenario());
    }
}
