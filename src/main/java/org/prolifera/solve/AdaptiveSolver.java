package org.prolifera.solve;

import java.util.function.Consumer;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.numeric.Rounding;
import org.prolifera.text.Numbers;

/** Radau IIA collocation on 11 nodes with error control. The manual's page on numerical methods describes it. */
record AdaptiveSolver(double tolerance) implements Solver {
    static final double DEFAULT_TOLERANCE = 1e-9;

    /** Rounding over a few hundred steps adds up to about this. */
    private static final double TIGHTEST = 1e-13;
    /** Beyond this the error estimates, which assume small errors, mean little. */
    private static final double LOOSEST_STEP_TOLERANCE = 1e-3;

    /** The rest of the tolerance is left for errors that add up over steps. */
    private static final double STEP_SHARE = 0.5;

    /** Generously many for the steps that pass before a trace of cells has outgrown them. */
    private static final int ROUNDINGS = 20;

    /** So many capacities below zero, a density is past returning. */
    private static final double BLOW_UP = 100;

    AdaptiveSolver {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new IllegalArgumentException(
                    "the tolerance must be between 0 and 1, but is " + Numbers.exact(tolerance));
        }
    }

    @Override
    public Work integrate(Problem problem, Consumer<Step> listener) {
        if (tolerance < TIGHTEST) {
            throw new SolverException("a tolerance of " + Numbers.exact(tolerance)
                    + " cannot be reached in double precision; the tightest is " + Numbers.exact(TIGHTEST));
        }
        // A step is held to the usual tolerance, or where two runs are compared, to two of these.
        double usual = Math.min(STEP_SHARE * tolerance, LOOSEST_STEP_TOLERANCE);
        double tight = Math.max(usual / 1000, TIGHTEST / 10);
        double between = Math.max(usual / 10, 10 * tight);
        boolean needsSecondSolve = mayAmplifyErrors(problem.anyModel()) || mayAmplifyRounding(problem.anyModel());
        Integration run = new Integration(problem, needsSecondSolve ? tight : usual);
        Work work = needsSecondSolve
                ? compared(run, new Integration(problem, between), problem, listener, "")
                : alone(run, listener);
        if (!needsSecondSolve && run.collocation.hasNegativeBirths()) {
            // That formulas feed back negatively shows only once they are followed.
            compared(new Integration(problem, tight), new Integration(problem, usual), problem, step -> {}, "");
        }
        RoundingLoss loss = run.collocation.roundingLoss();
        if (problem.anyModel().isExtended() && loss.isPossible()) {
            Problem perturbed = loss.perturbed(problem);
            String cause = "; cells grow back there from fewer than rounding can tell from none";
            compared(new Integration(problem, tight), new Integration(perturbed, between), problem, step -> {}, cause);
        }
        return work;
    }

    private static Work alone(Integration run, Consumer<Step> listener) {
        while (!run.isFinished()) {
            listener.accept(run.advance());
        }
        return run.work();
    }

    /** Negative feedback through a delay can oscillate, and then small steps' errors no longer stay small. */
    private static boolean mayAmplifyErrors(Model model) {
        return !Hypothesis.SELF_RENEWAL.holds(model)
                || (model.contactInhibition() && !Hypothesis.BELOW_CAPACITY.holds(model));
    }

    /**
     * A trace of the favoured cells in a tumour that is all but full is fed by what room is left. That room is known
     * only to the rounding of the capacity, and the takeover magnifies that error.
     */
    private boolean mayAmplifyRounding(Model model) {
        double slow = model.slow().history().at(0);
        double fast = model.fast().history().at(0);
        double unclaimed = 1 - (model.netSwitchingRate() > 0 ? slow : fast) / model.carryingCapacity();
        return model.contactInhibition()
                && model.netSwitchingRate() != 0
                && ROUNDINGS * Rounding.EPSILON > tolerance * unclaimed;
    }

    /** Hands on the steps of a tight run, with a looser one beside it, and gives up where the two part. */
    private Work compared(Integration run, Integration loose, Problem problem, Consumer<Step> listener, String cause) {
        Step looseStep = loose.advance();
        while (!run.isFinished()) {
            Step step = run.advance();
            while (looseStep.end() < step.end()) {
                looseStep = loose.advance();
            }
            double gap = problem.gap(step, looseStep::slow, looseStep::fast);
            if (!(gap <= tolerance)) {
                throw parted(problem, step, gap, cause);
            }
            listener.accept(step);
        }
        Work own = run.work();
        Work more = loose.work();
        return new Work(own.steps(), own.evaluations() + more.evaluations(), own.delayTerms() + more.delayTerms());
    }

    private SolverException parted(Problem problem, Step step, double gap, String cause) {
        double slow = step.slow(step.end());
        double fast = step.fast(step.end());
        String place = "t = " + Numbers.brief(step.end()) + ", where S = " + Numbers.brief(slow) + " and F = "
                + Numbers.brief(fast);
        return Math.min(slow, fast) < -BLOW_UP * problem.anyModel().carryingCapacity()
                ? new SolverException("the solution goes negative and blows up near " + place)
                : SolverException.tooSensitive(
                        "the solution is too sensitive to reach a tolerance of " + Numbers.exact(tolerance)
                                + ": two solves differ by " + Numbers.rounded(gap, 2) + " at " + place + cause);
    }

    @Override
    public String description() {
        return "adaptive, tolerance " + Numbers.exact(tolerance);
    }

    @Override
    public double errorBound(Problem problem) {
        return tolerance;
    }

    @Override
    public double overshootBound() {
        return tolerance;
    }
}
