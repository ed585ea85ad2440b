package org.prolifera.verify.independent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** The characteristic function G(λ) = det(C + B·diag(L(λ + δ)) − λI) of a steady state, from the written equations. */
public final class Modes {
    /** About five seconds. */
    private static final long MOST_WORK = 100_000_000;

    private final WrittenModel model;
    private final Regime regime;
    private final double[][] present = new double[2][2];
    private final double[][] delayed = new double[2][2];

    /** Linearises about constant densities, under rates that are held. */
    public Modes(WrittenModel model, Regime regime, double slow, double fast) {
        this.model = model;
        this.regime = regime;
        double[] state = {slow, fast};
        double[] past = {slow * model.survival(0, regime), fast * model.survival(1, regime)};
        for (int i = 0; i < 4; i++) {
            present[i / 2][i % 2] = model.presentSlope(i / 2, i % 2, regime, state, past);
            delayed[i / 2][i % 2] = model.delayedSlope(i / 2, i % 2, regime, state);
        }
        if (!model.hasSlowCells(regime)) {
            // G is then the fast cells' own, times a factor whose root lies far to the left.
            present[0][0] = -3 * largestRate();
            present[0][1] = 0;
            present[1][0] = 0;
        }
    }

    public static Modes atOrigin(WrittenModel model) {
        return new Modes(model, model.atOrigin(), 0, 0);
    }

    /** L(λ + δ) of both populations, each with its derivative. */
    private Complex[][] transforms(double real, double imaginary) {
        return new Complex[][] {
            line(0, real, imaginary).at(imaginary), line(1, real, imaginary).at(imaginary)
        };
    }

    private Transform line(int kind, double real, double frequency) {
        double tilt = counts(kind) ? real + model.lossRate(kind, regime) : 0;
        return new Transform(model.kernel(kind, tilt), tilt, frequency);
    }

    /** The largest sum of sizes in a column of B: the fastest rate of birth. */
    public double birthRate() {
        return Math.max(
                Math.abs(delayed[0][0]) + Math.abs(delayed[1][0]), Math.abs(delayed[0][1]) + Math.abs(delayed[1][1]));
    }

    /** The fastest rate of any kind. */
    public double largestRate() {
        return Arrays.stream(present)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .reduce(birthRate(), Math::max);
    }

    /** The shares of slow and of fast cells in the pure mode that grows at the dominant root, which must be real. */
    public double[] shares(double root) {
        Complex[][] transforms = transforms(root, 0);
        double[] parts = new double[2];
        // Each row of M − λI gives the null vector, or nothing; their sum serves whichever does.
        for (int kind = 0; kind < 2; kind++) {
            int other = 1 - kind;
            double transform = transforms[other][0].getReal();
            parts[kind] = present[kind][other]
                    + delayed[kind][other] * transform
                    + Math.abs(root - present[other][other] - delayed[other][other] * transform);
        }
        double sum = parts[0] + parts[1];
        return sum > 0 ? new double[] {parts[0] / sum, parts[1] / sum} : new double[] {0.5, 0.5};
    }

    /** Whether a population's past has any effect. */
    private boolean counts(int kind) {
        return delayed[0][kind] != 0 || delayed[1][kind] != 0;
    }

    /** |G| at some points, each over the sum of the sizes of its terms. */
    public double[] residuals(double[] real, double[] imaginary) {
        double[] residuals = new double[real.length];
        for (int i = 0; i < real.length; i++) {
            Complex lambda = new Complex(real[i], imaginary[i]);
            Complex[][] transforms = transforms(real[i], imaginary[i]);
            double[] sizes = new double[4];
            for (int k = 0; k < 4; k++) {
                double births = Math.abs(delayed[k / 2][k % 2]) * transforms[k % 2][0].norm();
                sizes[k] = Math.abs(present[k / 2][k % 2]) + births + (k % 3 == 0 ? lambda.norm() : 0);
            }
            double value = value(lambda, transforms)[0].norm();
            residuals[i] = value == 0 ? 0 : value / (sizes[0] * sizes[3] + sizes[1] * sizes[2]);
        }
        return residuals;
    }

    /** G at a real λ. */
    public double at(double real) {
        return value(new Complex(real), transforms(real, 0))[0].getReal();
    }

    /** G and G′. */
    private Complex[] value(Complex lambda, Complex[][] transforms) {
        Complex[] m = new Complex[4];
        Complex[] slope = new Complex[4];
        for (int k = 0; k < 4; k++) {
            m[k] = transforms[k % 2][0].multiply(delayed[k / 2][k % 2]).add(present[k / 2][k % 2]);
            slope[k] = transforms[k % 2][1].multiply(delayed[k / 2][k % 2]);
            m[k] = k % 3 == 0 ? m[k].subtract(lambda) : m[k];
            slope[k] = k % 3 == 0 ? slope[k].subtract(1) : slope[k];
        }
        return new Complex[] {
            m[0].multiply(m[3]).subtract(m[1].multiply(m[2])),
            slope[0].multiply(m[3])
                    .add(m[0].multiply(slope[3]))
                    .subtract(slope[1].multiply(m[2]))
                    .subtract(m[1].multiply(slope[2]))
        };
    }

