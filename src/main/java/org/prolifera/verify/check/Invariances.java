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

    private Invariances() {}

    private static Reading raisedSwitching(Trial trial) {
        double rise = Math.max(Paper.largestRate(trial.model()), 1 / trial.end());
        Model raised = trial.model().withBoth(cells -> cells.withSwitchingRate(cells.switchingRate() + rise));
        return compare(trial, trial.solvePrecisely(raised, trial.end()).at(Agreement.times(trial)));
    }

    private static Reading dimensionless(Trial trial) {
        double unit = trial.model().fast().growthRate();
        double[] times = Agreement.times(trial);
        Trajectory scaled = trial.solvePrecisely(trial.model().dimensionless(), trial.end() * unit)
                .at(Grid.map(times, time -> time * unit));
        DoubleUnaryOperator toCells = density -> density * trial.capacity();
        return compare(
                trial, new Trajectory(times, Grid.map(scaled.slow(), toCells), Grid.map(scaled.fast(), toCells)));
    }

    private static Reading compare(Trial trial, Trajectory other) {
        return Distance.between(trial.tight(), other, trial.capacity()).atMost(LIMIT, trial.scenario());
    }
}
