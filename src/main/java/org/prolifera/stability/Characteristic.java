package org.prolifera.stability;

import org.hipparchus.complex.Complex;
import org.prolifera.model.Model;

/**
 * G(λ) = det(M(λ) − λI) at a steady state, with λ counted from a shift and in a given unit. Counts its own work, so one
 * instance serves one thread.
 */
final class Characteristic {
    /** About five seconds. */
    private static final long MOST_WORK = 200_000_000;

    private final Jacobian present;
    private final Jacobian births;
    private final LaplaceTransform slow;
    private final LaplaceTransform fast;
    private final double radius;
    private long work;

    Characteristic(Linearisation state, double shift, double unit, double radius) {
        Model model = state.model();
        this.present = state.present().shifted(shift).scaledColumns(1 / unit, 1 / unit);
        this.births = state.births().scaledColumns(1 / unit, 1 / unit);
        this.slow = new LaplaceTransform(
                model.slow().kernel(),
                unit,
                radius,
                state.slowCounts() ? shift + model.cycleLossRate(model.slow()) : 0);
        this.fast = new LaplaceTransform(
                model.fast().kernel(),
                unit,
                radius,
                state.fastCounts() ? shift + model.cycleLossRate(model.fast()) : 0);
        this.radius = radius;
    }

    /** G and G′. The determinant is left as a product, which keeps its digits beside a double root. */
    LaplaceTransform.Value at(Complex lambda) {
        work += slow.cellsThatCount(lambda.getReal()) + fast.cellsThatCount(lambda.getReal()) + 8;
        if (work > MOST_WORK) {
            throw new SpectrumException("there are too many roots to count within the work limit");
        }
        LaplaceTransform.Value s = slow.at(lambda);
        LaplaceTransform.Value f = fast.at(lambda);
        Complex first =
                s.value().multiply(births.slowSlow()).add(present.slowSlow()).subtract(lambda);
        Complex second =
                f.value().multiply(births.fastFast()).add(present.fastFast()).subtract(lambda);
        Complex toFast = s.value().multiply(births.fastSlow()).add(present.fastSlow());
        Complex toSlow = f.value().multiply(births.slowFast()).add(present.slowFast());
        return new LaplaceTransform.Value(
                first.multiply(second).subtract(toFast.multiply(toSlow)),
                second.multiply(s.slope().multiply(births.slowSlow()).subtract(1))
                        .add(first.multiply(
                                f.slope().multiply(births.fastFast()).subtract(1)))
                        .subtract(toSlow.multiply(s.slope().multiply(births.fastSlow())))
                        .subtract(toFast.multiply(f.slope().multiply(births.slowFast()))));
    }

    /** A bound on |G″| wherever the real part is at least this. */
    double curvatureBound(double real) {
        double[] s = slow.bounds(real);
        double[] f = fast.bounds(real);
        return 2
                + Math.abs(births.slowSlow()) * (2 * s[1] + radius * s[2])
                + Math.abs(births.fastFast()) * (2 * f[1] + radius * f[2])
                + Math.abs(births.slowSlow() * present.fastFast() - births.fastSlow() * present.slowFast()) * s[2]
                + Math.abs(births.fastFast() * present.slowSlow() - births.slowFast() * present.fastSlow()) * f[2]
                + Math.abs(births.determinant()) * (s[2] * f[0] + 2 * s[1] * f[1] + s[0] * f[2]);
    }
}
