package org.prolifera.verify.check;

import org.hipparchus.complex.Complex;
import org.prolifera.model.Equations;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.text.Numbers;
import java.util.Random;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Worst;

/** Theorem 4's constant, against the right-hand side on seeded pairs of histories of norm at most K. */
final class Lipschitz {
    static final Check CHECK = Check.of(
            "lipschitz",
            "The paper's constant L bounds the right-hand side",
            trial -> new Lipschitz(trial).measure(),
            Hypothesis.POSITIVE_RATES,
            Hypothesis.CONTACT_INHIBITION);

    private static final int PAIRS = 200;

    /** A history that runs straight from one state at −U to another at 0, so its norm is that of an end. */
    private record Segment(Complex past, Complex now) {
        Segment towards(Segment other, double share) {
            return new Segment(between(past, other.past, share), between(now, other.now, share));
        }

        double distance(Segment other) {
            return Math.max(past.subtract(other.past).norm(), now.subtract(other.now).norm());
        }
    }

    private final Model model;
    private final Equations equations;
    private final double slowLag;
    private final double fastLag;
    private final Random random = new Random(Trial.SEED);

    private Lipschitz(Trial trial) {
        model = trial.model();
        equations = trial.equations();
        double reach = Math.max(model.slow().kernel().max(), model.fast().kernel().max());
        slowLag = reach > 0 ? model.slow().kernel().mean() / reach : 0;
        fastLag = reach > 0 ? model.fast().kernel().mean() / reach : 0;
    }

    private Reading measure() {
        double constant = Paper.lipschitzConstant(model);
        Worst worst = new Worst();
        for (int pair = 1; pair <= PAIRS; pair++) {
            Segment first = new Segment(state(), state());
            Segment second = first.towards(new Segment(state(), state()), pair % 2 == 0 ? 1 : 1e-3);
            worst.see(rate(first).subtract(rate(second)).norm() / (constant * first.distance(second)), pair);
        }
        return Reading.atMost(
                worst.value(),
                1,
                "L = " + Numbers.brief(constant) + " is " + Numbers.rounded(1 / worst.value(), 2)
                        + " times the steepest slope, found in pair " + (int) worst.place() + " of " + PAIRS);
    }

    /** (S, F) as a point of the plane. The slope is steepest on the rim of the disc, so half the states lie there. */
    private Complex state() {
        double radius = model.carryingCapacity() * Math.min(1, 2 * random.nextDouble());
        double angle = 2 * Math.PI * random.nextDouble();
        return new Complex(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    private Complex rate(Segment history) {
        double slow = history.now.getReal();
        double fast = history.now.getImaginary();
        double slowMean = between(history.now, history.past, slowLag).getReal();
        double fastMean = between(history.now, history.past, fastLag).getImaginary();
        return new Complex(
                equations.slowRate(slow, fast, slowMean, fastMean), equations.fastRate(slow, fast, slowMean, fastMean));
    }

    private static Complex between(Complex from, Complex to, double share) {
        return from.add(to.subtract(from).multiply(share));
    }
}
