package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;

/**
 * A smooth density before it is cut and normalised.
 *
 * @param centre about where z times the density peaks
 * @param order the density goes as z^(order − 1) near zero; infinite where it vanishes faster than any power
 */
record SmoothShape(DoubleUnaryOperator logDensity, double centre, double order) {
    private static final double EPSILON = Math.ulp(1.0);

    /** The tails are followed down to e^−38 of the peak. */
    private static final double DEPTH = 38;

    private static final double PANEL_ERROR = 1e-14;
    private static final int MOST_TRIES = 50_000;

    static SmoothShape of(Section kernel) {
        switch (kernel.word("type")) {
            case "erlang", "gamma" -> {
                double shape = kernel.number("shape");
                double rate = kernel.number("rate");
                // Below a shape of 1 the library loses digits near zero, so the next shape up is divided by z.
                GammaDistribution standard = new GammaDistribution(shape < 1 ? shape + 1 : shape, 1);
                DoubleUnaryOperator log = z -> standard.logDensity(rate * z) + Math.log(shape < 1 ? shape / z : rate);
                return new SmoothShape(log, shape / rate, shape);
            }
            case "lognormal" -> {
                LogNormalDistribution lognormal =
                        new LogNormalDistribution(kernel.number("mu"), kernel.number("sigma"));
                return new SmoothShape(lognormal::logDensity, Math.exp(kernel.number("mu")), Double.POSITIVE_INFINITY);
            }
            case "hypoexponential" -> {
                double[] rates = kernel.numbers("rates");
                double mean = Arrays.stream(rates).map(rate -> 1 / rate).sum();
                return new SmoothShape(new HypoexponentialDensity(rates)::logDensity, mean, rates.length);
            }
            default -> throw new UnsettledException("no second account of a " + kernel.text("type") + " kernel exists");
        }
    }

    /** The density cut to a range, reaching far enough into its tail for an integrand that is so many times larger there. */
    WrittenKernel cut(double min, double max, double tailRatio) {
        double anchor = Math.max(min, Math.min(max, centre));
        double top = logDensity.applyAsDouble(anchor);
        DoubleUnaryOperator unnormalised = z -> z > 0 || order == 1
                ? Math.exp(logDensity.applyAsDouble(Math.max(z, 1e-100 * anchor)) - top)
                : order < 1 ? Double.POSITIVE_INFINITY : 0;
        double width = anchor / 2;
        while (width > 0 && !(change(anchor, width, top) <= 2)) {
            width /= 2;
        }
        if (width < 1e-10 * anchor) {
            return WrittenKernel.point(anchor, min, max);
        }
        List<WrittenKernel.Panel> panels = march(anchor, min, width, top, unnormalised, 1);
        Collections.reverse(panels);
        panels.addAll(march(anchor, max, width, top, unnormalised, tailRatio));
        double from = panels.get(0).from();
        double nearZero = min == 0 && from > 0 && order < 2 ? from * unnormalised.applyAsDouble(from) / order : 0;
        return WrittenKernel.normalised(panels, nearZero, unnormalised, min, max);
    }

    private double change(double anchor, double width, double top) {
        return Math.max(
                Math.abs(logDensity.applyAsDouble(anchor + width) - top),
                Math.abs(logDensity.applyAsDouble(anchor - width) - top));
    }

    /** Panels outwards from the peak, each as wide as a Chebyshev series can follow. */
    private List<WrittenKernel.Panel> march(
            double anchor, double limit, double scale, double top, DoubleUnaryOperator unnormalised, double tailRatio) {
        List<WrittenKernel.Panel> panels = new ArrayList<>();
        double z = anchor;
        double width = 4 * scale;
        for (int tries = 0; z != limit && (limit > 0 || z > 1e-15 * anchor); tries++) {
            if (tries == MOST_TRIES) {
                throw new UnsettledException("a kernel is too extreme to be rebuilt from its numbers");
            }
            double next = limit > z ? Math.min(limit, z + width) : Math.max(limit, z - width);
            double from = Math.min(z, next);
            double span = Math.abs(next - z);
            double[] values = Chebyshev.sample(unnormalised, from, span);
            double highest = Chebyshev.size(values);
            double[] series = Chebyshev.series(values);
            // The logarithm is rounded, and so is the duration at which it is taken.
            double rounding = EPSILON * (1000 + 8 * Math.abs(top) + 8 * Math.log(tailRatio) + 40 * z / span);
            if (highest < Double.POSITIVE_INFINITY
                    && Chebyshev.tail(series) <= Math.max(rounding * highest, PANEL_ERROR * scale / span / tailRatio)) {
                panels.add(new WrittenKernel.Panel(from, Math.max(z, next), series));
                z = next;
                width = 1.5 * span;
                if (!(Math.log(unnormalised.applyAsDouble(z) * tailRatio * (z / anchor)) > -DEPTH)) {
                    break;
                }
            } else {
                width = 0.6 * span;
            }
        }
        return panels;
    }
}
