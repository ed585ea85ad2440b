package org.prolifera.verify.study.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.verify.study.KnownSolution;
import org.prolifera.verify.study.Study;

/** Rates that vary, in cases whose solution is known. */
public final class VaryingClosedForms {
    public static final Study GROWTH_LAWS = KnownSolution.study("growth-laws", VaryingClosedForms::growthLaws);
    public static final Study DEATH = KnownSolution.study("varying-death", VaryingClosedForms::death);
    public static final Study DOSES = KnownSolution.study("drug-level", VaryingClosedForms::doses);
    public static final Study FULL_DISH =
            KnownSolution.study("full-dish", () -> List.of(fullDish(0.02), fullDish(0.04)));

    private static final double END = 300;

    /** The rate at which the cells that no drug kills grow, in the cases with a delay. */
    private static final double GROWTH = 0.012;

    /** A kernel as a file writes it, and its Laplace transform at {@link #GROWTH}. */
    private record Cycle(String kernel, double transform) {
        static final Cycle ERLANG = new Cycle("erlang, shape: 6, rate: 0.3, max: 200", Math.pow(1 + GROWTH / 0.3, -6));
        static final Cycle UNIFORM =
                new Cycle("uniform, min: 5, max: 45", (Math.exp(-5 * GROWTH) - Math.exp(-45 * GROWTH)) / (40 * GROWTH));

        static Cycle fixed(int delay) {
            return new Cycle("discrete, delay: " + delay, Math.exp(-delay * GROWTH));
        }
    }

    private VaryingClosedForms() {}

    private static KnownSolution known(String name, String keys, DoubleUnaryOperator slow, DoubleUnaryOperator fast) {
        String text = "carryingCapacity: 1000\ntime: {end: " + END + "}\n" + keys;
        Model model = ScenarioFile.parse(Path.of("known.yaml"), text).scenario().model();
        return KnownSolution.of(name, model, END, slow, fast);
    }

    private static List<KnownSolution> growthLaws() {
        return List.of(
                known(
                        "Gompertz's curve",
                        "fast: {growthRate: 0.015, crowding: log(K / P), kernel: none, history: 20}",
                        t -> 0,
                        t -> 1000 * Math.pow(0.02, Math.exp(-0.015 * t))),
                known(
                        "Richards's curve",
                        "fast: {growthRate: 0.05, crowding: 1 - (P / K)^0.4, kernel: none, history: 20}",
                        t -> 0,
                        t -> 1000 * Math.pow(1 + (Math.pow(50, 0.4) - 1) * Math.exp(-0.02 * t), -2.5)),
                known(
                        "Births into the other kind follow the parent's crowding",
                        """
slow: {growthRate: 0, crowding: 0.2, kernel: none, history: 50}
fast: {growthRate: 0.03, symmetricDivision: 0.5, crowding: 1 - S / 600, kernel: none, history: 200}
""",
                        t -> 600 - 550 * Math.exp(-0.01 * t),
                        t -> 200));
    }

    /** Takes the integral of the death rate from time 0. */
    private static KnownSolution dying(
            String name, String drugs, Cycle cycle, String deathRate, double before, DoubleUnaryOperator deaths) {
        String keys = drugs + "\ncontactInhibition: false\nfast: {growthRate: " + GROWTH / cycle.transform
                + ", deathRate: '" + deathRate + "', kernel: {type: " + cycle.kernel
                + "}, history: {type: exponential, value: 200, rate: " + (GROWTH - before) + "}}";
        return known(name, keys, t -> 0, t -> 200 * Math.exp(GROWTH * t - deaths.applyAsDouble(t)));
    }

    private static List<KnownSolution> death() {
        String rate = "0.01 * (1 + sin(t / 9))";
        DoubleUnaryOperator deaths = t -> 0.01 * (t + 9 * (1 - Math.cos(t / 9)));
        return List.of(
                dying("With a fixed delay", "", Cycle.fixed(17), rate, 0.01, deaths),
                dying("With a uniform kernel", "", Cycle.UNIFORM, rate, 0.01, deaths),
                dying("With an Erlang kernel", "", Cycle.ERLANG, rate, 0.01, deaths));
    }

    private static List<KnownSolution> doses() {
        String drug = "drugs: [{name: level, start: 11, every: 7, times: 40, amount: 2, halfLife: 5";
        double k = Math.log(2) / 5;
        double u = Math.log(2) / 1.5;
        String rate = "0.006 * level";
        DoubleUnaryOperator byTablets = t -> 0.006 * u / (u - k) * (area(k, t) - area(u, t));
        return List.of(
                dying("Forty injections", drug + "}]", Cycle.fixed(14), rate, 0, t -> 0.006 * area(k, t)),
                dying("Forty tablets", drug + ", absorptionHalfLife: 1.5}]", Cycle.ERLANG, rate, 0, byTablets));
    }

    /** Under the level of those doses if each decays at a rate, by the sum of a geometric series. */
    private static double area(double rate, double time) {
        double given = Math.max(0, Math.min(40, Math.floor((time - 11) / 7) + 1));
        double ofLast = Math.exp(-rate * (time - 11 - 7 * (given - 1)));
        return 2 / rate * (given - ofLast * Math.expm1(-7 * rate * given) / Math.expm1(-7 * rate));
    }

    private static KnownSolution fullDish(double steady) {
        DoubleUnaryOperator slow =
                t -> 1000 / (1 + 1.5 * Math.exp(0.03 * (t + 8 * (1 - Math.cos(t / 8))) - steady * t));
        return known(
                (steady < 0.03 ? "Fast" : "Slow") + " cells gain, since the mean favours them",
                """
slow: {growthRate: 0.02, switchingRate: 0.03 * (1 + sin(t / 8)), kernel: {type: uniform, min: 30, max: 70}, history: 400}
fast: {growthRate: 0.05, kernel: {type: discrete, delay: 20}, history: 600, switchingRate:\s""" + steady + "}",
                slow,
                t -> 1000 - slow.applyAsDouble(t));
    }
}
