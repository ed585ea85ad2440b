package org.prolifera.verify.study;

import java.util.SplittableRandom;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Scenario;
import org.prolifera.model.Timeline;
import org.prolifera.text.Numbers;
import org.prolifera.verify.check.Trial;

/** Draws scenarios from the whole range of the theorems' hypotheses, with each edge given a fair chance. */
final class ScenarioDice {
    private static final double EDGE_CHANCE = 0.15;

    private final SplittableRandom random;

    private ScenarioDice(long seed) {
        random = new SplittableRandom(seed);
    }

    static Scenario roll(int number) {
        return new ScenarioDice(Trial.SEED + number).scenario("random-" + number);
    }

    /** A scenario file that reads back as the same scenario. */
    static String asFile(Scenario scenario) {
        Model model = scenario.model();
        return "carryingCapacity: " + Numbers.exact(model.carryingCapacity()) + "\n" + asFile("slow", model.slow())
                + asFile("fast", model.fast()) + "time: {end: "
                + Numbers.exact(scenario.timeline().end()) + "}\n";
    }

    private static String asFile(String name, Population cells) {
        return name + ":\n  growthRate: " + Numbers.exact(cells.growthRate()) + "\n  symmetricDivision: "
                + Numbers.exact(cells.symmetricDivision()) + "\n  switchingRate: "
                + Numbers.exact(cells.switchingRate())
                + "\n  kernel: " + cells.kernel() + "\n  history: " + cells.history() + "\n";
    }

    private Scenario scenario(String id) {
        double capacity = spread(1e-3, 1e9);
        double fastRate = spread(1e-3, 1e2);
        double slowRate = fastRate * (edge() ? 1 : spread(0.03, 1));
        double slowSwitching = switching(fastRate);
        double fastSwitching = edge() ? slowSwitching : switching(fastRate);
        double slowAlpha = alpha();
        double fastAlpha = edge() ? 1.5 - slowAlpha : alpha();
        Kernel one = kernel(spread(0.05, 20) / fastRate);
        Kernel other = edge() ? one : kernel(spread(0.05, 5) / fastRate);
        Kernel longer = one.mean() >= other.mean() ? one : other;
        Kernel shorter = one.mean() >= other.mean() ? other : one;
        double total = capacity * (edge() ? 1 - 1e-9 : spread(1e-4, 0.99));
        // A smaller seed in a full tumour would let the last bit of the capacity decide the solution.
        double minority = total * (edge() ? (total > 0.99 * capacity ? 1e-5 : 1e-12) : spread(1e-3, 0.5));
        double slow = random.nextBoolean() ? minority : total - minority;
        Model model = new Model(
                capacity,
                true,
                new Population(slowRate, slowAlpha, slowSwitching, longer, history(slow, longer)),
                new Population(
                        fastRate,
                        fastAlpha,
                        fastSwitching,
                        shorter,
                        history(Math.max(minority, total - slow), shorter)));
        return new Scenario(id, "h", model, Timeline.until(spread(5, 100) / fastRate));
    }

    private double alpha() {
        return edge() ? 0.5 : edge() ? 1 : 0.5 + 0.5 * random.nextDouble();
    }

    private double switching(double rate) {
        return edge() ? 0 : rate * (edge() ? spread(10, 1000) : spread(0.01, 10));
    }

    private Kernel kernel(double mean) {
        double min = edge() ? mean * random.nextDouble(0.1, 0.8) : 0;
        double max = mean * spread(1.1, 6);
        double shape = spread(1, 3000);
        return switch (random.nextInt(6)) {
            case 0 -> Kernel.discrete(edge() ? 0 : mean);
            case 1 -> Kernel.uniform(edge() ? 0 : mean * random.nextDouble(), max);
            case 2 -> Kernel.erlang(Math.rint(shape), shape / mean, min, max);
            case 3 -> Kernel.gamma(shape, shape / mean, min, max);
            case 4 -> Kernel.lognormal(Math.log(mean), spread(0.03, 0.8), min, max);
            default -> Kernel.hypoexponential(new double[] {2 / mean, 4 / mean, spread(4, 40) / mean}, min, max);
        };
    }

    private History history(double value, Kernel kernel) {
        return random.nextBoolean() || kernel.max() == 0
                ? History.constant(value)
                : History.exponential(value, spread(0.1, 30) / kernel.max());
    }

    private boolean edge() {
        return random.nextDouble() < EDGE_CHANCE;
    }

    /** Uniform in the logarithm. */
    private double spread(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }
}
