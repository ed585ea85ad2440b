package org.prolifera.verify.grade;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * A small case from whose trajectory one of the paper's eigenvalues can be read, with no access to the solver's equations.
 *
 * @param expected the eigenvalue, per hour
 * @param gauge a function of S/K and F/K that changes exponentially at that rate
 * @param bias the share by which a right trajectory may miss it, being not infinitely close to the equilibrium
 */
public record Probe(ScenarioFile file, String name, double expected, DoubleBinaryOperator gauge, double bias) {
    public static final String CLAIM = "probes";

    private static final double CAPACITY = 1000;
    private static final double SLOW_RATE = 0.04;
    private static final double FAST_RATE = 0.1;
    private static final double NET_SWITCHING = 0.03;

    /** The share of the capacity by which a probe starts from its corner. */
    private static final double NUDGE = 0.1;

    /** So long that under 1e-8 of it lies within a probe's run, and the births stay those of the history. */
    private static final String LONG_CYCLE = "{type: erlang, shape: 12, rate: 0.06, max: 900}";

    /** Makes the growth rates, with their delay, give this root at the origin. */
    private static final double ROOT = 0.04;

    private static final double SEED = 0.004;

    public static List<Probe> all() {
        return List.of(refill(true), invasion(true), refill(false), invasion(false), origin());
    }

    /** With one kind of cell, the room left falls exponentially at r times the history's density. */
    private static Probe refill(boolean slow) {
        double rate = slow ? SLOW_RATE : FAST_RATE;
        ScenarioFile file = nearCorner(slow, "refill", 0, 0.5 / rate);
        String name = slow ? "Near (1, 0), free space fills at −r" : "Near (0, 1), free space fills at −1";
        return new Probe(file, name, -rate, (s, f) -> Math.pow(1 - s - f, 1 / (1 - NUDGE)), 1e-8);
    }

    /** In a full tumour no cell is born, and the odds of the rarer kind change exactly exponentially. */
    private static Probe invasion(boolean slow) {
        ScenarioFile file = nearCorner(slow, "invaded", NUDGE, 0.5 / NET_SWITCHING);
        String name = slow ? "Near (1, 0), fast cells change at β" : "Near (0, 1), slow cells change at −β";
        return new Probe(file, name, slow ? NET_SWITCHING : -NET_SWITCHING, (s, f) -> slow ? f / s : s / f, 1e-8);
    }

    /** One kind of cell all but fills the capacity, and the rarer kind has some share of it. */
    private static ScenarioFile nearCorner(boolean slow, String what, double rarer, double end) {
        String id = (slow ? "slow-" : "fast-") + what;
        return file(id, FAST_RATE, LONG_CYCLE, level(slow ? 1 - NUDGE : rarer), level(slow ? rarer : 1 - NUDGE), end);
    }

    /** Fast cells alone, started in their mode. Crowding slows them by at most the share of the capacity that they reach. */
    private static Probe origin() {
        double fastRate = ROOT * Math.pow(1 + ROOT / 0.4, 8);
        String kernel = "{type: erlang, shape: 8, rate: 0.4, max: 140}";
        String mode = "{type: exponential, value: " + SEED * CAPACITY + ", rate: " + ROOT + "}";
        ScenarioFile file = file("origin", fastRate, kernel, level(0), mode, 2 / ROOT);
        String name = "Near the origin, cells grow at the positive root of G";
        return new Probe(file, name, ROOT, (s, f) -> f, SEED * Math.exp(2));
    }

    private static String level(double share) {
        return "{type: constant, value: " + Numbers.brief(share * CAPACITY) + "}";
    }

    private static ScenarioFile file(
            String id, double fastRate, String fastKernel, String slowHistory, String fastHistory, double end) {
        String text = "carryingCapacity: " + CAPACITY + "\n"
                + cells("slow", Numbers.exact(SLOW_RATE), 0.02 + NET_SWITCHING, LONG_CYCLE, slowHistory)
                + cells("fast", Numbers.rounded(fastRate, 15), 0.02, fastKernel, fastHistory)
                + "time: {end: " + Numbers.rounded(end, 3) + "}\n";
        return ScenarioFile.parse(Path.of("probe-" + id + ".yaml"), text);
    }

    private static String cells(String kind, String growth, double switching, String kernel, String history) {
        return kind + ": {growthRate: " + growth + ", symmetricDivision: 1, switchingRate: " + Numbers.brief(switching)
                + ", kernel: " + kernel + ", history: " + history + "}\n";
    }

    /** The rate that was recovered, and the worst of the ordinary checks of the case. */
    public List<Verdict> judge(Examination examination, double maxError) {
        Verdict worst = Verdict.worst(examination.verdicts());
        Measurement ordinary = worst.measurement();
        if (!(examination.answer() instanceof Answer.Rows)) {
            return List.of(new Verdict(CLAIM, null, name, ordinary.prefixed(file.id() + ": ")));
        }
        Measurement rate = Measurement.orError(() -> rate(examination.tested(), maxError));
        Measurement whole = ordinary.prefixed(worst.finding() + ": ");
        return List.of(
                new Verdict(CLAIM, null, name, rate),
                new Verdict(CLAIM, null, file.id() + " is accurate and complete", whole));
    }

    private Measurement rate(ScenarioUnderTest theirs, double maxError) {
        double end = theirs.end();
        double first = gauge.applyAsDouble(
                theirs.model().slow().history().at(0) / CAPACITY,
                theirs.model().fast().history().at(0) / CAPACITY);

        // The limit is the most that an error of the size allowed, in S and in F, could do to a right trajectory.
        Solution right = Solver.adaptive().solve(Problem.of(theirs.model(), end));
        double rightGauge = gauge.applyAsDouble(right.slow(end) / CAPACITY, right.fast(end) / CAPACITY);
        double spread = 0;
        for (int corner = 0; corner < 4; corner++) {
            double moved = gauge.applyAsDouble(
                    right.slow(end) / CAPACITY + (corner < 2 ? maxError : -maxError),
                    right.fast(end) / CAPACITY + (corner % 2 == 0 ? maxError : -maxError));
            spread = Math.max(spread, Math.abs(Math.log(moved / rightGauge) / end / expected));
        }
        if (!(bias + spread < 1)) {
            return Measurement.notApplicable(
                    "an error of " + Numbers.exact(maxError) + " could hide even the sign of this rate");
        }
        double slow = theirs.solution().slow(end) / CAPACITY;
        double fast = theirs.solution().fast(end) / CAPACITY;
        double unit = theirs.model().fast().growthRate();
        double found = Math.log(gauge.applyAsDouble(slow, fast) / first) / end;
        String detail = "found " + Numbers.brief(found / unit) + " on " + file.id() + "; the paper gives "
                + Numbers.brief(expected / unit);
        return Measurement.atMost(Math.abs(found / expected - 1), bias + spread, detail);
    }
}
