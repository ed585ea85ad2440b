package org.prolifera.verify;

import org.prolifera.model.Scenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.text.Numbers;

/**
 * The largest error that passes.
 *
 * @param isOwnBound whether it is the solver's promise, and not a limit set from outside
 * @param origin where it comes from, for a reader
 */
public record ErrorLimit(double value, boolean isOwnBound, String origin) {
    /** Twice the width of a line in a chart, and four times the error of the paper's own settings on its Figure 3. */
    public static final double CEILING = 0.02;

    /** For the error over the tumour's own size. It leaves a first-order method room, and no wrong fate. */
    public static final double USUAL_RELATIVE = 0.1;

    public static ErrorLimit relative(double value) {
        return new ErrorLimit(value, false, "as a share of the true total");
    }

    /** A limit that the user chose. */
    public static ErrorLimit given(double value) {
        return new ErrorLimit(value, false, "the limit is --max-error");
    }

    /** A solver may promise less error than the ceiling, but cannot grant itself more. */
    public static ErrorLimit of(Solver solver, Problem problem) {
        try {
            double bound = solver.errorBound(problem);
            return bound <= CEILING
                    ? new ErrorLimit(bound, true, "")
                    : ceiling("the solver's own bound is " + Numbers.brief(bound));
        } catch (SolverException e) {
            return ceiling("the solver states no bound");
        }
    }

    private static ErrorLimit ceiling(String reason) {
        return new ErrorLimit(CEILING, false, "the limit is the ceiling, as " + reason);
    }

    /** Judges a distance from an account that may itself be out by some uncertainty. */
    public Measurement judge(Maximum distance, double uncertainty, Scenario scenario) {
        double limit = isOwnBound ? Math.min(CEILING, value + uncertainty) : value;
        if (uncertainty > (isOwnBound ? CEILING : value) / 10 && Math.abs(distance.value() - limit) <= uncertainty) {
            return Measurement.unmeasured(
                    Status.ERROR,
                    "a distance of " + Numbers.rounded(distance.value(), 2) + " cannot be told from the limit of "
                            + Numbers.brief(limit) + ", since the comparison is good only to "
                            + Numbers.rounded(uncertainty, 2));
        }
        Measurement measurement = distance.atMost(limit, scenario);
        return origin.isEmpty() ? measurement : measurement.suffixed("; " + origin);
    }
}
