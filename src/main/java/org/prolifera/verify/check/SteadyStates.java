package org.prolifera.verify.check;

import java.util.ArrayList;
import java.util.List;
import org.prolifera.model.Equations;
import org.prolifera.model.Hypothesis;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;

/** Theorem 5's list of equilibria, with the origin on it at every β. */
final class SteadyStates {
    static final Check LISTED = Check.of("equilibria", "The listed states are at rest", SteadyStates::largestDrift)
            .ofPapersRates(Hypothesis.POSITIVE_RATES, Hypothesis.CONTACT_INHIBITION);

    static final Check NO_OTHERS = Check.of("equilibria", "No other state is at rest", SteadyStates::strays)
            .ofPapersRates(Hypothesis.POSITIVE_RATES, Hypothesis.CONTACT_INHIBITION);

    /** A few dozen roundings of the largest term. */
    private static final double ROUNDING = 1e-14;

    private static final int CELLS = 32;

    private SteadyStates() {}

    private static Measurement largestDrift(ScenarioUnderTest tested) {
        boolean line = Paper.switching(tested.model()) == 0;
        Equations equations = tested.equations();
        double capacity = tested.capacity();
        double drift = speed(equations, 0, 0);
        for (int i = 0; i <= CELLS; i += line ? 1 : CELLS) {
            double slow = slowAtCapacity(i, capacity);
            drift = Math.max(drift, speed(equations, slow, capacity - slow));
        }
        String states =
                line ? "the origin and " + (CELLS + 1) + " points of the line S + F = K" : "(0, 0), (K, 0) and (0, K)";
        return Measurement.atMost(drift / (capacity * Paper.largestRate(tested.model())), ROUNDING, states);
    }

    /** A rate that keeps one sign over a region has no zero there. */
    private static Measurement strays(ScenarioUnderTest tested) {
        Equations equations = tested.equations();
        double capacity = tested.capacity();
        double switching = Paper.switching(tested.model());
        List<String> strays = new ArrayList<>();
        for (int i = 0; i < CELLS; i++) {
            for (int j = i == 0 ? 1 : 0; i + j <= CELLS; j++) {
                boolean full = i + j == CELLS;
                double slow = slowAtCapacity(i, capacity);
                double fast = full ? capacity - slow : capacity * j / CELLS;
                double fastRate = equations.fastRate(slow, fast, slow, fast);
                boolean asForeseen = full
                        ? i == 0 || switching == 0 || Math.signum(fastRate) == Math.signum(switching)
                        : equations.slowRate(slow, fast, slow, fast) + fastRate > 0;
                if (!asForeseen) {
                    strays.add("(" + Numbers.brief(slow) + ", " + Numbers.brief(fast) + ")");
                }
            }
        }
        String detail =
                strays.isEmpty() ? "the flow has the foreseen sign all over the grid" : "first at " + strays.get(0);
        return Measurement.atMost(strays.size(), 0, detail);
    }

    /** Rounded so that the capacity less it is exact, and the two add up to the capacity exactly. */
    private static double slowAtCapacity(int cell, double capacity) {
        return capacity - (capacity - capacity * cell / CELLS);
    }

    private static double speed(Equations equations, double slow, double fast) {
        return Math.hypot(equations.slowRate(slow, fast, slow, fast), equations.fastRate(slow, fast, slow, fast));
    }
}
