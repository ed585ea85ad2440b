package org.prolifera.verify.check;

import java.util.List;
import org.prolifera.model.History;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Treatment;
import org.prolifera.verify.Measurement;

/** The dominant root at the origin decides a small tumour's fate, untreated and under each treatment held on. */
final class Extinction {
    static final Check ROOTS = HeldRates.check(
                    "dominant-root",
                    "Under each treatment, the dominant root is a root, and none lies to its right",
                    held -> OriginRoots.rightmost(held.modesAtOrigin(), held.dominantRoot()))
            .onlyWhen(tested -> !tested.model().treatments().isEmpty());

    static final Check CHECK = HeldRates.check(
                    "extinction", "A small tumour grows or dies out at the dominant root", Extinction::measure)
            .assuming(Hypothesis.SELF_RENEWAL)
            .ofExtension();

    /** A hundred times the precise solver's tolerance, over three e-folds. The seed keeps the nonlinear terms below that. */
    private static final double LIMIT = 3e-9;

    private static final double SEED = 1e-40;

    /** A root at or near zero is followed for so many of the model's shortest time scale. */
    private static final double LONGEST = 300;

    private Extinction() {}

    private static Measurement measure(HeldRates held) {
        ScenarioUnderTest tested = held.tested();
        Model model = held.model();
        double rate = held.dominantRoot().real();
        double span = Math.min(3 / Math.abs(rate), LONGEST / Math.max(Paper.largestRate(model), 1 / tested.end()));
        double[] shares = held.modesAtOrigin().shares(rate);
        double seed = SEED * tested.capacity();
        // Losses start at time 0 and the past is thinned by hand, since a fast-dying mode's own past would overflow.
        Model seeded = model.withSlow(cells -> thinned(model, cells, shares[0] * seed, rate))
                .withFast(cells -> thinned(model, cells, shares[1] * seed, rate))
                .withTreatments(List.of(Treatment.once("death", 0, span)
                        .withSlow(Rate.DEATH, model.slow().deathRate())
                        .withFast(Rate.DEATH, model.fast().deathRate())
                        .withSlow(Rate.SPONTANEOUS_SWITCHING, model.slow().spontaneousSwitchingRate())
                        .withFast(Rate.SPONTANEOUS_SWITCHING, model.fast().spontaneousSwitchingRate())));
        double folds = Math.log(tested.solvePrecisely(seeded, span).solution().total(span) / seed);
        return Measurement.atMost(
                Math.abs(folds - rate * span), LIMIT, LinearRates.describe(folds / span, rate, tested));
    }

    private static Population thinned(Model model, Population cells, double density, double rate) {
        // What rounding leaves of a population that is absent from the mode needs
        // no past, nor does one that never divides.
        double steepest = -700 / cells.kernel().max();
        double pastRate = cells.growthRate() == 0 ? 0 : Math.max(rate + model.cycleLossRate(cells), steepest);
        return cells.with(Rate.DEATH, 0)
                .with(Rate.SPONTANEOUS_SWITCHING, 0)
                .withHistory(History.exponential(density, pastRate));
    }
}
