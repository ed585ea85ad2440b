package org.prolifera.verify.check;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Grid;
import org.prolifera.verify.Reading;
import org.prolifera.verify.independent.Rates;
import org.prolifera.verify.independent.WrittenModel;

/** Changes to a model that must leave its solution alone. */
final class Invariances {
    static final Check SWITCHING_DIFFERENCE = Check.of(
            "switching-difference", "Raising both switching rates changes nothing", Invariances::raisedSwitching);

    static final Check DIMENSIONLESS = Check.of(
            "dimensionless",
            "The dimensionless form gives the same solution",
            Invariances::dimensionless,
            Hypothesis.POSITIVE_RATES);

    static final Check RATIOS =
            Check.of("dimensionless", "r, β and the mean cycles are those of the file", Invariances::ratios);

    /** The means come from two quadratures that are each good to 1e-13 of the mass, times the kernel's reach. */
    private static final double RATIO_LIMIT = 1e-10;

    private static final double MOST_ROUNDING = 1e-9;

    private Invariances() {}

    private static Reading raisedSwitching(Trial trial) {
        double rise = Math.max(Paper.largestRate(trial.model()), 1 / trial.end());
        Model raised = trial.model().withBoth(cells -> cells.withSwitchingRate(cells.switchingRate() + rise));
        PreciseSolution other = trial.solvePrecisely(raised, trial.end());
        return compare(trial, other.solution().at(trial.precise().times()), other.tolerance());
    }

    private static Reading dimensionless(Trial trial) {
        double unit = trial.model().fast().growthRate();
        double leader = Math.max(
                trial.model().slow().history().at(0),
                trial.model().fast().history().at(0));
        // Rescaling rounds the histories, which counts for much where one of them all but fills the capacity.
        double rounding = Math.min(MOST_ROUNDING, 4 * Math.ulp(1.0) / Math.abs(1 - leader / trial.capacity()));
        double[] times = trial.precise().times();
        PreciseSolution other = trial.solvePrecisely(trial.model().dimensionless(), trial.end() * unit);
        Trajectory scaled = other.solution().at(Grid.map(times, time -> time * unit));
        DoubleUnaryOperator toCells = density -> density * trial.capacity();
        return compare(
                trial,
                new Trajectory(times, Grid.map(scaled.slow(), toCells), Grid.map(scaled.fast(), toCells)),
                other.tolerance() + rounding);
    }

    /** Each of the two solves may be out by its tolerance. */
    private static Reading compare(Trial trial, Trajectory other, double otherError) {
        return Distance.between(trial.precise().solution(), other, trial.capacity())
                .atMost(trial.precise().tolerance() + otherError, trial.scenario());
    }

    private static Reading ratios(Trial trial) {
        Model model = trial.model();
        WrittenModel written = trial.written();
        Rates slow = written.untreated().slow();
        Rates fast = written.untreated().fast();
        return Reading.atMost(
                DoubleStream.of(
                                Distance.relative(model.r(), slow.growth() / fast.growth()),
                                Distance.relative(model.beta(), (slow.induced() - fast.induced()) / fast.growth()),
                                Distance.relative(model.slow().kernel().mean(), written.meanCycle(0)),
                                Distance.relative(model.fast().kernel().mean(), written.meanCycle(1)))
                        .reduce(0, Math::max),
                RATIO_LIMIT,
                "r = " + Numbers.brief(model.r()) + ", β = " + Numbers.brief(model.beta()));
    }
}
