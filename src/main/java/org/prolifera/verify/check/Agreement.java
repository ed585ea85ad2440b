package org.prolifera.verify.check;

import org.prolifera.model.Observations;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Residuals;
import org.prolifera.verify.Status;

/** The solution against other accounts of the same scenario. */
public final class Agreement {
    public static final Check TIGHT_SOLVE =
            Check.of("accuracy", "The error is within the solver's own bound", Agreement::accuracy);

    public static final Check RELATIVE_ERROR =
            Check.of("accuracy", "The error is small beside the tumour's own size", Agreement::relativeAccuracy);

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

    private static Measurement accuracy(ScenarioUnderTest tested) {
        Standard standard = tested.standard();
        return standard.noted(tested.errorLimit()
                .judge(
                        Distance.between(tested.solution(), standard.trajectory(), tested.capacity()),
                        standard.uncertainty(),
                        tested.scenario()));
    }

    private static Measurement relativeAccuracy(ScenarioUnderTest tested) {
        Standard standard = tested.standard();
        return standard.noted(judgeRelative(tested, standard.trajectory(), standard.relativeUncertainty()));
    }

    private static Measurement judgeRelative(ScenarioUnderTest tested, Trajectory truth, double uncertainty) {
        return tested.code().judgeRelative(tested.solution().at(truth.times()), truth, uncertainty, tested.scenario());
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
                        tested.scenario())
                .and(judgeRelative(tested, truth, REFERENCE_ERROR));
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