    /**
     * The number of roots to the right of a line, with multiplicity, by Mikhailov's criterion: G is like λ² far out,
     * so the count is 1 less the turn of G up the line, in half turns.
     */
    public int rootsRightOf(double real) {
        Complex[] undelayed = eigenvaluesOfPresent();
        double top = lastFrequency(real, undelayed);
        Transform slow = line(0, real, top);
        Transform fast = line(1, real, top);
        double curvature = curvature(real, top, new double[][] {slow.moments(), fast.moments()});
        Complex[] here = value(new Complex(real), new Complex[][] {slow.at(0), fast.at(0)});
        double turn = 0;
        long work = 0;
        for (double frequency = 0; frequency < top; ) {
            // Within a stride G moves by less than its own size, so it cannot pass round zero unseen.
            double room = 0.9 * here[0].norm();
            double slope = here[1].norm();
            double stride = 2 * room / (slope + Math.sqrt(slope * slope + 2 * curvature * room));
            work += slow.size() + fast.size() + 20;
            if (!(frequency + stride > frequency) || work > MOST_WORK) {
                throw new UnsettledException("a second count of the roots is past the work limit, or meets a root");
            }
            frequency = Math.min(top, frequency + stride);
            Complex[] next =
                    value(new Complex(real, frequency), new Complex[][] {slow.at(frequency), fast.at(frequency)});
            turn += next[0].divide(here[0]).getArgument();
            here = next;
        }
        Complex rest = here[0];
        for (Complex eigenvalue : undelayed) {
            Complex factor = new Complex(real, top).subtract(eigenvalue);
            turn += Math.PI / 2 - factor.getArgument();
            rest = rest.divide(factor);
        }
        return (int) Math.round(1 - (turn - rest.getArgument()) / Math.PI);
    }

    /** A bound on |G″| along the line, by Leibniz's rule on each product of two entries. */
    private double curvature(double real, double top, double[][] moments) {
        double[][] bounds = new double[4][3];
        for (int k = 0; k < 4; k++) {
            for (int order = 0; order < 3; order++) {
                bounds[k][order] = Math.abs(delayed[k / 2][k % 2]) * moments[k % 2][order];
            }
            bounds[k][0] +=
                    k % 3 == 0 ? Math.hypot(present[k / 2][k % 2] - real, top) : Math.abs(present[k / 2][k % 2]);
            bounds[k][1] += k % 3 == 0 ? 1 : 0;
        }
        return IntStream.of(0, 1)
                .mapToDouble(k -> bounds[k][2] * bounds[3 - k][0]
                        + 2 * bounds[k][1] * bounds[3 - k][1]
                        + bounds[k][0] * bounds[3 - k][2])
                .sum();
    }

    /** The more negative first. */
    private Complex[] eigenvaluesOfPresent() {
        double half = (present[0][0] - present[1][1]) / 2;
        Complex spread = new Complex(half * half + present[0][1] * present[1][0]).sqrt();
        Complex middle = new Complex((present[0][0] + present[1][1]) / 2);
        return new Complex[] {middle.subtract(spread), middle.add(spread)};
    }

    /** Above this frequency G differs from det(C − λI) by less than that determinant's size, and so turns as it does. */
    private double lastFrequency(double real, Complex[] undelayed) {
        Transform[] lines = {line(0, real, 0), line(1, real, 0)};
        double[] masses = {lines[0].moments()[0], lines[1].moments()[0]};
        double lowest = Math.abs(undelayed[0].getImaginary());
        double determinant = Math.abs(delayed[0][0] * delayed[1][1] - delayed[0][1] * delayed[1][0]);
        for (double rise = 1e-6 * largestRate() + Double.MIN_NORMAL; rise < Double.MAX_VALUE; rise *= 1.2) {
            double far = Math.hypot(real - undelayed[0].getReal(), rise);
            double near = Math.hypot(real - undelayed[1].getReal(), rise);
            double[] sizes = new double[2];
            double share = 0;
            for (int kind = 0; kind < 2; kind++) {
                sizes[kind] = Math.min(masses[kind], lines[kind].boundBeyond(lowest + rise));
                double otherDiagonal =
                        1 + undelayed[0].subtract(present[1 - kind][1 - kind]).norm() / far;
                share += sizes[kind]
                        * (Math.abs(delayed[kind][kind]) * otherDiagonal
                                + Math.abs(present[kind][1 - kind] * delayed[1 - kind][kind]) / far);
            }
            if (share + determinant * sizes[0] * sizes[1] / far < 0.9 * near) {
                return lowest + rise;
            }
        }
        throw new UnsettledException("the roots have no bound that a double can hold");
    }
}
