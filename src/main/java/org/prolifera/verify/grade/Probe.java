package org.prolifera.verify.grade;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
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
        return new Probe(
                file(
                        slow ? "slow-refill" : "fast-refill",
                        FAST_RATE,
                        LONG_CYCLE,
                        level(slow ? 1 - NUDGE : 0),
                        level(slow ? 0 : 1 - NUDGE),
                        0.5 / rate),
                slow ? "Near (1, 0), free space fills at −r" : "Near (0, 1), free space fills at −1",
                -rate,
                (s, f) -> Math.pow(1 - s - f, 1 / (1 - NUDGE)),
                1e-8);
    }

    /** In a full tumour no cell is born, and the odds of the rarer kind change exactly exponentially. */
    private static Probe invasion(boolean slow) {
        return new Probe(
                file(
                        slow ? "slow-invaded" : "fast-invaded",
                        FAST_RATE,
                        LONG_CYCLE,
                        level(slow ? 1 - NUDGE : NUDGE),
                        level(slow ? NUDGE : 1 - NUDGE),
                        0.5 / NET_SWITCHING),
                slow ? "Near (1, 0), fast cells change at β" : "Near (0, 1), slow cells change at −β",
                slow ? NET_SWITCHING : -NET_SWITCHING,
                (s, f) -> slow ? f / s : s / f,
                1e-8);
    }

    /** Fast cells alone, started in their mode. Crowding slows them by at most the share of the capacity that they reach. */
    private static Probe origin() {
        double fastRate = ROOT * Math.pow(1 + ROOT / 0.4, 8);
        return new Probe(
                file(
                        "origin",
                        fastRate,
                        "{type: erlang, shape: 8, rate: 0.4, max: 140}",
                        level(0),
                        "{type: exponential, value: " + SEED * CAPACITY + ", rate: " + ROOT + "}",
                        2 / ROOT),
                "Near the origin, cells grow at the positive root of G",
                ROOT,
                (s, f) -> f,
                SEED * Math.exp(2));
    }

    private static String level(double share) {
        return "{type: constant, value: " + Numbers.brief(share * CAPACITY) + "}";
    }

    private static ScenarioFile file(
            String id, double fastRate, String fastKernel, String slowHistory, String fastHistory, double end) {
        return ScenarioFile.parse(
                Path.of("probe-" + id + ".yaml"),
                String.format(
                        Locale.ROOT,
                        """
                        carryingCapacity: %s
                        slow: {growthRate: %s, symmetricDivision: 1, switchingRate: %s, kernel: %s, history: %s}
                        fast: {growthRate: %s, symmetricDivision: 1, switchingRate: 0.02, kernel: %s, history: %s}
                        time: {end: %s}
                        """,
                        CAPACITY,
                        SLOW_RATE,
                        Numbers.brief(0.02 + NET_SWITCHING),
                        LONG_CYCLE,
                        slowHistory,
                        Numbers.rounded(fastRate, 15),
                        fastKernel,
                        fastHistory,
                        Numbers.rounded(end, 3)));
    }

    /** The rate that was recovered, and the worst of the ordinary checks of the case. */
    public List<Verdict> judge(Examination examination, double maxError) {
        Verdict worst = Collections.min(examination.verdicts(), Verdict.WORST_FIRST);
        Measurement ordinary = worst.measurement();
        if (!(examination.answer() instanceof Answer.Rows)) {
            return List.of(new Verdict(CLAIM, null, name, ordinary.withDetail(file.id() + ": " + ordinary.detail())));
        }
        Measurement rate;
        try {
            rate = rate(examination.tested(), maxError);
        } catch (SolverException e) {
            rate = Measurement.error(e);
        }
        return List.of(
                new Verdict(CLAIM, null, name, rate),
                new Verdict(
                        CLAIM,
                        null,
                        file.id() + " is accurate and complete",
                        ordinary.withDetail(worst.finding() + ": " + ordinary.detail())));
    }

    private Measurement rate(ScenarioUnderTest theirs, double maxError) {
        double end = theirs.end();
        double first = gauge.applyAsDouble(
                theirs.model().slow().history().at(0) / CAPACITY,
                theirs.model().fast().history().at(0) / CAPACITY);
        DoubleBinaryOperator miss =
                (s, f) -> Math.abs(Math.log(gauge.applyAsDouble(s, f) / first) / end / expected - 1);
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
        return Measurement.atMost(
                miss.applyAsDouble(slow, fast),
                bias + spread,
                "found " + Numbers.brief(Math.log(gauge.applyAsDouble(slow, fast) / first) / end / unit) + " on "
                        + file.id() + "; the paper gives " + Numbers.brief(expected / unit));
    }
}
