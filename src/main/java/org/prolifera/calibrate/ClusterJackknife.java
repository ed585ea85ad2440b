package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Intervals that take each well as one draw, by the jackknife: how far would the estimates move if one well were left out?
 * Each move is one Gauss–Newton step from the optimum, and so costs no solve. A measured start moves with the well too.
 */
final class ClusterJackknife {
    /** A direction of which a well gives more than this share of the information is known from that well alone. */
    private static final double ALONE = 0.999;

    /** An estimate that owes more than this share of its variance to such directions has no second well to compare with. */
    private static final double MOST_FROM_ONE_WELL = 0.02;

    /** One well's measurements: the indices of their samples, and their residuals. */
    private record Well(int arm, String name, List<Integer> samples, List<Double> residuals) {}

    private final Findings findings;
    private final double[][] covariance;
    private final double[] squaredMoves;

    /** For each estimate, the sum over the wells of the square of their share of its variance. */
    private final double[] squaredShares;

    private final double[] shareFromOneWell;
    private final boolean areWellsKnown;

    /** Takes the measured starts of each fitted arm. */
    ClusterJackknife(Findings findings, List<List<MeasuredStart>> starts) {
        this.findings = findings;
        covariance = findings.sensitivity().freeCovariance;
        squaredMoves = new double[covariance.length];
        squaredShares = new double[covariance.length];
        shareFromOneWell = new double[covariance.length];
        List<Objective.Arm> arms = findings.objective().arms;
        areWellsKnown = arms.stream()
                .flatMap(arm -> arm.data().samples.stream())
                .noneMatch(sample -> sample.wells().contains(""));
        for (int arm = 0; areWellsKnown && arm < arms.size(); arm++) {
            List<double[]> axes =
                    Vectors.halfAxes(Vectors.part(covariance, arms.get(arm).reaching()));
            Function<String, double[]> shift = MeasuredStart.shiftWithout(starts.get(arm), arms.get(arm));
            wells(arm).forEach(well -> leaveOut(well, axes, shift.apply(well.name)));
        }
    }

    private Collection<Well> wells(int arm) {
        Map<String, Well> wells = new LinkedHashMap<>();
        List<ObservationModel.Sample> samples =
                findings.objective().arms.get(arm).data().samples;
        double[] meanResiduals = findings.objective().meanResiduals(findings.best(), arm);
        for (int s = 0; s < samples.size(); s++) {
            ObservationModel.Sample sample = samples.get(s);
            for (int i = 0; i < sample.size(); i++) {
                Well well = wells.computeIfAbsent(
                        sample.wells().get(i), name -> new Well(arm, name, new ArrayList<>(), new ArrayList<>()));
                well.samples.add(s);
                well.residuals.add(meanResiduals[s] + sample.levels()[i] - sample.mean());
            }
        }
        return wells.values();
    }

    /**
     * With C = (JᵀJ)⁻¹, and J and r now the well's own rows, the move is C Jᵀ (I − H)⁻¹ r, where H = J C Jᵀ. H has as few
     * eigenvectors as the well's arm has coordinates, and the axes of their covariance lead to those. A start that changes
     * adds the fit's response to that, and takes what the response leaves off r.
     */
    private void leaveOut(Well well, List<double[]> axes, double[] shift) {
        Objective.Arm arm = findings.objective().arms.get(well.arm);
        double[][] columns = Arrays.stream(findings.sensitivity().jacobian.blocks()[well.arm])
                .map(column -> well.samples.stream()
                        .mapToDouble(s ->
                                column[s] / Math.sqrt(arm.data().samples.get(s).size()))
                        .toArray())
                .toArray(double[][]::new);
        Sensitivity.Response toStart =
                findings.sensitivity().response(findings.objective(), covariance, well.arm, shift);
        double[] residuals = IntStream.range(0, well.samples.size())
                .mapToDouble(i -> well.residuals.get(i) - toStart.left()[well.samples.get(i)])
                .toArray();
        double[][] effects = axes.stream()
                .map(axis -> combination(axis, columns, residuals.length))
                .toArray(double[][]::new);
        double[][] information = Arrays.stream(effects)
                .map(one -> Arrays.stream(effects)
                        .mapToDouble(other -> Vectors.dot(one, other))
                        .toArray())
                .toArray(double[][]::new);
        double[] move = toStart.move();
        double[] share = new double[covariance.length];
        for (Vectors.Eigenpair pair : Vectors.eigenpairs(information)) {
            double leverage = pair.value();
            if (leverage < 1e-12) {
                continue;
            }
            double[] pattern =
                    Vectors.times(1 / Math.sqrt(leverage), combination(pair.vector(), effects, residuals.length));
            double[] pull = Arrays.stream(columns)
                    .mapToDouble(column -> Vectors.dot(column, pattern))
                    .toArray();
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

    private static double[] combination(double[] weights, double[][] vectors, int length) {
        double[] sum = new double[length];
        for (int k = 0; k < weights.length; k++) {
            sum = Vectors.plus(sum, weights[k], vectors[k]);
        }
        return sum;
    }

    /** On the scale of its coordinate. Student's t counts the wells by how evenly they inform it, as Satterthwaite's rule does. */
    OptionalDouble halfWidth(int index) {
        double wells = 1 / squaredShares[index];
        if (!areWellsKnown
                || findings.sensitivity().isSingular(index)
                || !(shareFromOneWell[index] <= MOST_FROM_ONE_WELL)
                || !(wells > 1.5 && Double.isFinite(wells))) {
            return OptionalDouble.empty();
        }
        double quantile = new TDistribution(Math.max(1, wells - 1)).inverseCumulativeProbability(0.975);
        return OptionalDouble.of(quantile * Math.sqrt(squaredMoves[index] * (wells - 1) / wells));
    }

    /** Symmetric in the number itself, so that it can reach zero, and cut to the range that was searched. */
    Optional<Estimate.Interval> interval(int index) {
        Coordinate coordinate = findings.objective().coordinates.get(index);
        double at = findings.best().scaled()[index];
        return halfWidth(index).stream()
                .map(half -> half * coordinate.slope(at))
                .mapToObj(half -> new Estimate.Interval(
                        Math.max(coordinate.unknown().from(), coordinate.value(at) - half),
                        Math.min(coordinate.unknown().to(), coordinate.value(at) + half)))
                .findAny();
    }
}
