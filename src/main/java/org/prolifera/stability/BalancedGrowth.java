package org.prolifera.stability;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Population;
import org.prolifera.text.Numbers;

/**
 * One population growing by itself, far from the capacity, at a steady rate λ. With ĝ its kernel's Laplace transform and
 * δ its death rate, λ + δ = (2α − 1) r ĝ(λ + δ). What has no answer throws a {@link ParameterException}.
 */
public final class BalancedGrowth {
    /** A transform is good to 1e-13 of the kernel's mass, so a smaller one would leave r too few digits. */
    private static final double SMALLEST_TRANSFORM = 1e-6;

    private BalancedGrowth() {}

    /** The same cells with the growth rate r at which they double in this time. */
    public static Population withDoublingTime(Population cells, double doublingTime) {
        if (!(doublingTime > 0 && Double.isFinite(doublingTime))) {
            throw new ParameterException("doublingTime", "must be positive, but is " + Numbers.exact(doublingTime));
        }
        if (cells.symmetricDivision() <= 0.5) {
            throw new ParameterException(
                    "doublingTime",
                    "needs a symmetricDivision above 1/2, or these cells could not multiply by themselves");
        }
        double births = Math.log(2) / doublingTime + cells.deathRate();
        double transform = LaplaceTransform.real(cells.kernel(), births);
        if (!(transform >= SMALLEST_TRANSFORM)) {
            throw new ParameterException(
                    "doublingTime",
                    "of " + Numbers.brief(doublingTime) + " is far too short for cycles that last "
                            + Numbers.brief(cells.kernel().mean()) + "; are both in one unit?");
        }
        return cells.withGrowthRate(births / ((2 * cells.symmetricDivision() - 1) * transform));
    }

    /** λ, which is negative if deaths outweigh births. */
    public static double rate(Population cells) {
        double renewal = cells.renewalRate();
        if (renewal < 0) {
            throw new ParameterException("history", "can be balanced only with a symmetricDivision of 1/2 or more");
        }
        UnivariateFunction excess = rate -> rate / renewal - LaplaceTransform.real(cells.kernel(), rate);
        // The transform lies between 0 and 1, so λ + δ lies between 0 and the rate of renewal.
        double births = renewal == 0 ? 0 : new BrentSolver(1e-15, 0, 0).solve(5000, excess, 0, 1.001 * renewal);
        return births - cells.deathRate();
    }
}
