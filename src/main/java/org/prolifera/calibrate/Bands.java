package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.model.Schedule;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Solution;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Trajectory;

/** Solves experiments at the estimates, each with the band in which 95% of new measurements should fall. */
final class Bands {
    private static final int INTERVALS = 200;

    /** Past this scaled distance a direction is not taken as linear, and is left to the profiles. */
    private static final double LINEAR_REACH = 0.25;

    /** An experiment at the estimates, not yet judged. Its misfit as a prediction costs more solves, so it waits to be asked for. */
    record Solved(Function<Judgement, Curve> curve, Supplier<Misfit> asPrediction) {}

    private final Findings findings;
    private final Optimum optimum;
    private final Objective objective;
    private final double noiseHalfWidth;
    /** That of a reading from a new well. */
    private final double readingHalfWidth;

    private final double[][] covariance;

    /** For each estimate, how many times wider its interval across wells is, than its linear one. */
    private final double[] widening;

    Bands(Findings findings, ClusterJackknife acrossWells, WellEffects wells) {
        this.findings = findings;
        optimum = findings.optimum();
        objective = optimum.objective;
        noiseHalfWidth = findings.noiseHalfWidth();
        readingHalfWidth = wells.widened(noiseHalfWidth, objective.degreesOfFreedom());
        int size = objective.coordinates.size();
        List<double[]> linear = optimum.axes.stream()
                .filter(axis -> noiseHalfWidth * Vectors.largest(axis) < LINEAR_REACH)
                .toList();
        covariance = Optimum.covariance(linear, size);
        widening = new double[size];
        for (int i = 0; i < size; i++) {
            double linearHalfWidth = noiseHalfWidth * Math.sqrt(optimum.freeCovariance[i][i]);
            OptionalDouble halfWidth = acrossWells.halfWidth(i);
            widening[i] = halfWidth.isPresent() ? halfWidth.getAsDouble() / linearHalfWidth : 1;
        }
    }

    private Uncertainty uncertainty(int[] reaching) {
        double halfWidth = noiseHalfWidth
                * Arrays.stream(reaching).mapToDouble(i -> widening[i]).reduce(1, Math::max);
        List<Map<String, Double>> halfAxes = new ArrayList<>();
        for (double[] axis : Vectors.halfAxes(covariance, reaching)) {
            Map<String, Double> change = new LinkedHashMap<>();
            for (int k = 0; k < reaching.length; k++) {
                int i = reaching[k];
                String path = optimum.coordinate(i).unknown().key();
                change.put(path, covariance[i][i] == 0 ? 0 : halfWidth * axis[k] * optimum.slope(i));
            }
            halfAxes.add(change);
        }
        List<Map<String, Double>> profilePoints = new ArrayList<>();
        for (int coordinate : reaching) {
            for (Profiler.Side side : List.of(findings.below(coordinate), findings.above(coordinate))) {
                List<Point> inside = side.points().stream()
                        .filter(point -> point.rss() <= findings.threshold()
                                || side.end().equals(Optional.of(point)))
                        .toList();
                // The last is the furthest. A long, flat profile needs some on the way too.
                for (int i = inside.size() - 1; i > 0; i -= 4) {
                    profilePoints.add(
                            objective.binding.values(reaching, inside.get(i).scaled()));
                }
            }
        }
        return new Uncertainty(objective.binding.values(reaching, optimum.best.scaled()), halfAxes, profilePoints);
    }

    Solved solve(Objective.Arm arm) {
        Experiment experiment = arm.experiment();
        NoiseScale noise = arm.data().noise;
        Uncertainty uncertainty = uncertainty(arm.reaching());
        double end = experiment.scenario().timeline().end();
        Solution centre;
        try {
            centre = objective.solver.solveOrThrow(experiment, uncertainty.best(), end);
        } catch (SolverException | IllegalArgumentException e) {
            throw new SolverException(experiment.name() + " cannot be solved with the estimates: " + e.getMessage());
        }
        Scenario scenario = experiment.template().resolve(uncertainty.best());
        Experiment calibrated =
                new Experiment(scenario, experiment.observations(), experiment.arm(), experiment.template());
        List<Observations.Point> points = experiment.points();
        double[] times = times(calibrated);
        int rows = times.length;
        List<Quantity> quantities = points.stream()
                .map(Observations.Point::quantity)
                .distinct()
                .sorted()
                .toList();
        Function<Solution, double[]> levels = solution -> Vectors.of(
                quantities.size() * rows,
                i -> noise.level(ObservationModel.density(solution, quantities.get(i / rows), times[i % rows])));
        Uncertainty.Spread spread = uncertainty
                .of(values -> objective.solver.solve(experiment, values, end).map(levels))
                .orElseThrow();
        // A count cannot be negative, unless a background was taken off it.
        double least = points.stream().anyMatch(point -> point.value() < 0) ? Double.NEGATIVE_INFINITY : 0;
        List<Curve.Band> bands = IntStream.range(0, quantities.size())
                .mapToObj(q -> band(quantities.get(q), spread, q * rows, rows, noise, least))
                .toList();
        double[] residuals = new double[points.size()];
        int inBand = 0;
        for (int i = 0; i < residuals.length; i++) {
            Observations.Point point = points.get(i);
            residuals[i] = point.value() - ObservationModel.density(centre, point.quantity(), point.time());
            Curve.Band band = bands.get(quantities.indexOf(point.quantity()));
            int row = Arrays.binarySearch(times, point.time() + 0.0);
            inBand += point.value() >= band.low()[row] && point.value() <= band.high()[row] ? 1 : 0;
        }
        double shareInBand = (double) inBand / points.size();
        Trajectory trajectory = centre.at(times);

        double[] misses = arm.data().meanResiduals(centre);
        double[] halfWidths = Vectors.of(misses.length, i -> {
            ObservationModel.Sample sample = arm.data().samples.get(i);
            int row = quantities.indexOf(sample.quantity()) * rows + Arrays.binarySearch(times, sample.time());
            return (misses[i] > 0 ? spread.above() : spread.below())[row];
        });
        return new Solved(
                judgement -> new Curve(calibrated, trajectory, bands, residuals, shareInBand, judgement, uncertainty),
                () -> Misfit.ofPrediction(optimum, arm, misses, halfWidths));
    }

    private static double[] times(Experiment experiment) {
        double end = experiment.scenario().timeline().end();
        DoubleStream.Builder times = DoubleStream.builder();
        Arrays.stream(Grid.even(0, end, INTERVALS)).forEach(times);
        experiment.points().forEach(point -> times.add(point.time()));
        double[] jumps = new Schedule(experiment.scenario().model()).jumps();
        Arrays.stream(jumps).filter(time -> time < end).forEach(times);
        return times.build().map(time -> time + 0.0).sorted().distinct().toArray();
    }

    /** Adds the noise to the uncertainty of the curve. A density of zero has no logarithm, and no scatter either. */
    private Curve.Band band(
            Quantity quantity, Uncertainty.Spread spread, int first, int rows, NoiseScale noise, double least) {
        Curve.Band band = new Curve.Band(quantity, new double[rows], new double[rows]);
        for (int row = 0; row < rows; row++) {
            double level = spread.centre()[first + row];
            if (Double.isFinite(level)) {
                band.low()[row] =
                        Math.max(least, noise.count(level - Math.hypot(spread.below()[first + row], readingHalfWidth)));
                band.high()[row] = noise.count(level + Math.hypot(spread.above()[first + row], readingHalfWidth));
            }
        }
        return band;
    }
}
