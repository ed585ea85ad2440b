package org.prolifera.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Measured cell cycles. A censored one had not ended when watching stopped, so it lasted at least that long. */
public final class Durations {
    private static final int MOST = 100_000;
    private static final int MOST_ITERATIONS = 1000;

    private final double[] completed;
    private final double[] censored;

    private final WeightedTimes searchedCompleted;
    private final WeightedTimes searchedCensored;

    private Durations(double[] completed, double[] censored) {
        this.completed = Arrays.stream(completed).sorted().toArray();
        this.censored = Arrays.stream(censored).sorted().toArray();
        // No fitted density has a feature narrower than the data's own spread, or than the 7% of 199 equal phases.
        double centre = meanOf(Math::log);
        double width = Math.min(0.06, Math.sqrt(meanOf(t -> Math.pow(Math.log(t) - centre, 2))) / 2);
        searchedCompleted = WeightedTimes.of(this.completed).condensed(width);
        searchedCensored = WeightedTimes.of(this.censored).condensed(width);
    }

    /** Refuses a duration that is not positive, more than 100,000 in all, and fewer than three different divisions. */
    public static Durations of(double[] completed, double[] censored) {
        if (completed.length + censored.length > MOST) {
            throw new IllegalArgumentException("there are " + (completed.length + censored.length)
                    + " durations, past the limit of " + MOST + "; fit a sample of them");
        }
        if (!DoubleStream.concat(Arrays.stream(completed), Arrays.stream(censored))
                .allMatch(t -> t > 0 && Double.isFinite(t))) {
            throw new IllegalArgumentException("every duration must be positive and finite");
        }
        long different = Arrays.stream(completed).distinct().limit(3).count();
        if (different < 3) {
            throw new IllegalArgumentException(
                    "a fit needs at least 3 different completed durations, but has " + different);
        }
        return new Durations(completed, censored);
    }

    /** The durations that ended in a division, in order. */
    public double[] completed() {
        return completed.clone();
    }

    /** The durations that were cut short, in order. */
    public double[] censored() {
        return censored.clone();
    }

    /** The Kaplan–Meier estimate of the share of cells that have divided, at each completed duration. */
    public double[] dividedShares() {
        double[] shares = new double[completed.length];
        double undivided = 1;
        int lost = 0;
        for (int i = 0; i < completed.length; i++) {
            while (lost < censored.length && censored[lost] < completed[i]) {
                lost++;
            }
            undivided *= 1 - 1.0 / (completed.length - i + censored.length - lost);
            shares[i] = 1 - undivided;
        }
        return shares;
    }

    boolean isCensored() {
        return censored.length > 0;
    }

    double longest() {
        return Math.max(completed[completed.length - 1], isCensored() ? censored[censored.length - 1] : 0);
    }

    double meanOf(DoubleUnaryOperator function) {
        return Arrays.stream(completed).map(function).average().orElseThrow();
    }

    double logLikelihood(Lifetime lifetime) {
        return WeightedTimes.of(completed).sum(lifetime::logDensity)
                + WeightedTimes.of(censored).sum(lifetime::logSurvival);
    }

    /** The same to about ten digits, at a cost that hardly grows with the data. */
    double searchedLogLikelihood(Lifetime lifetime) {
        return searchedCompleted.sum(lifetime::logDensity) + searchedCensored.sum(lifetime::logSurvival);
    }

    /** The most likely member of a family whose parameters are unconstrained and of order one, such as logarithms. */
    <T extends Lifetime> T mostLikely(Function<double[], T> family, double... start) {
        ObjectiveFunction score = new ObjectiveFunction(point -> {
            double logLikelihood = searchedLogLikelihood(family.apply(point));
            return Double.isNaN(logLikelihood) ? Double.NEGATIVE_INFINITY : logLikelihood;
        });
        NelderMeadSimplex simplex = new NelderMeadSimplex(start.length, 0.2);
        return family.apply(new SimplexOptimizer(new SimplePointChecker<>(0, 1e-8, MOST_ITERATIONS))
                .optimize(MaxEval.unlimited(), score, GoalType.MAXIMIZE, new InitialGuess(start), simplex)
                .getPoint());
    }
}
