package org.prolifera.verify.study.solver;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hipparchus.util.CombinatoricsUtils;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.text.Numbers;
import org.prolifera.verify.study.KnownSolution;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** Special cases of the model that can be solved on paper. */
public final class ClosedForms {
    public static final Study LOGISTIC = KnownSolution.study("logistic", () -> List.of(logistic()));
    public static final Study METHOD_OF_STEPS = KnownSolution.study("method-of-steps", () -> List.of(methodOfSteps()));
    public static final Study EXPONENTIAL = new Study("exponential-growth", ClosedForms::judgeExponential);

    /** The rate of the exponential solution, per hour. The growth rates are chosen to fit it. */
    static final double RATE = 0.02;

    private static final double CAPACITY = 500;

    private ClosedForms() {}

    /** Without delays and with equal rates P is logistic, and the odds F/S grow as a power of ∫P. */
    static KnownSolution logistic() {
        double rate = 0.1;
        double switching = 0.03;
        double slow = 20;
        double fast = 1;
        Model model = new Model(
                CAPACITY,
                true,
                new Population(rate, 1, switching, Kernel.discrete(0), History.constant(slow)),
                new Population(rate, 1, 0, Kernel.discrete(0), History.constant(fast)));
        DoubleUnaryOperator swell = t -> 1 + (slow + fast) / CAPACITY * Math.expm1(rate * t);
        DoubleUnaryOperator total = t -> (slow + fast) * Math.exp(rate * t) / swell.applyAsDouble(t);
        DoubleUnaryOperator odds = t -> fast / slow * Math.pow(swell.applyAsDouble(t), switching / rate);
        return KnownSolution.of(
                "Logistic growth with switching",
                model,
                250,
                t -> total.applyAsDouble(t) / (1 + odds.applyAsDouble(t)),
                t -> total.applyAsDouble(t) / (1 + 1 / odds.applyAsDouble(t)));
    }

    /** Without crowding or switching, fixed delays and constant histories give a sum of shifted powers. */
    static KnownSolution methodOfSteps() {
        double[] delays = {31.7, 12.9};
        double[] start = {30, 10};
        // births[parent][daughter], from r = 0.02 and 0.05 with α = 0.9 and 0.7.
        double[][] births = {{0.016, 0.004}, {0.03, 0.02}};
        Model model = new Model(
                CAPACITY,
                false,
                new Population(0.02, 0.9, 0, Kernel.discrete(delays[0]), History.constant(start[0])),
                new Population(0.05, 0.7, 0, Kernel.discrete(delays[1]), History.constant(start[1])));
        IntFunction<DoubleUnaryOperator> density = kind -> t -> start[kind]
                + start[0] * descendants(0, kind, t, 1, births, delays)
                + start[1] * descendants(1, kind, t, 1, births, delays);
        return KnownSolution.of("Two fixed delays", model, 110, density.apply(0), density.apply(1));
    }

    /** Each generation integrates the one before it, a delay later. */
    private static double descendants(
            int parent, int kind, double time, int generation, double[][] births, double[] delays) {
        if (time <= 0) {
            return 0;
        }
        double sum = births[parent][kind] * Math.pow(time, generation) / CombinatoricsUtils.factorial(generation);
        for (int daughter = 0; daughter < 2; daughter++) {
            sum += births[parent][daughter]
                    * descendants(daughter, kind, time - delays[daughter], generation + 1, births, delays);
        }
        return sum;
    }

    /** Without crowding or switching, a history that is a pure mode stays one. The cuts leave out under 1e-20. */
    static KnownSolution exponential(double end) {
        double slowTransform = Math.pow(0.25 / (0.25 + RATE), 10);
        double fastTransform = Math.pow(0.5 / (0.5 + RATE), 6);
        double slow = 40;
        double fast = 20;
        // With α = 0.9 and 0.8: λS = 0.8 x + 0.4 y and λF = 0.2 x + 0.6 y, where x and y are the births.
        double slowBirths = RATE * (0.6 * slow - 0.4 * fast) / 0.4;
        double fastBirths = RATE * (0.8 * fast - 0.2 * slow) / 0.4;
        double slowRate = slowBirths / (slow * slowTransform);
        double fastRate = fastBirths / (fast * fastTransform);
        Model model = new Model(
                CAPACITY,
                false,
                new Population(slowRate, 0.9, 0, Kernel.erlang(10, 0.25, 0, 320), History.exponential(slow, RATE)),
                new Population(fastRate, 0.8, 0, Kernel.erlang(6, 0.5, 0, 140), History.exponential(fast, RATE)));
        return KnownSolution.of(
                "Exponential growth", model, end, t -> slow * Math.exp(RATE * t), t -> fast * Math.exp(RATE * t));
    }

    private static void judgeExponential(StudyInputs inputs, StudyResult result) {
        KnownSolution known = exponential(200);
        known.judge(inputs.code(), result);
        double root = inputs.code().origin(known.model()).dominantRoot().real();
        result.expect("The dominant root is the rate built in")
                .atMost(Math.abs(root / RATE - 1), 1e-12, "found " + Numbers.rounded(root, 12) + " per h");
    }
}
