package org.prolifera.verify.study.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.verify.study.KnownSolution;
import org.prolifera.verify.study.Study;

/** Rates that vary, in cases whose solution is known. */
public final class VaryingClosedForms {
    public static final Study GROWTH_LAWS = new Study(
            "growth-laws", (inputs, result) -> growthLaws().forEach(known -> known.judge(inputs.code(), result)));
    public static final Study DEATH = new Study(
            "varying-death", (inputs, result) -> death().forEach(known -> known.judge(inputs.code(), result)));
    public static final Study DOSES =
            new Study("drug-level", (inputs, result) -> doses().forEach(known -> known.judge(inputs.code(), result)));
    public static final Study FULL_DISH =
            new Study("full-dish", (inputs, result) -> fullDish().forEach(known -> known.judge(inputs.code(), result)));

    private static final double END = 300;

    /** The rate at which the cells that no drug kills grow, in the cases with a delay. */
    private static final double GROWTH = 0.012;

    private VaryingClosedForms() {}

    private static KnownSolution known(String name, String keys, DoubleUnaryOperator slow, DoubleUnaryOperator fast) {
        Model model = ScenarioFile.parse(
                        Path.of("known.yaml"), "carryingCapacity: 1000\ntime: {end: " + END + "}\n" + keys)
                .scenario()
                .model();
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

    /** Takes the kernel's Laplace transform at {@link #GROWTH}, and the integral of the death rate from time 0. */
    private static KnownSolution dying(
            String name,
            String drugs,
            String kernel,
            double transform,
            String deathRate,
            double before,
            DoubleUnaryOperator deaths) {
        return known(
                name,
                drugs + "\ncontactInhibition: false\nfast: {growthRate: " + GROWTH / transform + ", deathRate: '"
                        + deathRate + "', kernel: {type: " + kernel
                        + "}, history: {type: exponential, value: 200, rate: " + (GROWTH - before) + "}}",
                t -> 0,
                t -> 200 * Math.exp(GROWTH * t - deaths.applyAsDouble(t)));
    }

    private static List<KnownSolution> death() {
        String rate = "0.01 * (1 + sin(t / 9))";
        DoubleUnaryOperator deaths = t -> 0.01 * (t + 9 * (1 - Math.cos(t / 9)));
        return List.of(
                dying("With a fixed delay", "", "discrete, delay: 17", Math.exp(-17 * GROWTH), rate, 0.01, deaths),
                dying(
                        "With a uniform kernel",
                        "",
                        "uniform, min: 5, max: 45",
                        (Math.exp(-5 * GROWTH) - Math.exp(-45 * GROWTH)) / (40 * GROWTH),
                        rate,
                        0.01,
                        deaths),
                dying(
                        "With an Erlang kernel",
                        "",
                        "erlang, shape: 6, rate: 0.3, max: 200",
                        Math.pow(1 + GROWTH / 0.3, -6),
                        rate,
                        0.01,
                        deaths));
    }

    private static List<KnownSolution> doses() {
        String drug = "drugs: [{name: level, start: 11, every: 7, times: 40, amount: 2, halfLife: 5";
        double k = Math.log(2) / 5;
        double u = Math.log(2) / 1.5;
        return List.of(
                dying(
                        "Forty injections",
                        drug + "}]",
                        "discrete, delay: 14",
                        Math.exp(-14 * GROWTH),
                        "0.006 * level",
                        0,
                        t -> 0.006 * area(k, t)),
                dying(
                        "Forty tablets",
                        drug + ", absorptionHalfLife: 1.5}]",
                        "erlang, shape: 6, rate: 0.3, max: 200",
                        Math.pow(1 + GROWTH / 0.3, -6),
                        "0.006 * level",
                        0,
                        t -> 0.006 * u / (u - k) * (area(k, t) - area(u, t))));
    }

    /** Under the level of those doses if each decays at a rate, by the sum of a geometric series. */
    private static double area(double rate, double time) {
        double given = Math.max(0, Math.min(40, Math.floor((time - 11) / 7) + 1));
        return 2
                / rate
                * (given
                        - Math.exp(-rate * (time - 11 - 7 * (given - 1)))
                                * Math.expm1(-7 * rate * given)
                                / Math.expm1(-7 * rate));
    }

    private static List<KnownSolution> fullDish() {
        return DoubleStream.of(0.02, 0.04)
                .mapToObj(steady -> {
                    DoubleUnaryOperator slow =
                            t -> 1000 / (1 + 1.5 * Math.exp(0.03 * (t + 8 * (1 - Math.cos(t / 8))) - steady * t));
                    return known(
                            (steady < 0.03 ? "Fast" : "Slow") + " cells gain, since the mean favours them",
                            """
slow: {growthRate: 0.02, switchingRate: 0.03 * (1 + sin(t / 8)), kernel: {type: uniform, min: 30, max: 70}, history: 400}
fast: {growthRate: 0.05, kernel: {type: discrete, delay: 20}, history: 600, switchingRate:\s""" + steady + "}",
                            slow,
                            t -> 1000 - slow.applyAsDouble(t));
                })
                .toList();
    }
}
