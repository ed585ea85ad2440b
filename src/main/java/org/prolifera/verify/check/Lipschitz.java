package org.prolifera.verify.check;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.prolifera.model.Equations;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;

/** Theorem 4's constant, against the right-hand side on seeded pairs of histories of norm at most K. */
final class Lipschitz {
    static final Check CHECK = Check.of(
                    "lipschitz",
                    "The paper's constant L bounds the right-hand side",
                    tested -> new Lipschitz(tested).measure())
            .ofPapersRates(Hypothesis.POSITIVE_RATES, Hypothesis.CONTACT_INHIBITION);

    private static final int PAIRS = 200;

    /** A history, in units of K, that runs straight from one state at −U to another at 0. Its norm is that of an end. */
    private record Segment(double pastSlow, double pastFast, double slow, double fast) {
        /** The slope is steepest on the rim of the disc, so half the states lie there. */
        static Segment draw(Random random) {
            double[] ends = new double[4];
            for (int i = 0; i < ends.length; i += 2) {
                double radius = Math.min(1, 2 * random.nextDouble());
                double angle = 2 * Math.PI * random.nextDouble();
                ends[i] = radius * Math.cos(angle);
                ends[i + 1] = radius * Math.sin(angle);
            }
            return new Segment(ends[0], ends[1], ends[2], ends[3]);
        }

        Segment towards(Segment other, double share) {
            return new Segment(
                    between(pastSlow, other.pastSlow, share),
                    between(pastFast, other.pastFast, share),
                    between(slow, other.slow, share),
                    between(fast, other.fast, share));
        }
    }

    private record Pair(Segment first, Segment second, double distance) {
        static Pair draw(Random random, double apart) {
            Segment a = Segment.draw(random);
            Segment b = a.towards(Segment.draw(random), apart);
            double inPast = Math.hypot(a.pastSlow - b.pastSlow, a.pastFast - b.pastFast);
            return new Pair(a, b, Math.max(inPast, Math.hypot(a.slow - b.slow, a.fast - b.fast)));
        }
    }

    private static final List<Pair> SAMPLE = sample();

    private final Model model;
    private final Equations equations;
    private final double slowLag;
    private final double fastLag;

    private Lipschitz(ScenarioUnderTest tested) {
        model = tested.model();
        equations = tested.equations();
        double reach = Paper.reach(model);
        slowLag = reach > 0 ? model.slow().kernel().mean() / reach : 0;
        fastLag = reach > 0 ? model.fast().kernel().mean() / reach : 0;
    }

    private static List<Pair> sample() {
        Random random = new Random(ScenarioUnderTest.SEED);
        return IntStream.range(0, PAIRS)
                .mapToObj(i -> Pair.draw(random, i % 2 == 0 ? 1 : 1e-3))
                .toList();
    }

    private Measurement measure() {
        double constant = Paper.lipschitzConstant(model);
        Maximum worst = new Maximum();
        for (int i = 0; i < PAIRS; i++) {
            Pair pair = SAMPLE.get(i);
            double[] first = rates(pair.first);
            double[] second = rates(pair.second);
            double change = Math.hypot(first[0] - second[0], first[1] - second[1]);
            worst.see(change / (constant * pair.distance * model.carryingCapacity()), i + 1);
        }
        return Measurement.atMost(
                worst.value(),
                1,
                "L = " + Numbers.brief(constant) + " is " + Numbers.rounded(1 / worst.value(), 2)
                        + " times the steepest slope, found in pair " + (int) worst.place() + " of " + PAIRS);
    }

    private double[] rates(Segment history) {
        double capacity = model.carryingCapacity();
        double slow = capacity * history.slow;
        double fast = capacity * history.fast;
        double slowMean = capacity * between(history.slow, history.pastSlow, slowLag);
        double fastMean = capacity * between(history.fast, history.pastFast, fastLag);
        return new double[] {
            equations.slowRate(slow, fast, slowMean, fastMean), equations.fastRate(slow, fast, slowMean, fastMean)
        };
    }

    private static double between(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
