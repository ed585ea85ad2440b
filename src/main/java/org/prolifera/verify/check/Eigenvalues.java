package org.prolifera.verify.check;

import java.util.List;
import java.util.function.Function;
import org.prolifera.model.Hypothesis;
import org.prolifera.numeric.Grid;
import org.prolifera.stability.Equilibrium;
import org.prolifera.stability.Jacobian;
import org.prolifera.stability.Root;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;

/** Propositions 8 to 10: the linearised right-hand side against the paper's eigenvalues. */
final class Eigenvalues {
    static final Check SLOW_CORNER = check(
            "slow-corner",
            "The eigenvalues at (1, 0) are −r and β",
            tested -> compare(tested, 1, -r(tested), beta(tested)));

    static final Check FAST_CORNER = check(
            "fast-corner", "The eigenvalues at (0, 1) are −1 and −β", tested -> compare(tested, 0, -1, -beta(tested)));

    static final Check LINE =
            check("line", "The eigenvalues on the line are 0 and u(1 − r) − 1", Eigenvalues::alongLine);

    /** The differences are exact but for rounding, which adds up to about 1e-15. */
    private static final double LIMIT = 1e-13;

    private Eigenvalues() {}

    private static Check check(String claim, String name, Function<ScenarioUnderTest, Measurement> measure) {
        return Check.of(claim, name, measure).ofPapersRates(Hypothesis.POSITIVE_RATES, Hypothesis.CONTACT_INHIBITION);
    }

    private static Measurement alongLine(ScenarioUnderTest tested) {
        if (Paper.switching(tested.model()) != 0) {
            return Measurement.notApplicable("the switching rates differ, so there is no line of equilibria");
        }
        Maximum worst = Maximum.over(
                Grid.even(0, 1, 20),
                u -> compare(tested, u, 0, u * (1 - r(tested)) - 1).measured());
        return Measurement.atMost(worst.value(), LIMIT, "worst at u = " + Numbers.brief(worst.place()));
    }

    /** Compares sums and products, which stay well conditioned where the two eigenvalues meet. */
    private static Measurement compare(ScenarioUnderTest tested, double slowShare, double first, double second) {
        double unit = tested.model().fast().growthRate();
        double scale = Paper.largestRate(tested.model());
        Equilibrium state = Equilibrium.atCapacity(tested.equations(), tested.capacity(), slowShare);
        Jacobian jacobian = state.jacobian();
        List<Root> found = jacobian.eigenvalues();
        Root right = found.get(0);
        Root left = found.get(1);
        double traceError = (Math.abs(right.real() + left.real() - (first + second) * unit)
                        + Math.abs(state.growthRate() - Math.max(right.real(), left.real()))
                        + Math.abs(right.imaginary()))
                / scale;
        double determinantError = Math.abs(right.real() * left.real() - first * unit * second * unit) / (scale * scale);
        Jacobian delayed = Jacobian.delayed(tested.equations(), state.slow(), state.fast(), tested.capacity());
        return Measurement.atMost(
                Math.max(delayed.norm() / scale, Math.max(traceError, determinantError)),
                LIMIT,
                "found " + Numbers.brief((first >= second ? right : left).real() / unit) + " and "
                        + Numbers.brief((first >= second ? left : right).real() / unit) + "; the paper gives "
                        + Numbers.brief(first) + " and " + Numbers.brief(second));
    }

    private static double r(ScenarioUnderTest tested) {
        return tested.model().slow().growthRate() / tested.model().fast().growthRate();
    }

    private static double beta(ScenarioUnderTest tested) {
        return Paper.switching(tested.model()) / tested.model().fast().growthRate();
    }
}
