package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/** The residuals of the fitted experiments as a function of the scaled coordinates. Each experiment depends on only a few. */
final class Objective {
    /** On the scale of the coordinates. It keeps the differences' own error, and the solver's divided by it, both near 1e-7. */
    private static final double DIFFERENCE_STEP = 1e-5;

    /** An experiment whose coordinates have all moved less than this is taken as linear in them, where that is asked for. */
    private static final double NEARLY_LINEAR = 2e-3;

    /**
     * One experiment.
     *
     * @param reaching the indices of its coordinates
     * @param end the time up to which it must be solved
     */
    record Arm(Experiment experiment, ObservationModel data, int[] reaching, double end) {
        static Arm of(Experiment experiment, Binding binding, NoiseScale noise) {
            double last = experiment.times().getMax();
            return new Arm(
                    experiment.withFreeShapes(binding.unknowns()),
                    new ObservationModel(experiment.observations(), noise),
                    binding.reaching(experiment),
                    last > 0 ? last : experiment.scenario().timeline().end());
        }
    }

    /** The derivatives at a point, which stand in for the arms that one coordinate does not reach. */
    private record Tangent(Quadratic at, int exactFor) {}

    final Binding binding;
    final List<Coordinate> coordinates;
    final List<Arm> arms;
    final BoundedSolver solver;
    final int observations;

    /** The size of the data on the scale of the residuals, which makes a residual relative. */
    final double scale;

    /** The ends of the coordinates' ranges. */
    final double[] low;

    final double[] high;

    /** How many arms each coordinate reaches. */
    final int[] armsReached;

    private final double pureError;
    private final @Nullable Tangent tangent;

    static Objective rough(List<Experiment> fitted, List<Unknown> unknowns, NoiseScale noise) {
        Binding binding = Binding.of(unknowns, fitted);
        List<Arm> arms = fitted.stream().map(one -> Arm.of(one, binding, noise)).toList();
        return new Objective(binding, arms, BoundedSolver.rough(), null);
    }

    private Objective(Binding binding, List<Arm> arms, BoundedSolver solver, @Nullable Tangent tangent) {
        this.binding = binding;
        this.arms = arms;
        this.solver = solver;
        this.tangent = tangent;
        coordinates = binding.coordinates();
        observations = arms.stream().mapToInt(arm -> arm.data.size()).sum();
        double squaredSize =
                arms.stream().mapToDouble(arm -> arm.data.squaredSize()).sum();
        scale = Math.sqrt(squaredSize) + Double.MIN_NORMAL;
        pureError = arms.stream().mapToDouble(arm -> arm.data.pureError()).sum();
        low = coordinates.stream().mapToDouble(Coordinate::low).toArray();
        high = coordinates.stream().mapToDouble(Coordinate::high).toArray();
        armsReached = new int[low.length];
        arms.forEach(arm -> Arrays.stream(arm.reaching).forEach(i -> armsReached[i]++));
    }

    /** With another solver, whose limit on steps is set at a point. */
    Objective with(Solver other, double[] scaled) {
        List<Scenario> typical = arms.stream()
                .map(arm -> arm.experiment.template().resolve(binding.values(arm.reaching, scaled)))
                .toList();
        return new Objective(binding, arms, solver.with(other, typical), null);
    }

    Objective rescaled(List<Coordinate> others) {
        return new Objective(binding.rescaled(others), arms, solver, null);
    }

    /** An approximation near a point, which solves only the arms that one coordinate reaches. */
    Objective linearBeyond(int coordinate, Quadratic at) {
        return new Objective(binding, arms, solver, new Tangent(at, coordinate));
    }

    double withinRange(int coordinate, double scaled) {
        return Math.max(low[coordinate], Math.min(high[coordinate], scaled));
    }

    int degreesOfFreedom() {
        return observations - coordinates.size();
    }

    /** The variance of the noise that a sum of squares implies, but no less than the solvers can resolve. */
    double variance(double rss) {
        return Math.max(rss, Math.pow(1e-8 * scale, 2)) / degreesOfFreedom();
    }

