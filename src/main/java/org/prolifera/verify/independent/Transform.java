package org.prolifera.verify.independent;

import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;

/** A kernel's Laplace transform along one vertical line of the complex plane, as a plain sum over Gauss nodes. */
final class Transform {
    /** Twelve points integrate e^(−λz) to rounding over a panel on which |λz| changes by this much. */
    private static final double PHASE_PER_PANEL = 6;

    /** Durations that are damped by this many e-folds more than the shortest add nothing. */
    private static final double DAMPED = 80;

    private static final int MOST_NODES = 2_000_000;

    private final double[] durations;
    private final double[] masses;
    private final double pointMass;
    private double variation;

    /** For λ with a given real part, and an imaginary part up to a frequency. */
    Transform(WrittenKernel kernel, double real, double frequency) {
        pointMass = kernel.pointMass() * Math.exp(-real * kernel.pointAt());
        DoubleStream.Builder nodes = DoubleStream.builder().add(kernel.pointAt());
        DoubleStream.Builder weights = DoubleStream.builder().add(pointMass);
        double previous = 0;
        double count = 0;
        for (WrittenKernel.Panel panel : kernel.panels()) {
            double span = Math.min(
                    panel.to() - panel.from(),
                    real > 0 ? kernel.panels().get(0).from() + DAMPED / real - panel.from() : panel.to());
            double parts = span > 0 ? Math.max(1, Math.ceil(span * Math.hypot(real, frequency) / PHASE_PER_PANEL)) : 0;
            count += 12 * parts;
            if (count > MOST_NODES) {
                throw new UnsettledException("a kernel spans too many growth times for a second count of the roots");
            }
            for (int i = 0; i < 12 * parts; i++) {
                double offset =
                        span / parts * (Math.floorDiv(i, 12) + Gauss.TWELVE.points()[i % 12]);
                double next = panel.at(offset) * Math.exp(-real * (panel.from() + offset));
                nodes.add(panel.from() + offset);
                weights.add(span / parts * Gauss.TWELVE.weights()[i % 12] * next);
                variation += Math.abs(next - previous);
                previous = next;
            }
        }
        variation += Math.abs(previous);
        durations = nodes.build().toArray();
        masses = weights.build().toArray();
    }

    int size() {
        return masses.length;
    }

    /** The transform and its derivative with respect to λ. */
    Complex[] at(double frequency) {
        double[] sums = new double[4];
        for (int i = 0; i < masses.length; i++) {
            double cosine = masses[i] * (frequency == 0 ? 1 : Math.cos(frequency * durations[i]));
            double sine = frequency == 0 ? 0 : masses[i] * Math.sin(frequency * durations[i]);
            sums[0] += cosine;
            sums[1] -= sine;
            sums[2] -= durations[i] * cosine;
            sums[3] += durations[i] * sine;
        }
        return new Complex[] {new Complex(sums[0], sums[1]), new Complex(sums[2], sums[3])};
    }

    /** Bounds on the transform and its first two derivatives, all along the line. */
    double[] moments() {
        double[] moments = new double[3];
        for (int i = 0; i < masses.length; i++) {
            moments[0] += Math.abs(masses[i]);
            moments[1] += Math.abs(masses[i]) * durations[i];
            moments[2] += Math.abs(masses[i]) * durations[i] * durations[i];
        }
        return moments;
    }

    /** A bound from a frequency upwards, by parts. The variation is known only at the nodes, so it is doubled. */
    double boundBeyond(double frequency) {
        return pointMass + 2 * variation / frequency;
    }
}
