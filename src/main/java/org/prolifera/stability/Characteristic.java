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
        double slowTilt = state.slowCounts() ? shift + model.cycleLossRate(model.slow()) : 0;
        double fastTilt = state.fastCounts() ? shift + model.cycleLossRate(model.fast()) : 0;
        this.slow = new LaplaceTransform(model.slow().kernel(), unit, radius, slowTilt);
        this.fast = new LaplaceTransform(model.fast().kernel(), unit, radius, fastTilt);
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
        double x = lambda.getReal();
        double y = lambda.getImaginary();
        Complex first = affine(s.value(), births.slowSlow(), present.slowSlow(), x, y);
        Complex second = affine(f.value(), births.fastFast(), present.fastFast(), x, y);
        Complex toFast = affine(s.value(), births.fastSlow(), present.fastSlow(), 0, 0);
        Complex toSlow = affine(f.value(), births.slowFast(), present.slowFast(), 0, 0);
        Complex firstSlope = affine(s.slope(), births.slowSlow(), -1, 0, 0);
        Complex secondSlope = affine(f.slope(), births.fastFast(), -1, 0, 0);
        Complex bySlow = determinant(second, firstSlope, toSlow, affine(s.slope(), births.fastSlow(), 0, 0, 0));
        Complex byFast = determinant(first, secondSlope, toFast, affine(f.slope(), births.slowFast(), 0, 0, 0));
        return new LaplaceTransform.Value(determinant(first, second, toFast, toSlow), bySlow.add(byFast));
    }

    /** z · factor + constant − (x + iy). This and the next are written out, since a root search spends its time in them. */
    private static Complex affine(Complex z, double factor, double constant, double x, double y) {
        return new Complex(z.getReal() * factor + constant - x, z.getImaginary() * factor - y);
    }

    /** ab − cd. */
    private static Complex determinant(Complex a, Complex b, Complex c, Complex d) {
        return new Complex(
                (a.getReal() * b.getReal() - a.getImaginary() * b.getImaginary())
                        - (c.getReal() * d.getReal() - c.getImaginary() * d.getImaginary()),
                (a.getReal() * b.getImaginary() + a.getImaginary() * b.getReal())
                        - (c.getReal() * d.getImaginary() + c.getImaginary() * d.getReal()));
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
