package org.prolifera.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.prolifera.model.ContinuousKernel;

/** A fitted distribution, and how well it fits. */
public final class Fit {
    /** Cutting this much off the tail moves the kernel far less than any data could. */
    private static final double TAIL_MASS = 1e-6;

    private final Family family;
    private final Lifetime lifetime;
    private final int parameterCount;
    private final Durations data;
    private final double logLikelihood;
    private volatile double distance = Double.NaN;

    Fit(Family family, Lifetime lifetime, int parameterCount, Durations data) {
        this.family = family;
        this.lifetime = lifetime;
        this.parameterCount = parameterCount;
        this.data = data;
        this.logLikelihood = data.logLikelihood(lifetime);
        if (!Double.isFinite(logLikelihood)) {
            throw new IllegalArgumentException("no " + family.key() + " distribution fits these durations");
        }
    }

    /** The family that was fitted. */
    public Family family() {
        return family;
    }

    /** The fit as a kernel, cut at a round duration beyond the data that leaves out under a millionth of the mass. */
    public ContinuousKernel kernel() {
        double max = data.longest();
        while (lifetime.survival(max) > TAIL_MASS) {
            max *= 1.05;
        }
        return lifetime.kernel(BigDecimal.valueOf(max)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue());
    }

    /** The mean duration. */
    public double mean() {
        return lifetime.mean();
    }

    /** The fitted share of cells that have divided by a duration. */
    public double dividedShare(double duration) {
        return duration <= 0 ? 0 : 1 - lifetime.survival(duration);
    }

    /** The logarithm of the likelihood at its maximum. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** Akaike's information criterion: lower is better. */
    public double aic() {
        return 2 * parameterCount - 2 * logLikelihood;
    }

    /** The largest gap between the fitted share divided and the Kaplan–Meier estimate (Kolmogorov's distance). */
    public double distance() {
        if (Double.isNaN(distance)) {
            distance = largestGap();
        }
        return distance;
    }

    private double largestGap() {
        double[] times = data.completed();
        double[] shares = data.dividedShares();
        double gap = 0;
        for (int i = 0; i < times.length; i++) {
            double fitted = dividedShare(times[i]);
            gap = Math.max(gap, Math.max(shares[i] - fitted, fitted - (i == 0 ? 0 : shares[i - 1])));
        }
        return gap;
    }
}
