package org.prolifera.fit;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.ContinuedFraction;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Kernel;

/** Gamma durations; Erlang when the shape is whole. */
record GammaLifetime(double shape, double rate, boolean isErlang) implements Lifetime {
    static GammaLifetime fit(Durations data) {
        double mean = data.meanOf(t -> t);
        double spread = -data.meanOf(t -> Math.log(t / mean));
        if (spread < 1e-9) {
            throw new IllegalArgumentException("the durations hardly differ; use a discrete kernel");
        }
        // log k − ψ(k) lies between 1/(2k) and 1/k, which brackets the root.
        double shape = new BrentSolver(1e-14, 0, 0)
                .solve(1000, k -> Math.log(k) - Gamma.digamma(k) - spread, 0.4 / spread, 1.1 / spread);
        if (!data.isCensored()) {
            return new GammaLifetime(shape, shape / mean, false);
        }
        // A start as broad as an exponential is not thrown by a cell that was censored far out.
        return data.mostLikely(
                p -> new GammaLifetime(Math.exp(p[0]), Math.exp(p[0] - p[1]), false), 0, Math.log(data.longest() / 2));
    }

    static GammaLifetime fitErlang(Durations data) {
        GammaLifetime gamma = fit(data);
        return DoubleStream.of(Math.max(1, Math.floor(gamma.shape)), Math.ceil(gamma.shape))
                .mapToObj(k -> data.isCensored()
                        ? data.mostLikely(p -> new GammaLifetime(k, k / Math.exp(p[0]), true), Math.log(gamma.mean()))
                        : new GammaLifetime(k, k / gamma.mean(), true))
                .max(Comparator.comparingDouble(data::searchedLogLikelihood))
                .orElseThrow();
    }

    @Override
    public double logDensity(double t) {
        return shape * Math.log(rate * t) - Math.log(t) - rate * t - Gamma.logGamma(shape);
    }

    @Override
    public double logSurvival(double t) {
        return logUpperGamma(shape, rate * t);
    }

    /** The logarithm of Q(a, x). Beyond the peak it is Legendre's continued fraction, with its factor kept as a logarithm. */
    static double logUpperGamma(double a, double x) {
        if (!(x > a + 1) || Double.isInfinite(x)) {
            return Math.log(Gamma.regularizedGammaQ(a, x));
        }
        ContinuedFraction fraction = new ContinuedFraction() {
            @Override
            protected double getA(int n, double at) {
                return 2.0 * n + 1 - a + at;
            }

            @Override
            protected double getB(int n, double at) {
                return n * (a - n);
            }
        };
        return a * Math.log(x) - x - Gamma.logGamma(a) - Math.log(fraction.evaluate(x, 1e-15));
    }

    @Override
    public double mean() {
        return shape / rate;
    }

    @Override
    public ContinuousKernel kernel(double max) {
        return isErlang ? Kernel.erlang(shape, rate, 0, max) : Kernel.gamma(shape, rate, 0, max);
    }
}
