package org.prolifera.solve;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.prolifera.model.VaryingEquations;
import org.prolifera.model.VaryingEquations.Instant;
import org.prolifera.model.VaryingEquations.Terms;
import org.prolifera.text.Numbers;

/** Stops a run on which a rate leaves its range, and says where. */
final class Breaches {
    /** A rate is excused what so small a relative error in the densities would explain, as when a full tumour lies a rounding above K. */
    static final double LEAST_ACCURACY = 1e-9;

    private Breaches() {}

    /** The terms at a state of the solution. */
    static Terms sound(Instant instant, double time, double slow, double fast, double accuracy) {
        Terms terms = instant.terms(slow, fast);
        Optional<String> breach = terms.isSound() ? Optional.empty() : instant.breach(slow, fast, accuracy);
        if (breach.isPresent()) {
            throw new SolverException(breach.get() + " at t = " + Numbers.brief(time));
        }
        return terms;
    }

    /** At a time within a step whose start was sound. */
    static void require(VaryingEquations equations, Step step, double time, double accuracy) {
        DoubleFunction<Optional<String>> breach = at -> equations.at(at).breach(step.slow(at), step.fast(at), accuracy);
        breach.apply(time).ifPresent(found -> {
            double first = Crossing.of(at -> breach.apply(at).isPresent() ? 1 : -1, step.start(), time);
            throw new SolverException(
                    "from t = " + Numbers.brief(first) + " on, " + found + " at t = " + Numbers.brief(time));
        });
    }
}
