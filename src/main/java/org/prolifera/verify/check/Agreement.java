package org.prolifera.verify.check;

import org.prolifera.model.Observations;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Residuals;

/** The solution against other accounts of the same scenario. */
public final class Agreement {
    public static final Check TIGHT_SOLVE = Check.of(
            "accuracy", "The error is within the solver's own bound", tested -> accuracy(tested, tested.standard()));

    public static final Check RELATIVE_ERROR = Check.of(
            "accuracy",
            "The error is small beside the tumour's own size",
            tested -> relativeAccuracy(tested, tested.standard()));

    static final Check REFERENCE = Check.of(
                    "stored-reference", "The solution matches its stored reference", Agreement::reference)
            .onlyWhen(tested -> tested.reference().isPresent());

    public static final Check OBSERVATIONS = Check.of(
                    "observations", "The solution fits the observations", Agreement::observations)
            .onlyWhen(tested -> tested.file().observations().isPresent());

    /** References are printed to 14 digits, and their makers estimate their errors at 1e-13 or less. */
    public static final double REFERENCE_ERROR = 1e-12;

    /** The first row alone, which is the history's own value, says nothing. */
    private static final int LEAST_REFERENCE_ROWS = 2;

    private Agreement() {}

    private static Measurement accuracy(ScenarioUnderTest tested, Standard standard) {
        Maximum distance = Distance.between(tested.solution(), standard.trajectory(), tested.capacity());
        return tested.errorLimit()
                .judge(distance, standard.uncertainty(), tested.scenario())
                .suffixed(standard.note());
    }

    private static Measurement relativeAccuracy(ScenarioUnderTest tested, Standard standard) {
        Trajectory result = tested.solution().at(standard.trajectory().times());
        return tested.code()
                .judgeRelative(result, standard.trajectory(), standard.relativeUncertainty(), tested.scenario())
                .suffixed(standard.note());
    }

    private static Measurement reference(ScenarioUnderTest tested) {
        Trajectory truth = tested.reference().orElseThrow().trajectory();
        if (truth.size() == 0 || truth.times()[0] < 0 || truth.times()[truth.size() - 1] != tested.end()) {
            return Measurement.failed("the reference does not run from 0 to the scenario's end");
        }
        if (truth.size() < LEAST_REFERENCE_ROWS) {
            return Measurement.failed("the reference has too few rows to judge a run by");
        }
        Standard stored = new Standard(truth, REFERENCE_ERROR, REFERENCE_ERROR, "");
        return accuracy(tested, stored).and(relativeAccuracy(tested, stored));
    }

    private static Measurement observations(ScenarioUnderTest tested) {
        Observations observations = tested.file().observations().orElseThrow();
        Residuals residuals = Residuals.of(observations, tested.solution());
        if (observations.maxRmse().isEmpty()) {
            return Measurement.notApplicable("no maxRmse is set; the RMSE is " + Numbers.brief(residuals.rmse()));
        }
        double[] values = residuals.values();
        Observations.Point worst = observations.points().get(Maximum.rowOf(values.length, i -> Math.abs(values[i])));
        String detail = "RMSE of " + Numbers.count(values.length, "observation") + "; the largest residual is at t = "
                + tested.scenario().describeTime(worst.time());
        return Measurement.atMost(residuals.rmse(), observations.maxRmse().getAsDouble(), detail);
    }
}
