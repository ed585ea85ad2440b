package org.prolifera.verify.check;

import java.util.function.DoubleUnaryOperator;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Grid;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Subject;

/** Changes to a model that must leave its solution alone. */
final class Invariances {
    static final Check SWITCHING_DIFFERENCE = Check.of(
            "switching-difference", "Raising both switching rates changes nothing", Invariances::raisedSwitching);

    static final Check DIMENSIONLESS = Check.of(
            "dimensionless",
            "The dimensionless form gives the same solution",
            Invariances::dimensionless,
            Hypothesis.POSITIVE_RATES);

    /** Each of the two solves may be out by its tolerance. */
    private static final double LIMIT = 2 * Subject.PRECISE;

    private static final double MOST_ROUNDING = 1e-9;

    private Invariances() {}

    private static Reading raisedSwitching(Trial trial) {
        double rise = Math.max(Paper.largestRate(trial.model()), 1 / trial.end());
        Model raised = trial.model().withBoth(cells -> cells.withSwitchingRate(cells.switchingRate() + rise));
        return compare(trial, trial.solvePrecisely(raised, trial.end()).at(Agreement.times(trial)), LIMIT);
    }

    private static Reading dimensionless(Trial trial) {
        double unit = trial.model().fast().growthRate();
        double leader = Math.max(
                trial.model().slow().history().at(0),
                trial.model().fast().history().at(0));
        // Rescaling rounds the histories, which counts for much where one of them all but fills the capacity.
        double rounding = Math.min(MOST_ROUNDING, 4 * Math.ulp(1.0) / Math.abs(1 - leader / trial.capacity()));
        double[] times = Agreement.times(trial);
        Trajectory scaled = trial.solvePrecisely(trial.model().dimensionless(), trial.end() * unit)
                .at(Grid.map(times, time -> time * unit));
        DoubleUnaryOperator toCells = density -> density * trial.capacity();
        return compare(
                trial,
                new Trajectory(times, Grid.map(scaled.slow(), toCells), Grid.map(scaled.fast(), toCells)),
                LIMIT + rounding);
    }

    private static Reading compare(Trial trial, Trajectory other, double limit) {
        return Distance.between(trial.tight(), other, trial.capacity()).atMost(limit, trial.scenario());
    }
}
