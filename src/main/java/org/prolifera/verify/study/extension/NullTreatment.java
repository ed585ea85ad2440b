package org.prolifera.verify.study.extension;

import java.util.List;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Treatment;
import org.prolifera.solve.Solution;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.study.KnownSolution;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** Ways of writing a schedule that must leave the solution alone. */
public final class NullTreatment {
    public static final Study STUDY = new Study("null-treatment", (inputs, result) -> run(inputs.code(), result));

    private static final double END = 300;

    private static final Model MODEL = new Model(
            500,
            true,
            new Population(0.03, 0.9, 0.002, Kernel.uniform(30, 60), History.constant(30), 0.001, 0.002),
            new Population(0.08, 0.95, 0.01, Kernel.discrete(18), History.exponential(20, 0.03), 0.003, 0.005));

    private NullTreatment() {}

    private static void run(CodeUnderTest code, StudyResult result) {
        Treatment course = Treatment.once("placebo", 0, 7.3).repeated(24, 12);
        Treatment same = course;
        Treatment allButSame = course;
        for (Rate rate : Rate.values()) {
            same = same.withSlow(rate, rate.of(MODEL.slow())).withFast(rate, rate.of(MODEL.fast()));
            allButSame = allButSame.withFast(rate, Math.nextUp(rate.of(MODEL.fast())));
        }
        Solution untreated = solve(code);
        Solution whole = solve(code, killing("drug", 50.1, 60));
        result.expect("A treatment that sets each rate to its own value changes nothing")
                .by(gap(untreated, solve(code, same)));
        result.expect("Nor does one that moves them by a rounding, though steps end at its edges")
                .by(gap(untreated, solve(code, allButSame)));
        result.expect("Nor does a dose after the end").by(gap(untreated, solve(code, killing("late", END, 50))));
        result.expect("Windows that touch act as one")
                .by(gap(whole, solve(code, killing("drug", 50.1, 0.1).repeated(0.1, 600))));
        result.expect("A real dose is told from none").by(gap(untreated, whole).expectedToBreak());
    }

    private static Treatment killing(String name, double start, double duration) {
        return Treatment.once(name, start, duration).withFast(Rate.DEATH, 0.1);
    }

    private static Solution solve(CodeUnderTest code, Treatment... treatments) {
        return code.solvePrecisely(MODEL.withTreatments(List.of(treatments)), END);
    }

    private static Measurement gap(Solution one, Solution other) {
        Maximum distance = Distance.between(one, other.at(KnownSolution.times(END)), MODEL.carryingCapacity());
        return distance.atMost(2 * CodeUnderTest.PRECISE);
    }
}
