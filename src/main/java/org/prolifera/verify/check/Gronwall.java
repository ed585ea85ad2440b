package org.prolifera.verify.check;

import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.UnsettledException;

/** Solutions from nearby histories part no faster than e^(Lt). */
final class Gronwall {
    static final Check CHECK = Check.of(
                    "continuous-dependence", "Nearby histories stay within the Grönwall bound", Gronwall::measure)
            .ofPapersModel(Hypothesis.values());

    /** Ten million times the solver's error, so that the gap is all but exact. */
    private static final double NUDGE = 1e-4;

    /** Earlier than this the bound has grown too little to be told from the solver's error. */
    private static final double LEAST_EXPONENT = 0.01;

    private Gronwall() {}

    private static Measurement measure(ScenarioUnderTest tested) {
        Model model = tested.model();
        double constant = Paper.lipschitzConstant(model);
        // A scenario too short for the solutions to part is run on until they can.
        double end = Math.max(tested.end(), 1 / constant);
        PreciseSolution plain = end == tested.end() ? tested.precise() : tested.solvePrecisely(model, end);
        PreciseSolution nudged = tested.solvePrecisely(
                model.withBoth(cells -> cells.withHistory(cells.history().scaled(1, 1 - NUDGE))), end);
        double firstGap =
                NUDGE * Math.hypot(ErrorScale.largestPast(model.slow()), ErrorScale.largestPast(model.fast()));
        if (firstGap < Double.MIN_NORMAL) {
            throw new UnsettledException("the histories are too small for a double to hold a nudge");
        }
        Maximum worst = new Maximum();
        for (double time = end; constant * time >= LEAST_EXPONENT; time *= 0.9) {
            double gap = Math.hypot(
                    nudged.solution().slow(time) - plain.solution().slow(time),
                    nudged.solution().fast(time) - plain.solution().fast(time));
            worst.see(Math.max(0, Math.log(gap / firstGap)) / (constant * time), time);
        }
        return worst.atMost(1, tested.scenario());
    }
}
