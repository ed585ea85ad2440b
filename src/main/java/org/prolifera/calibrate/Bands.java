package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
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

    /** An experiment at the estimates, not yet judged. */
    record Solved(
            Experiment experiment,
            Trajectory solution,
            List<Curve.Band> bands,
            double[] residuals,
            double shareInBand,
            Uncertainty uncertainty,
            Misfit asPrediction) {
        Curve curve(Judgement judgement) {
            return new Curve(experiment, solution, bands, residuals, shareInBand, judgement, uncertainty);
        }
    }

    private final Findings findings;
    private final Objective objective;
    private final double[] best;
    private final double noiseHalfWidth;
    /** That of a reading from a new well. */
    private final double readingHalfWidth;

    private final double[][] covariance;

    /** For each estimate, how many times wider its interval across wells is, than its linear one. */
    private final double[] widening;

    Bands(Findings findings, ClusterJackknife acrossWells, WellEffects wells) {
        this.findings = findings;
        objective = findings.objective();
        best = findings.best().scaled();
        noiseHalfWidth = findings.noiseHalfWidth();
        readingHalfWidth = wells.widened(noiseHalfWidth, objective.degreesOfFreedom());
        covariance = Sensitivity.covariance(
                findings.sensitivity().axes.stream()
                        .filter(axis -> noiseHalfWidth
                                        * Arrays.stream(axis)
                                                .map(Math::abs)
                                                .max()
                                                .orElse(0)
                                < LINEAR_REACH)
                        .toList(),
                best.length);
        widening = IntStream.range(0, best.length)
                .mapToDouble(i -> acrossWells.halfWidth(i).isPresent()
                        ? acrossWells.halfWidth(i).getAsDouble()
                                / (noiseHalfWidth * Math.sqrt(findings.sensitivity().freeCovariance[i][i]))
                        : 1)
                .toArray();
    }

    private Uncertainty uncertainty(int[] reaching) {
        double halfWidth = noiseHalfWidth
                * Arrays.stream(reaching).mapToDouble(i -> widening[i]).reduce(1, Math::max);
        List<Map<String, Double>> halfAxes = new ArrayList<>();
        for (double[] axis : Vectors.halfAxes(Vectors.part(covariance, reaching))) {
            Map<String, Double> change = new LinkedHashMap<>();
            for (int k = 0; k < reaching.length; k++) {
                Coordinate coordinate = objective.coordinates.get(reaching[k]);
                change.put(
                        coordinate.unknown().key(),
                        covariance[reaching[k]][reaching[k]] == 0
                                ? 0
                                : halfWidth * axis[k] * coordinate.slope(best[reaching[k]]));
            }
            halfAxes.add(change);
        }
        List<Map<String, Double>> profilePoints = new ArrayList<>();
        for (int side : Arrays.stream(reaching)
                .flatMap(i -> IntStream.of(2 * i, 2 * i + 1))
                .toArray()) {
            Profiler.Side profile = findings.sides().get(side);
            List<Point> inside = profile.points().stream()
                    .filter(point -> point.rss() <= findings.threshold()
                            || profile.end().filter(point::equals).isPresent())
                    .toList();
            // The last is the furthest. A long, flat profile needs some on the way too.
            for (int i = inside.size() - 1; i > 0; i -= 4) {
                profilePoints.add(
                        objective.binding.values(reaching, inside.get(i).scaled()));
            }
        }
        return new Uncertainty(objective.binding.values(reaching, best), halfAxes, profilePoints);
    }

    Solved solve(Experiment experiment, NoiseScale noise) {
        Uncertainty uncertainty = uncertainty(objective.binding.reaching(experiment));
        double end = experiment.scenario().timeline().end();
        Solution centre;
        try {
            centre = objective.solver.solveOrThrow(experiment, uncertainty.best(), end);
        } catch (SolverException | IllegalArgumentException e) {
            throw new SolverException(experiment.name() + " cannot be solved with the estimates: " + e.getMessage());
        }
        Experiment calibrated = new Experiment(
                experiment.template().resolve(uncertainty.best()),
                experiment.observations(),
                experiment.arm(),
                experiment.template());
        List<Observations.Point> points = experiment.observations().points();
        double[] times = times(calibrated);
        List<Quantity> quantities = points.stream()
                .map(Observations.Point::quantity)
                .distinct()
                .sorted()
                .toList();
        Uncertainty.Spread spread = uncertainty
                .of(values -> objective.solver.solve(experiment, values, end).map(solution -> {
                    double[] levels = new double[quantities.size() * times.length];
                    Arrays.setAll(
                            levels,
                            i -> noise.level(ObservationModel.density(
                                    solution, quantities.get(i / times.length), times[i % times.length])));
                    return levels;
                }))
                .orElseThrow();
        // A count cannot be negative, unless a background was taken off it.
        double least = points.stream().anyMatch(point -> point.value() < 0) ? Double.NEGATIVE_INFINITY : 0;
        List<Curve.Band> bands = IntStream.range(0, quantities.size())
                .mapToObj(q -> band(quantities.get(q), spread, q * times.length, times.length, noise, least))
                .toList();
        long inBand = points.stream()
                .filter(point -> {
                    Curve.Band band = bands.get(quantities.indexOf(point.quantity()));
                    int row = Arrays.binarySearch(times, point.time() + 0.0);
                    return point.value() >= band.low()[row] && point.value() <= band.high()[row];
                })
                .count();

        ObservationModel data = new ObservationModel(experiment.observations(), noise);
        double[] misses = Misfit.residuals(data, data.levels(centre));
        double[] halfWidths = new double[misses.length];
        for (int i = 0; i < halfWidths.length; i++) {
            int row = quantities.indexOf(data.samples.get(i).quantity()) * times.length
                    + Arrays.binarySearch(times, data.samples.get(i).time());
            halfWidths[i] = (misses[i] > 0 ? spread.above() : spread.below())[row];
        }
        return new Solved(
                calibrated,
                centre.at(times),
                bands,
                points.stream()
                        .mapToDouble(point ->
                                point.value() - ObservationModel.density(centre, point.quantity(), point.time()))
                        .toArray(),
                (double) inBand / points.size(),
                uncertainty,
                new Misfit(
                        experiment,
                        data,
                        true,
                        misses,
                        halfWidths,
                        new double[misses.length],
                        MeasuredStart.of(objective.solver, experiment, data, uncertainty.best(), misses).stream()
                                .map(MeasuredStart::effect)
                                .toList()));
    }

    private static double[] times(Experiment experiment) {
        double end = experiment.scenario().timeline().end();
        return Stream.of(
                        Arrays.stream(Grid.even(0, end, INTERVALS)),
                        experiment.observations().points().stream().mapToDouble(Observations.Point::time),
                        Arrays.stream(new Schedule(experiment.scenario().model()).jumps())
                                .filter(time -> time < end))
                .flatMapToDouble(some -> some)
                .map(time -> time + 0.0)
                .sorted()
                .distinct()
                .toArray();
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
