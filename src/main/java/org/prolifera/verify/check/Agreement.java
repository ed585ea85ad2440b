package org.prolifera.verify.check;

import org.prolifera.model.Observations;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Residuals;
import org.prolifera.verify.Status;
import org.prolifera.verify.independent.SecondMethod;
import org.prolifera.verify.independent.UnsettledException;

/** The solution against other accounts of the same scenario. */
public final class Agreement {
    static final Check TIGHT_SOLVE =
            Check.of("accuracy", "The error is within the solver's own bound", Agreement::accuracy);

    static final Check REFERENCE = Check.of(
                    "stored-reference", "The solution matches its stored reference", Agreement::reference)
            .onlyWhen(tested -> tested.reference().isPresent());

    public static final Check OBSERVATIONS = Check.of(
                    "observations", "The solution fits the observations", Agreement::observations)
            .onlyWhen(tested -> tested.observations().isPresent());

    /** References are printed to 14 digits, and their makers estimate their errors at 1e-13 or less. */
    public static final double REFERENCE_ERROR = 1e-12;

    /** The first row alone, which is the history's own value, says nothing. */
    private static final int LEAST_REFERENCE_ROWS = 2;

    private Agreement() {}

    /** Against the certified solve if that is ten times tighter than the solver, and else against the second method. */
    private static Measurement accuracy(ScenarioUnderTest tested) {
        ErrorLimit limit = tested.errorLimit();
        PreciseSolution precise = tested.precise();
        double[] times = precise.times();
        Trajectory judged = tested.solution().at(times);
        Trajectory certified = precise.solution().at(times);
        Maximum distance = Distance.between(judged, certified, tested.capacity());
        boolean isSameSolve = tested.solution().work().equals(precise.solution().work()) && distance.value() == 0;
        boolean isTooLoose = precise.tolerance() > limit.value() / 10;
        if (!isSameSolve && !isTooLoose) {
            return limit.judge(distance, precise.tolerance(), tested.scenario());
        }
        try {
            SecondMethod.Answer answer = SecondMethod.solve(tested.written(), times);
            Measurement measurement = limit.judge(
                    Distance.between(judged, new Trajectory(times, answer.slow(), answer.fast()), tested.capacity()),
                    // Its estimate is the gap between two solves, which may both err the same way.
                    REFERENCE_ERROR + 10 * answer.error(),
                    tested.scenario());
            return measurement.withDetail(measurement.detail() + "; against the second method");
        } catch (UnsettledException e) {
            if (isSameSolve) {
                throw e;
            }
            return limit.judge(distance, precise.tolerance(), tested.scenario());
        }
    }

    private static Measurement reference(ScenarioUnderTest tested) {
        Trajectory truth = tested.reference().orElseThrow().trajectory();
        if (truth.size() == 0 || truth.times()[0] < 0 || truth.times()[truth.size() - 1] != tested.end()) {
            return Measurement.unmeasured(Status.FAILED, "the reference does not run from 0 to the scenario's end");
        }
        if (truth.size() < LEAST_REFERENCE_ROWS) {
            return Measurement.unmeasured(Status.FAILED, "the reference has too few rows to judge a run by");
        }
        return tested.errorLimit()
                .judge(
                        Distance.between(tested.solution(), truth, tested.capacity()),
                        REFERENCE_ERROR,
                        tested.scenario());
    }

    private static Measurement observations(ScenarioUnderTest tested) {
        Observations observations = tested.observations().orElseThrow();
        Residuals residuals = Residuals.of(observations, tested.solution());
        Maximum worst = new Maximum();
        for (int i = 0; i < residuals.values().length; i++) {
            worst.see(
                    Math.abs(residuals.values()[i]),
                    observations.points().get(i).time());
        }
        return observations.maxRmse().isEmpty()
                ? Measurement.notApplicable("no maxRmse is set; the RMSE is " + Numbers.brief(residuals.rmse()))
                : Measurement.atMost(
                        residuals.rmse(),
                        observations.maxRmse().getAsDouble(),
                        "RMSE of " + Numbers.count(residuals.values().length, "observation")
                                + "; the largest residual is at t = "
                                + tested.scenario().describeTime(worst.place()));
    }
}
