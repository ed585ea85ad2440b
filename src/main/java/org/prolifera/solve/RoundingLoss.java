package org.prolifera.solve;

import org.prolifera.model.Dynamics;
import org.prolifera.model.Equations;
import org.prolifera.model.VaryingEquations;
import org.prolifera.numeric.Rounding;

/**
 * Whether a population fell so low in a run that rounding decided its size. That does no harm unless it grows back.
 *
 * @param fellBelowRounding whether the rounding of its births exceeded the tolerance
 * @param slowUnderflowed whether the slow cells fell to the smallest numbers that a double has
 */
record RoundingLoss(boolean fellBelowRounding, boolean slowUnderflowed, boolean fastUnderflowed) {
    /** Below this a density has lost, or is about to lose, its digits. */
    static final double UNDERFLOW = 1e-280;

    private static final double ROUNDING = 8 * Rounding.EPSILON;

    boolean isPossible() {
        return fellBelowRounding || slowUnderflowed || fastUnderflowed;
    }

    /** The problem with as many cells added as rounding could have lost. Its solution differs only if they matter. */
    Problem perturbed(Problem problem) {
        Dynamics dynamics = Dynamics.of(problem.equations());
        Dynamics perturbed = new Dynamics() {
            @Override
            public Equations at(double time) {
                return perturbed(dynamics.at(time));
            }

            @Override
            public double[] jumps() {
                return dynamics.jumps();
            }
        };
        return new Problem(problem.anyModel(), perturbed, problem.end());
    }

    /** Only the rarer cells gain births: a gain for the others would take as much room away again. */
    private Equations perturbed(Equations exact) {
        if (exact instanceof VaryingEquations varying) {
            return varying.changed((instant, time, slow, fast) -> {
                VaryingEquations.Terms errors = instant.rounding(slow, fast);
                return instant.terms(slow, fast)
                        .plus(
                                (slow < fast ? 8 * errors.slowRate(slow, fast) : 0) + (slowUnderflowed ? UNDERFLOW : 0),
                                (fast < slow ? 8 * errors.fastRate(slow, fast) : 0)
                                        + (fastUnderflowed ? UNDERFLOW : 0));
            });
        }
        return new Equations() {
            @Override
            public double slowRate(double slow, double fast, double delayedSlow, double delayedFast) {
                return exact.slowRate(slow, fast, delayedSlow, delayedFast)
                        + (slow < fast ? ROUNDING * exact.slowRate(0, 0, delayedSlow, delayedFast) : 0)
                        + (slowUnderflowed ? UNDERFLOW : 0);
            }

            @Override
            public double fastRate(double slow, double fast, double delayedSlow, double delayedFast) {
                return exact.fastRate(slow, fast, delayedSlow, delayedFast)
                        + (fast < slow ? ROUNDING * exact.fastRate(0, 0, delayedSlow, delayedFast) : 0)
                        + (fastUnderflowed ? UNDERFLOW : 0);
            }
        };
    }
}
