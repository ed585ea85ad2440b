package org.prolifera.fit;

import org.hipparchus.special.Erf;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Kernel;

/** Durations whose logarithm is normal. */
record LognormalLifetime(double mu, double sigma) implements Lifetime {
    static LognormalLifetime fit(Durations data) {
        double mu = data.meanOf(Math::log);
        return data.isCensored()
                ? data.mostLikely(p -> new LognormalLifetime(p[0], Math.exp(p[1])), mu, 0)
                : new LognormalLifetime(mu, Math.sqrt(data.meanOf(t -> Math.pow(Math.log(t) - mu, 2))));
    }

    @Override
    public double logDensity(double t) {
        double score = (Math.log(t) - mu) / sigma;
        return -score * score / 2 - Math.log(t * sigma * Math.sqrt(2 * Math.PI));
    }

    @Override
    public double logSurvival(double t) {
        double score = (Math.log(t) - mu) / sigma;
        // erfc(x) is Q(½, x²).
        return score > 0
                ? GammaLifetime.logUpperGamma(0.5, score * score / 2) - Math.log(2)
                : Math.log(Erf.erfc(score / Math.sqrt(2)) / 2);
    }

    @Override
    public double mean() {
        return Math.exp(mu + sigma * sigma / 2);
    }

    @Override
    public ContinuousKernel kernel(double max) {
        return Kernel.lognormal(mu, sigma, 0, max);
    }
}
