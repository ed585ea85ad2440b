package org.prolifera.verify.check;

import java.util.Optional;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Response;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Step;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;

/** The response to treatment against its definitions, on a finer scan of the solution than the one that found it. */
final class ResponseTimes {
    static final Check CHECK = Check.of(
                    "milestones", "The lowest point and the regrowth meet their definitions", ResponseTimes::regrowth)
            .onlyWhen(ResponseTimes::isDosed);

    static final Check PROGRESSION = Check.of(
                    "milestones",
                    "The time on drug and the progression meet their definitions",
                    ResponseTimes::progression)
            .onlyWhen(ResponseTimes::isDosed);

    private static final int LOOKS_PER_STEP = 19;

    /** The manual calls sizes within this share of each other the same. */
    private static final double TIE = 1e-7;

    /** As for the other milestones, but as a share of the size itself, however small. */
    private static final double LIMIT = 1e-9;

    private ResponseTimes() {}

    private static boolean isDosed(ScenarioUnderTest tested) {
        return Double.isFinite(tested.model().firstDose())
                || Double.isFinite(tested.written().firstDose());
    }

    private static Measurement regrowth(ScenarioUnderTest tested) {
        Optional<Response> found = tested.milestones().response();
        double firstDose = tested.written().firstDose();
        Solution solution = tested.solution();
        boolean isUntreated = firstDose >= solution.end();
        if (found.isEmpty() || isUntreated) {
            return Measurement.atMost(
                    found.isEmpty() == isUntreated ? 0 : 1, 0, "a response exists only if a dose is given");
        }
        Response response = found.get();
        double first = solution.total(firstDose);
        double back = first * (1 - TIE);
        double regrowth = response.regrowthTime().orElse(Double.POSITIVE_INFINITY);
        Maximum worst = new Maximum();
        double dosedAt = Distance.relative(response.firstDose(), firstDose);
        worst.see(dosedAt + Distance.relative(response.totalAtFirstDose(), first), firstDose);
        worst.see(gap(response.lowestTotal(), solution.total(response.lowestTime())), response.lowestTime());
        if (response.regrowthTime().isPresent()) {
            boolean isInOrder = regrowth > response.lowestTime() && response.hasShrunk();
            worst.see(isInOrder ? Distance.relative(solution.total(regrowth), back) : 1, regrowth);
        }
        for (Step step : solution.steps()) {
            for (double time : step.end() > firstDose
                    ? Grid.even(Math.max(firstDose, step.start()), step.end(), LOOKS_PER_STEP)
                    : new double[0]) {
                double total = step.slow(time) + step.fast(time);
                worst.see(excess(response.hasShrunk() ? response.lowestTotal() : back, total), time);
                boolean isRegrowing = response.hasShrunk() && time > response.lowestTime() && time < regrowth;
                worst.see(isRegrowing ? excess(total, back) : 0, time);
            }
        }
        return worst.atMost(LIMIT, tested.scenario());
    }

    private static Measurement progression(ScenarioUnderTest tested) {
        Optional<Response> found = tested.milestones().response();
        double timeOnDrug = tested.written().timeOnDrug();
        Solution solution = tested.solution();
        if (found.isEmpty()) {
            return Measurement.atMost(timeOnDrug, 0, "without a response, no drug may have been given");
        }
        Response response = found.get();
        double threshold = 1.2 * solution.total(response.firstDose());
        double progression = response.firstDose() + response.timeToProgression().orElse(Double.POSITIVE_INFINITY);
        Maximum worst = new Maximum();
        worst.see(Math.abs(response.timeOnDrug() - timeOnDrug) / solution.end(), solution.end());
        if (response.timeToProgression().isPresent()) {
            worst.see(gap(solution.total(Math.min(progression, solution.end())), threshold), progression);
        }
        for (Step step : solution.steps()) {
            for (double time : Grid.even(step.start(), step.end(), LOOKS_PER_STEP)) {
                boolean isHeld = time > response.firstDose() && time < progression;
                worst.see(isHeld ? excess(step.slow(time) + step.fast(time), threshold) : 0, time);
            }
        }
        return worst.atMost(LIMIT, tested.scenario());
    }

    private static double gap(double one, double other) {
        return excess(one, other) + excess(other, one);
    }

    /** Sizes that have underflowed have no digits to compare. */
    private static double excess(double size, double over) {
        return Math.max(0, size - over) / (Math.max(Math.abs(size), Math.abs(over)) + 1e-290);
    }
}
