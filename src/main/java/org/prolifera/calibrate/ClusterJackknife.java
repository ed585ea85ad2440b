package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.distribution.continuous.TDistribution;
import org.prolifera.calibrate.ObservationModel.Reading;
import org.prolifera.calibrate.ObservationModel.Sample;

/**
 * Intervals that take each well as one draw, by the jackknife: how far would the estimates move if one well were left out?
 * Each move is one Gauss–Newton step from the optimum, and so costs no solve. A measured start moves with the well too.
 */
final class ClusterJackknife {
    /** A direction of which a well gives more than this share of the information is known from that well alone. */
    private static final double ALONE = 0.999;

    /** An estimate that owes more than this share of its variance to such directions has no second well to compare with. */
    private static final double MOST_FROM_ONE_WELL = 0.02;

    private final Optimum optimum;
    private final double[][] covariance;
    private final double[] squaredMoves;

    /** For each estimate, the sum over the wells of the square of their share of its variance. */
    private final double[] squaredShares;

    private final double[] shareFromOneWell;
    private final boolean areWellsKnown;

    ClusterJackknife(Optimum optimum, List<Misfit> fits) {
        this.optimum = optimum;
        covariance = optimum.freeCovariance;
        squaredMoves = new double[covariance.length];
        squaredShares = new double[covariance.length];
        shareFromOneWell = new double[covariance.length];
        List<Objective.Arm> arms = optimum.objective.arms;
        areWellsKnown =
                arms.stream().flatMap(arm -> arm.data().samples.stream()).allMatch(Sample::areWellsKnown);
        for (int i = 0; areWellsKnown && i < arms.size(); i++) {
            Objective.Arm arm = arms.get(i);
            List<double[]> axes = Vectors.halfAxes(covariance, arm.reaching());
            Function<String, double[]> shift =
                    MeasuredStart.shiftWithout(fits.get(i).starts(), arm);
            Map<String, List<Reading>> wells = arm.data().byWell(sample -> true);
            for (Map.Entry<String, List<Reading>> well : wells.entrySet()) {
                leaveOut(i, fits.get(i).residuals(), well.getValue(), axes, shift.apply(well.getKey()));
            }
        }
    }

    /**
     * With C = (JᵀJ)⁻¹, and J and r now the well's own rows, the move is C Jᵀ (I − H)⁻¹ r, where H = J C Jᵀ. H has as few
     * eigenvectors as the well's arm has coordinates, and the axes of their covariance lead to those. A start that changes
     * adds the fit's response to that, and takes what the response leaves off r.
     */
    private void leaveOut(int index, double[] means, List<Reading> well, List<double[]> axes, double[] shift) {
        Objective.Arm arm = optimum.objective.arms.get(index);
        int[] rows = well.stream().mapToInt(Reading::row).toArray();
        double[][] columns = Arrays.stream(optimum.quadratic.jacobian[index])
                .map(column -> Vectors.of(rows.length, i -> column[rows[i]] / arm.data().weights[rows[i]]))
                .toArray(double[][]::new);
        Optimum.Response toStart = optimum.response(covariance, index, shift);

        double[] residuals = well.stream()
                .mapToDouble(one -> means[one.row()] + one.level() - one.mean() - toStart.left()[one.row()])
                .toArray();
        double[] zero = new double[rows.length];
        double[][] effects =
                axes.stream().map(axis -> Vectors.plus(zero, axis, columns)).toArray(double[][]::new);
        double[][] information =
                Arrays.stream(effects).map(one -> Vectors.times(effects, one)).toArray(double[][]::new);
        double[] move = toStart.move();
        double[] share = new double[covariance.length];
        for (Vectors.Eigenpair pair : Vectors.eigenpairs(information)) {
            double leverage = pair.value();
            if (leverage < 1e-12) {
                continue;
            }
            double[] pattern = Vectors.times(1 / Math.sqrt(leverage), Vectors.plus(zero, pair.vector(), effects));
            double[] pull = Vectors.times(columns, pattern);
            double size = leverage > ALONE ? 0 : Vectors.dot(pattern, residuals) / (1 - leverage);
            for (int i = 0; i < move.length; i++) {
                double response = 0;
                for (int k = 0; k < pull.length; k++) {
                    response += covariance[i][arm.reaching()[k]] * pull[k];
                }
                move[i] += response * size;
                (leverage > ALONE ? shareFromOneWell : share)[i] += response * response / covariance[i][i];
            }
        }
        for (int i = 0; i < move.length; i++) {
            squaredMoves[i] += move[i] * move[i];
            squaredShares[i] += share[i] * share[i];
        }
    }

    /** On the scale of its coordinate. Student's t counts the wells by how evenly they inform it, as Satterthwaite's rule does. */
    OptionalDouble halfWidth(int index) {
        double wells = 1 / squaredShares[index];
        if (!areWellsKnown
                || optimum.isSingular(index)
                || !(shareFromOneWell[index] <= MOST_FROM_ONE_WELL)
                || !(wells > 1.5 && Double.isFinite(wells))) {
            return OptionalDouble.empty();
        }
        double quantile = new TDistribution(Math.max(1, wells - 1)).inverseCumulativeProbability(0.975);
        return OptionalDouble.of(quantile * Math.sqrt(squaredMoves[index] * (wells - 1) / wells));
    }

    /** Symmetric in the number itself, so that it can reach zero, and cut to the range that was searched. */
    Optional<Estimate.Interval> interval(int index) {
        Unknown range = optimum.coordinate(index).unknown();
        double value = optimum.value(index);
        return halfWidth(index).stream()
                .map(half -> half * optimum.slope(index))
                .mapToObj(half ->
                        new Estimate.Interval(Math.max(range.from(), value - half), Math.min(range.to(), value + half)))
                .findAny();
    }
}
