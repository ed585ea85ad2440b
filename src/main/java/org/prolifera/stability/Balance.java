package org.prolifera.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.prolifera.model.Model;
import org.prolifera.model.Population;

/**
 * Finds the states at which both equations vanish.
 *
 * <p>With shares s + f = 1 of slow and fast cells, let B be the births and D the deaths per cell. The total rests where
 * the room left is D / B. The shares rest where room · N − β (1 − room) s f + W = 0, in which N and W are the quadratic
 * forms by which births, and then deaths and spontaneous switching, move them. Times B, that is a cubic form in s and f.
 * A form is held as its coefficients, from the highest power of f to that of s.
 */
final class Balance {
    /** A coefficient below this share of its terms is rounding. */
    private static final double CANCELLED = 1e-13;

    /** A smaller tumour than this share of the capacity is the empty state. */
    private static final double EMPTY = 1e-12;

    /** The logarithm of the largest ratio of shares that is looked at; its cube is still a double. */
    private static final double WIDEST = 230;

    private final Model model;
    private final double[] births;
    private final double[] deaths;
    private final double[] byBirths;
    private final double[] byLosses;
    private final double[] cubic = new double[4];

    Balance(Model model) {
        OriginLimit.requireConstant(model);
        this.model = model;
        Population slow = model.slow();
        Population fast = model.fast();
        double slowLive = Linearisation.survival(model, slow, 0);
        double fastLive = Linearisation.survival(model, fast, 0);
        double toFast = slow.spontaneousSwitchingRate();
        double toSlow = fast.spontaneousSwitchingRate();
        births = new double[] {fast.growthRate() * fastLive, slow.growthRate() * slowLive};
        deaths = new double[] {fast.deathRate(), slow.deathRate()};
        byBirths = new double[] {
            fast.crossoverRate() * fastLive,
            slow.renewalRate() * slowLive - fast.renewalRate() * fastLive,
            -slow.crossoverRate() * slowLive
        };
        byLosses = new double[] {toSlow, (toSlow - toFast) + (deaths[0] - deaths[1]), -toFast};
        double[] sizes = new double[4];
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 3; j++) {
                double induced = j == 1 ? model.netSwitchingRate() * (births[i] - deaths[i]) : 0;
                cubic[i + j] += deaths[i] * byBirths[j] + births[i] * byLosses[j] - induced;
                sizes[i + j] +=
                        Math.abs(deaths[i] * byBirths[j]) + Math.abs(births[i] * byLosses[j]) + Math.abs(induced);
            }
        }
        Arrays.setAll(cubic, k -> Math.abs(cubic[k]) <= CANCELLED * sizes[k] ? 0 : cubic[k]);
    }

    boolean isDegenerate() {
        if (!model.hasSlowCells()) {
            return births[0] == deaths[0] && (deaths[0] == 0 || !model.contactInhibition());
        }
        boolean isIdle = (births[0] + deaths[0] + byLosses[0] == 0) || (births[1] + deaths[1] - byLosses[2] == 0);
        boolean anyShareRests = Arrays.stream(cubic).allMatch(coefficient -> coefficient == 0);
        boolean canLast = births[0] > deaths[0] || births[1] > deaths[1] || deaths[0] + deaths[1] == 0;
        return model.contactInhibition() && (isIdle || (anyShareRests && canLast));
    }

    /** S and F of each, from the most slow cells to the fewest. */
    List<double[]> states() {
        List<double[]> states = new ArrayList<>();
        double[] allFast = new double[model.contactInhibition() ? 1 : 0];
        for (double ratio : !model.hasSlowCells() ? allFast : model.contactInhibition() ? ratios() : uncrowdedRatio()) {
            double s = 1 / (1 + 1 / ratio);
            double f = 1 / (1 + ratio);
            double total = model.carryingCapacity() * fullness(s, f);
            if (total > EMPTY * model.carryingCapacity() && Double.isFinite(total)) {
                // Rounded so that the two add up exactly, which leaves a full tumour no room at all.
                double larger = total - Math.min(s, f) * total;
                double smaller = total == model.carryingCapacity() ? total - larger : Math.min(s, f) * total;
                states.add(s > f ? new double[] {larger, smaller} : new double[] {smaller, larger});
            }
        }
        states.sort(Comparator.comparingDouble(state -> -state[0] / (state[0] + state[1])));
        return states;
    }

    private double fullness(double s, double f) {
        if (!model.contactInhibition()) {
            return (form(byBirths, s, f) + form(byLosses, s, f)) / (model.netSwitchingRate() * s * f);
        }
        double dying = form(deaths, s, f);
        // Where no cell is born or dies, the cubic vanishes whether or not the shares rest.
        boolean switchesAway = form(births, s, f) == 0 && form(byLosses, s, f) != 0;
        return switchesAway ? 0 : dying == 0 ? 1 : 1 - dying / form(births, s, f);
    }

    /** Without contact inhibition only B = D stops the total, and induced switching must then hold the shares. */
    private double[] uncrowdedRatio() {
        double ratio = (births[0] - deaths[0]) / (deaths[1] - births[1]);
        return ratio > 0 && Double.isFinite(ratio) ? new double[] {ratio} : new double[0];
    }

    /** The values of s / f at which the cubic vanishes. It has one at most between two of its turning points. */
    private double[] ratios() {
        double root = Math.sqrt(cubic[2] * cubic[2] - 3 * cubic[3] * cubic[1]);
        double far = -(cubic[2] + Math.copySign(root, cubic[2]));
        double[] logs = DoubleStream.of(-WIDEST, WIDEST, Math.log(far / (3 * cubic[3])), Math.log(cubic[1] / far))
                .filter(log -> Math.abs(log) <= WIDEST)
                .sorted()
                .toArray();
        UnivariateFunction residual = log -> form(cubic, 1 / (1 + Math.exp(-log)), 1 / (1 + Math.exp(log)));
        DoubleStream.Builder ratios = DoubleStream.builder();
        IntStream.of(0, 3).filter(k -> cubic[k] == 0).forEach(k -> ratios.add(k == 0 ? 0 : Double.POSITIVE_INFINITY));
        for (int i = 1; i < logs.length; i++) {
            if (Math.signum(residual.value(logs[i - 1])) * Math.signum(residual.value(logs[i])) < 0) {
                ratios.add(Math.exp(new BrentSolver(1e-16, 1e-16, 0).solve(5000, residual, logs[i - 1], logs[i])));
            }
        }
        return ratios.build().toArray();
    }

    private static double form(double[] coefficients, double s, double f) {
        double sum = 0;
        for (int k = 0; k < coefficients.length; k++) {
            sum += coefficients[k] * Math.pow(s, k) * Math.pow(f, coefficients.length - 1 - k);
        }
        return sum;
    }
}