    /** At the noise's best spread. It is the density of the counts themselves, so that the two noises can be compared. */
    double logLikelihood(double rss) {
        double logCounts = arms.stream()
                .filter(arm -> arm.data.noise.isLogarithmic())
                .flatMap(arm -> arm.data.samples.stream())
                .mapToDouble(sample -> sample.size() * sample.mean())
                .sum();
        return -observations / 2.0 * (Math.log(2 * Math.PI * rss / observations) + 1) - logCounts;
    }

    /** Empty if an arm cannot be solved there. */
    Optional<Point> point(double[] scaled) {
        double[][] residuals = new double[arms.size()][];
        double rss = pureError;
        for (int a = 0; a < residuals.length; a++) {
            Arm arm = arms.get(a);
            Optional<double[]> own = tangent != null && isLinear(tangent, arm, scaled)
                    ? Optional.of(tangent.at.extrapolated(a, scaled))
                    : residuals(arm, binding.values(arm.reaching, scaled));
            if (own.isEmpty()) {
                return Optional.empty();
            }
            residuals[a] = own.get();
            rss += Vectors.dot(residuals[a], residuals[a]);
        }
        return Double.isFinite(rss) ? Optional.of(new Point(scaled, residuals, rss)) : Optional.empty();
    }

    private static boolean isLinear(Tangent tangent, Arm arm, double[] scaled) {
        for (int i : arm.reaching) {
            if (i == tangent.exactFor || Math.abs(scaled[i] - tangent.at.origin[i]) > NEARLY_LINEAR) {
                return false;
            }
        }
        return true;
    }

    private Optional<double[]> residuals(Arm arm, Map<String, Double> values) {
        return solver.solve(arm.experiment, values, arm.end)
                .map(arm.data::weightedResiduals)
                .filter(residuals -> Double.isFinite(Vectors.dot(residuals, residuals)));
    }

    /**
     * The derivatives of each arm's weighted residuals, by arm and then in the order of its coordinates, by differences of the
     * first or the second order. A column is zero if it is held or whole, or if neither side can be solved.
     */
    double[][][] jacobian(Point at, int held, boolean isSecondOrder) {
        IntStream each = IntStream.range(0, arms.size());
        // The first order serves searches and profiles, which have the threads busy already.
        return (isSecondOrder ? each.parallel() : each)
                .mapToObj(a -> tangent != null && isLinear(tangent, arms.get(a), at.scaled())
                        ? tangent.at.jacobian[a]
                        : block(a, at, held, isSecondOrder))
                .toArray(double[][][]::new);
    }

    private double[][] block(int a, Point at, int held, boolean isSecondOrder) {
        Arm arm = arms.get(a);
        double[] here = at.residuals()[a];
        Map<String, Double> values = binding.values(arm.reaching, at.scaled());
        double[][] block = new double[arm.reaching.length][here.length];
        for (int k = 0; k < block.length; k++) {
            int i = arm.reaching[k];
            Coordinate coordinate = coordinates.get(i);
            if (i == held || coordinate.isWhole()) {
                continue;
            }
            DoubleFunction<Optional<double[]>> slope = step -> {
                Map<String, Double> moved = new HashMap<>(values);
                moved.put(coordinate.unknown().key(), coordinate.value(at.scaled()[i] + step));
                return residuals(arm, moved).map(there -> Vectors.times(1 / step, Vectors.plus(there, -1, here)));
            };
            DoubleFunction<Optional<double[]>> column = step -> slope.apply(step)
                    .flatMap(near -> !isSecondOrder
                            ? Optional.of(near)
                            : slope.apply(2 * step).map(far -> Vectors.plus(Vectors.times(2, near), -1, far)));
            double inwards = at.scaled()[i] < (low[i] + high[i]) / 2 ? DIFFERENCE_STEP : -DIFFERENCE_STEP;
            block[k] = column.apply(inwards).or(() -> column.apply(-inwards)).orElse(block[k]);
        }
        return block;
    }

    /** Why a point has no sum of squares, if an arm says so. */
    String failureAt(double[] scaled) {
        try {
            arms.forEach(arm -> solver.solveOrThrow(arm.experiment, binding.values(arm.reaching, scaled), arm.end));
            return "the model has no cells where some were counted";
        } catch (SolverException | IllegalArgumentException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
