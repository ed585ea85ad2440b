package org.prolifera.stability;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.prolifera.model.Equations;
import org.prolifera.numeric.Rounding;

/**
 * Derivatives of a right-hand side at a steady state, by central differences. The paper's equations are quadratic in
 * each argument at most, so a long stride leaves only rounding.
 *
 * @param slowFast the derivative of dS/dt with respect to F; the others likewise
 */
public record Jacobian(double slowSlow, double slowFast, double fastSlow, double fastFast) {
    /** With respect to the present densities. */
    static Jacobian present(
            Equations equations, double slow, double fast, double delayedSlow, double delayedFast, double stride) {
        return of(
                (s, f) -> equations.slowRate(slow + s, fast + f, delayedSlow, delayedFast),
                (s, f) -> equations.fastRate(slow + s, fast + f, delayedSlow, delayedFast),
                stride);
    }

    /** With respect to the delay integrals. */
    public static Jacobian delayed(Equations equations, double slow, double fast, double stride) {
        return of(
                (s, f) -> equations.slowRate(slow, fast, slow + s, fast + f),
                (s, f) -> equations.fastRate(slow, fast, slow + s, fast + f),
                stride);
    }

    private static Jacobian of(DoubleBinaryOperator slowRate, DoubleBinaryOperator fastRate, double h) {
        return new Jacobian(slope(slowRate, h, 0), slope(slowRate, 0, h), slope(fastRate, h, 0), slope(fastRate, 0, h));
    }

    private static double slope(DoubleBinaryOperator rate, double s, double f) {
        return (rate.applyAsDouble(s, f) - rate.applyAsDouble(-s, -f)) / (2 * (s + f));
    }

    /** The sum of the eigenvalues. */
    public double trace() {
        return slowSlow + fastFast;
    }

    /** The product of the eigenvalues. */
    public double determinant() {
        return slowSlow * fastFast - slowFast * fastSlow;
    }

    /** The largest sum of magnitudes in a column, which no eigenvalue exceeds. */
    public double norm() {
        return Math.max(Math.abs(slowSlow) + Math.abs(fastSlow), Math.abs(slowFast) + Math.abs(fastFast));
    }

    /** Both eigenvalues, the rightmost first. A pair or a zero that only rounding could split is given as exact. */
    public List<Root> eigenvalues() {
        double middle = trace() / 2;
        double halfGap = (slowSlow - fastFast) / 2;
        double discriminant = halfGap * halfGap + slowFast * fastSlow;
        double rounding = 16 * Rounding.EPSILON * norm() * norm();
        double spread = Math.abs(discriminant) <= rounding ? 0 : Math.sqrt(Math.abs(discriminant));
        if (discriminant < 0 && spread > 0) {
            return List.of(new Root(middle, spread), new Root(middle, -spread));
        }
        double larger = middle + Math.copySign(spread, middle);
        double smaller = spread == 0 ? middle : Math.abs(determinant()) <= rounding ? 0 : determinant() / larger;
        return List.of(new Root(Math.max(larger, smaller), 0), new Root(Math.min(larger, smaller), 0));
    }

    Jacobian scaledColumns(double slow, double fast) {
        return new Jacobian(slowSlow * slow, slowFast * fast, fastSlow * slow, fastFast * fast);
    }

    Jacobian shifted(double shift) {
        return new Jacobian(slowSlow - shift, slowFast, fastSlow, fastFast - shift);
    }

    Jacobian plus(Jacobian other) {
        return new Jacobian(
                slowSlow + other.slowSlow,
                slowFast + other.slowFast,
                fastSlow + other.fastSlow,
                fastFast + other.fastFast);
    }

    /** The larger eigenvalue where the entries off the diagonal are not negative, in a form that does not cancel. */
    double perron() {
        double halfGap = Math.abs(slowSlow - fastFast) / 2;
        double cross = Math.max(0, slowFast * fastSlow);
        return Math.max(slowSlow, fastFast)
                + (cross == 0 ? 0 : cross / (halfGap + Math.sqrt(halfGap * halfGap + cross)));
    }

    double least() {
        return Math.min(Math.min(slowSlow, slowFast), Math.min(fastSlow, fastFast));
    }

    Jacobian magnitudes() {
        return new Jacobian(Math.abs(slowSlow), Math.abs(slowFast), Math.abs(fastSlow), Math.abs(fastFast));
    }
}
