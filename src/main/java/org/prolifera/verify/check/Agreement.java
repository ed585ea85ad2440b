package org.prolifera.verify.check;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.prolifera.model.Observations;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Grid;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Residuals;
import org.prolifera.verify.Status;
import org.prolifera.verify.Subject;
import org.prolifera.verify.Worst;

/** The solution against other accounts of the same scenario. */
public final class Agreement {
    static final Check TIGHT_SOLVE = Check.of(
            "accuracy",
            "The error is within the solver's own bound",
            trial -> Distance.between(trial.solution(), trial.tight().at(times(trial)), trial.capacity())
                    .atMost(trial.errorBound() + Subject.PRECISE, trial.scenario()));

    static final Check REFERENCE = Check.of(
                    "stored-reference", "The solution matches its stored reference", Agreement::reference)
            .onlyWhen(trial -> trial.reference().isPresent());

    public static final Check OBSERVATIONS = Check.of(
                    "observations", "The solution fits the observations", Agreement::observations)
            .onlyWhen(trial -> trial.observations().isPresent());

    /** References are printed to 14 digits, and their makers estimate their errors at 1e-13 or less. */
    private static final double REFERENCE_ERROR = 1e-12;

    private Agreement() {}

    /** An even grid, and the middle of every precise step, so that brief events are not missed. */
    static double[] times(Trial trial) {
        return DoubleStream.concat(
                        Arrays.stream(Grid.even(0, trial.end(), 400)),
                        trial.tight().steps().stream().mapToDouble(step -> (step.start() + step.end()) / 2))
                .sorted()
                .toArray();
    }

    private static Reading reference(Trial trial) {
        Trajectory truth = trial.reference().orElseThrow().trajectory();
        if (truth.size() == 0 || truth.times()[0] < 0 || truth.times()[truth.size() - 1] != trial.end()) {
            return Reading.unmeasured(Status.FAILED, "the reference does not run from 0 to the scenario's end");
        }
        return Distance.between(trial.solution(), truth, trial.capacity())
                .atMost(trial.errorBound() + REFERENCE_ERROR, trial.scenario());
    }

    private static Reading observations(Trial trial) {
        Observations observations = trial.observations().orElseThrow();
        Residuals residuals = Residuals.of(observations, trial.solution());
        Worst worst = new Worst();
        for (int i = 0; i < residuals.values().length; i++) {
            worst.see(
                    Math.abs(residuals.values()[i]),
                    observations.points().get(i).time());
        }
        return observations.maxRmse().isEmpty()
                ? Reading.notApplicable("no maxRmse is set; the RMSE is " + Numbers.brief(residuals.rmse()))
                : Reading.atMost(
                        residuals.rmse(),
                        observations.maxRmse().getAsDouble(),
                        "RMSE of " + Numbers.count(residuals.values().length, "observation")
                                + "; the largest residual is at t = "
                                + trial.scenario().describeTime(worst.place()));
    }
}
