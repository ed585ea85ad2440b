package org.prolifera.verify.check;

import java.util.List;
import org.prolifera.model.History;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.solve.Solution;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;

/** Rates measured from small perturbations, against the linear theory. */
public final class LinearRates {
    private static final String CLAIM = "linear-rates";

    static final Check ORIGIN = Check.of(CLAIM, "A small tumour grows at the dominant root", LinearRates::atOrigin)
            .ofPapersModel(Hypothesis.POSITIVE_RATES, Hypothesis.SELF_RENEWAL);

    static final Check SLOW_CORNER = corner("Perturbations of (K, 0) change at its eigenvalues", true);
    static final Check FAST_CORNER = corner("Perturbations of (0, K) change at its eigenvalues", false);

    /** A hundred times the precise solver's tolerance; the seed keeps the nonlinear terms below that. */
    private static final double ORIGIN_LIMIT = 1e-9;

    private static final double ORIGIN_SEED = 1e-13;

    /** Balances the nonlinear terms, of its own size, against the solver's 1e-11 divided by it. */
    private static final double CORNER_NUDGE = 3e-6;

    /** Ten times those two together, since a perturbation may triple during the run. */
    private static final double CORNER_LIMIT = 6e-5;

    /** The two rates at a corner, per time unit: that at which free space shrinks, and that at which the rare cells invade. */
    public record AtCorner(double refill, double expectedRefill, double invasion, double expectedInvasion) {}

    private LinearRates() {}

    /** What was measured at the slow corner and at the fast one; nothing where these verdicts show that it was not. */
    public static List<AtCorner> atCorners(ScenarioUnderTest tested, List<Verdict> verdicts) {
        long measured = verdicts.stream()
                .filter(verdict ->
                        List.of(SLOW_CORNER.name(), FAST_CORNER.name()).contains(verdict.check())
                                && !Double.isNaN(verdict.measurement().limit()))
                .count();
        return measured == 2 ? tested.cornerRates() : List.of();
    }

    private static Check corner(String name, boolean slowCorner) {
        return Check.of(
                        CLAIM,
                        name,
                        tested -> judge(tested, tested.cornerRates().get(slowCorner ? 0 : 1)))
                .ofPapersModel(Hypothesis.POSITIVE_RATES, Hypothesis.CONTACT_INHIBITION);
    }

    private static Measurement atOrigin(ScenarioUnderTest tested) {
        double rate = tested.dominantRoot().real();
        if (!(rate > 0)) {
            return Measurement.failed("no positive root was found");
        }
        double seed = ORIGIN_SEED * tested.capacity() * rate / Paper.largestRate(tested.model());
        double[] shares = tested.modes().shares(rate);
        Model seeded = tested.model()
                .withHistories(
                        History.exponential(shares[0] * seed, rate), History.exponential(shares[1] * seed, rate));
        Solution solution = tested.solvePrecisely(seeded, 3 / rate).solution();
        double measured = Math.log(solution.total(solution.end()) / seed) / solution.end();
        return Measurement.atMost(Math.abs(measured / rate - 1), ORIGIN_LIMIT, describe(measured, rate, tested));
    }

    static String describe(double measured, double root, ScenarioUnderTest tested) {
        return "measured " + Numbers.rounded(measured, 6) + " per "
                + tested.scenario().timeUnit() + " against " + Numbers.rounded(root, 6);
    }

    /** Free space shrinks at one eigenvalue, and a rare population in a full tumour grows at the other. */
    static AtCorner atCorner(ScenarioUnderTest tested, boolean slowCorner) {
        Model model = tested.model();
        double capacity = tested.capacity();
        double resident = capacity * (1 - CORNER_NUDGE);
        double nudge = capacity - resident;
        double span = 1 / Paper.largestRate(model);

        Solution refilled = tested.solvePrecisely(started(model, slowCorner, resident, 0), span)
                .solution();
        double refill = Math.log((capacity - refilled.total(span)) / nudge) / span;
        Solution invaded = tested.solvePrecisely(started(model, slowCorner, resident, nudge), span)
                .solution();
        double invasion = Math.log((slowCorner ? invaded.fast(span) : invaded.slow(span)) / nudge) / span;

        double growth = (slowCorner ? model.slow() : model.fast()).growthRate();
        return new AtCorner(refill, -growth, invasion, (slowCorner ? 1 : -1) * Paper.switching(model));
    }

    private static Measurement judge(ScenarioUnderTest tested, AtCorner rates) {
        double miss = Math.max(
                Math.abs(rates.refill - rates.expectedRefill), Math.abs(rates.invasion - rates.expectedInvasion));
        return Measurement.atMost(
                miss / Paper.largestRate(tested.model()),
                CORNER_LIMIT,
                "measured " + Numbers.brief(rates.refill) + " and " + Numbers.brief(rates.invasion) + " per "
                        + tested.scenario().timeUnit() + " against " + Numbers.brief(rates.expectedRefill) + " and "
                        + Numbers.brief(rates.expectedInvasion));
    }

    private static Model started(Model model, boolean slowCorner, double resident, double rare) {
        return model.withHistories(
                History.constant(slowCorner ? resident : rare), History.constant(slowCorner ? rare : resident));
    }
}
