package org.prolifera.stability;

import org.hipparchus.complex.Complex;
import org.prolifera.model.Model;

/**
 * G(λ) = det(M(λ) − λI) at the origin, with λ in a unit in which no root in the right half-plane lies beyond 1. Counts
 * its own work, so one instance serves one thread.
 */
final class Characteristic {
    /** About five seconds. */
    private static final long MOST_WORK = 200_000_000;

    private final Jacobian births;
    private final LaplaceTransform slow;
    private final LaplaceTransform fast;
    private final double radius;
    private long work;

    Characteristic(Model model, Jacobian births, double radius) {
        double unit = births.norm();
        this.births = births.scaledColumns(1 / unit, 1 / unit);
        this.slow = new LaplaceTransform(model.slow().kernel(), unit, radius);
        this.fast = new LaplaceTransform(model.fast().kernel(), unit, radius);
        this.radius = radius;
    }

    /** G and G′. The determinant is left as a product, which keeps its digits beside a double root. */
    LaplaceTransform.Value at(Complex lambda) {
        work += slow.cellsThatCount(lambda.getReal()) + fast.cellsThatCount(lambda.getReal()) + 8;
        if (work > MOST_WORK) {
            throw new SpectrumException("the origin has too many roots to count within the work limit");
        }
        LaplaceTransform.Value s = slow.at(lambda);
        LaplaceTransform.Value f = fast.at(lambda);
        Complex first = s.value().multiply(births.slowSlow()).subtract(lambda);
        Complex second = f.value().multiply(births.fastFast()).subtract(lambda);
        double cross = births.slowFast() * births.fastSlow();
        return new LaplaceTransform.Value(
                first.multiply(second).subtract(s.value().multiply(f.value()).multiply(cross)),
                second.multiply(s.slope().multiply(births.slowSlow()).subtract(1))
                        .add(first.multiply(
                                f.slope().multiply(births.fastFast()).subtract(1)))
                        .subtract(s.slope()
                                .multiply(f.value())
                                .add(s.value().multiply(f.slope()))
                                .multiply(cross)));
    }

    /** A bound on |G″| wherever the real part is at least this. */
    double curvatureBound(double real) {
        double[] s = slow.bounds(real);
        double[] f = fast.bounds(real);
        return 2
                + Math.abs(births.slowSlow()) * (2 * s[1] + radius * s[2])
                + Math.abs(births.fastFast()) * (2 * f[1] + radius * f[2])
                + Math.abs(births.determinant()) * (s[2] * f[0] + 2 * s[1] * f[1] + s[0] * f[2]);
    }

    /** The Perron eigenvalue of M at a real λ, for births that are not negative. */
    double perron(double lambda) {
        Complex at = new Complex(lambda);
        Jacobian m = births.scaledColumns(
                slow.at(at).value().getReal(), fast.at(at).value().getReal());
        double halfGap = (m.slowSlow() - m.fastFast()) / 2;
        return m.trace() / 2 + Math.sqrt(halfGap * halfGap + Math.max(0, m.slowFast() * m.fastSlow()));
    }
}
