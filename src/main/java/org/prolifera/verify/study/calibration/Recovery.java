package org.prolifera.verify.study.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Diagnostic;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Noise;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.Parameter;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.SecondMethod;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** Calibrations on data whose truth is known: they must find it, or say that they cannot. */
public final class Recovery {
    public static final Study STUDY = new Study("calibration-recovery", (inputs, result) -> {
        Solver solver = inputs.code().with(Solver.adaptive()).solver();
        exact(solver, result);
        open(solver, result);
        misfit(solver, result);
    });

    private static final String TRUTH = """
        carryingCapacity: 500
        slow: {growthRate: 0.02, symmetricDivision: 1, switchingRate: 0, kernel: {type: discrete, delay: 40}, history: {type: constant, value: 10}}
        fast: {growthRate: 0.08, symmetricDivision: 0.9, switchingRate: 0, kernel: {type: uniform, min: 12, max: 26}, history: {type: exponential, value: 30, rate: 0.03}}
        treatments: [{name: drug, start: 47, duration: 30, fast: {deathRate: 0.04}}]
        time: {end: 100}
        """;

    /** The data are good to 1e-12 and the solver to 1e-9, and the fit may magnify that a hundred times. */
    private static final double LIMIT = 1e-7;

    private Recovery() {}

    private static void exact(Solver solver, StudyResult result) {
        ScenarioFile file = ScenarioFile.parse(Path.of("truth.yaml"), TRUTH);
        double[] times = Grid.even(0, 100, 10);
        SecondMethod.Answer answer = SecondMethod.solve(ScenarioUnderTest.asWritten(file), times);
        List<Observations.Point> points = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            points.add(new Observations.Point(Quantity.SLOW, times[i], answer.slow()[i]));
            points.add(new Observations.Point(Quantity.FAST, times[i], answer.fast()[i]));
        }
        List<Unknown> unknowns = List.of(
                Unknown.shared("fast.growthRate", 0, 1),
                Unknown.shared("fast.kernel.max", 13, 60),
                Unknown.shared("treatments.drug.start", 20, 70));
        double[] truth = {0.08, 26, 47};
        // The file is given wrong values, so that nothing can be copied from it.
        Scenario blind = Parameter.replaced(
                file.scenario(), Map.of("fast.growthRate", 0.5, "fast.kernel.max", 50.0, "treatments.drug.start", 5.0));
        Experiment data = new Experiment(blind, new Observations(points, OptionalDouble.empty()));
        Calibration calibration = new Calibration(List.of(data), List.of(), unknowns, Noise.LOGNORMAL, 4);
        List<Estimate> found = calibration.run(solver, share -> {}).estimates();
        for (int i = 0; i < truth.length; i++) {
            double value = found.get(i).value();
            String detail = "found " + Numbers.rounded(value, 10) + " for " + Numbers.exact(truth[i]);
            result.expect(unknowns.get(i).key() + " is recovered from exact data")
                    .atMost(Distance.relative(value, truth[i]), LIMIT, detail);
        }
    }

    private static void open(Solver solver, StudyResult result) {
        Experiment early = LogisticCounts.madeUp(Grid.even(0, 6, 12), 0.5, ScenarioUnderTest.SEED)
                .experiment("early");
        CalibrationResult rising = fit(
                solver, early, Unknown.shared("carryingCapacity", 6, 1e6), Unknown.shared("fast.growthRate", 0.01, 1));
        result.expect("K from a curve that never levels off is bounded only from below")
                .by(says(rising, one -> one.lower().isPresent() && one.upper().isEmpty()));
        Experiment whole = LogisticCounts.madeUp(Grid.even(0, 80, 10), 1, ScenarioUnderTest.SEED)
                .experiment("whole");
        CalibrationResult beyond = fit(solver, whole, Unknown.shared("fast.growthRate", 0.2, 1));
        result.expect("A best fit beyond its range is flagged")
                .by(says(beyond, one -> one.isOnBound() && one.lower().isEmpty()));
        Scenario twins = Parameter.replaced(
                whole.scenario(), Map.of("slow.growthRate", 0.1, "slow.history.value", 2.5, "fast.history.value", 2.5));
        CalibrationResult unseen =
                fit(solver, new Experiment(twins, whole.observations()), Unknown.shared("fast.switchingRate", 0, 0.1));
        result.expect("Switching between cells that divide alike cannot be seen in totals")
                .by(says(unseen, one -> one.lower().isEmpty() && one.upper().isEmpty()));
        List<Observations.Point> halves = whole.observations().points().stream()
                .map(point -> new Observations.Point(Quantity.SLOW, point.time(), point.value() / 2))
                .toList();
        CalibrationResult both = fit(
                solver,
                new Experiment(twins, new Observations(halves, OptionalDouble.empty())),
                Unknown.shared("slow.switchingRate", 0, 0.1),
                Unknown.shared("fast.switchingRate", 0.01, 0.02));
        result.expect("The two switching rates act only through their difference")
                .by(says(both, both.estimates().stream().allMatch(one -> one.isConfounded() && !one.isDetermined())));
    }

    private static CalibrationResult fit(Solver solver, Experiment data, Unknown... unknowns) {
        return new Calibration(List.of(data), List.of(), List.of(unknowns), Noise.NORMAL, 2).run(solver, share -> {});
    }

    /** Two dishes whose capacities differ fourfold. Without replicates, only a large error is a miss. */
    private static void misfit(Solver solver, StudyResult result) {
        LogisticCounts small = LogisticCounts.madeUp(Grid.even(0, 80, 30), 0.5, ScenarioUnderTest.SEED);
        Experiment one = small.experiment("small");
        double[] large = Grid.map(small.times(), time -> LogisticCounts.value(new double[] {400, 0.1, 5}, time));
        Experiment other = new LogisticCounts(small.times(), large).experiment("large");
        List<Unknown> each = List.of(new Unknown("carryingCapacity", 50, 500, true));
        List<Unknown> single = List.of(Unknown.shared("carryingCapacity", 50, 500));
        double own = run(solver, List.of(one, other), List.of(), each)
                .estimates()
                .get(1)
                .value();
        result.expect("A scenario's own value is recovered")
                .atMost(Distance.relative(own, 400), LIMIT, "of the larger of two capacities");
        CalibrationResult shared = run(solver, List.of(one, other), List.of(), single);
        result.expect("One value for two that differ leaves streaks")
                .by(says(shared, shared.cautions().contains(Diagnostic.Kind.STREAKS)));
        CalibrationResult heldOut = run(solver, List.of(one), List.of(other), single);
        Curve prediction = heldOut.predictions().get(0);
        Curve fit = heldOut.fits().get(0);
        String errors = "the RMSEs are " + Numbers.brief(prediction.rmse()) + " and " + Numbers.brief(fit.rmse());
        result.expect("A prediction that is wrong misses, and the right fit does not")
                .atMost((prediction.misses() ? 0 : 1) + (fit.misses() ? 1 : 0), 0, errors);
    }

    private static CalibrationResult run(
            Solver solver, List<Experiment> fitted, List<Experiment> predicted, List<Unknown> unknowns) {
        return new Calibration(fitted, predicted, unknowns, Noise.NORMAL, 1).run(solver, share -> {});
    }

    /** Of the first estimate. */
    private static Measurement says(CalibrationResult found, Predicate<Estimate> isRight) {
        return says(found, isRight.test(found.estimates().get(0)));
    }

    /** Counts the faults: a result that is not as it should be, and one that has no remark to say so. */
    private static Measurement says(CalibrationResult found, boolean isRight) {
        String remark = found.remarks().stream().findFirst().orElse("it has no remark");
        return Measurement.atMost((isRight ? 0 : 1) + (found.remarks().isEmpty() ? 1 : 0), 0, remark);
    }
}
