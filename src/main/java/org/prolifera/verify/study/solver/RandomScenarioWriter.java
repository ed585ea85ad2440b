package org.prolifera.verify.study.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.verify.check.ScenarioUnderTest;

/** Writes scenario files with every kind of kernel and history, with each edge given a fair chance. */
public record RandomScenarioWriter(int number, SplittableRandom random) implements Draws {
    private static final double EDGE_CHANCE = 0.15;

    /** One scenario in so many leaves the theorems' hypotheses on purpose. */
    private static final int STRAYING = 4;

    /** One scenario in so many goes beyond the paper's model. */
    private static final int EXTENDED = 3;

    /** From this number on, rates vary. */
    public static final int VARYING = 1_000_000;

    private record Cycle(String text, double mean, double max) {}

    /** One with a negative number is in the short form. */
    public static ScenarioFile write(int number) {
        SplittableRandom random = new SplittableRandom(ScenarioUnderTest.SEED + number);
        String text = number < 0 ? new RandomShorthand(random).text() : new RandomScenarioWriter(number, random).text();
        return ScenarioFile.parse(Path.of("random-" + number + ".yaml"), text);
    }

    private String text() {
        double capacity = spread(1e-3, 1e9);
        double fastRate = spread(1e-3, 1e2);
        double slowRate = fastRate * (edge() ? 1 : spread(0.03, strays() ? 2 : 1));
        double slowSwitching = switching(fastRate);
        double fastSwitching = edge() ? slowSwitching : switching(fastRate);
        double slowAlpha = alpha();
        double fastAlpha = edge() && slowAlpha >= 0.5 ? 1.5 - slowAlpha : alpha();
        Cycle one = kernel(spread(0.05, 20) / fastRate);
        Cycle other = edge() ? one : kernel(spread(0.05, 5) / fastRate);
        double total = capacity * (edge() ? 1 - 1e-9 : spread(1e-4, 0.99));
        // A smaller seed in a full tumour would let the last bit of the capacity decide the solution.
        double minority = total * (edge() ? (total > 0.99 * capacity ? 1e-5 : 1e-12) : spread(1e-3, 0.5));
        double slow = random.nextBoolean() ? minority : total - minority;
        boolean mayBlowUp = Math.min(slowAlpha, fastAlpha) < 0.5;
        Cycle longer = one.mean >= other.mean ? one : other;
        Cycle shorter = one.mean >= other.mean ? other : one;
        String paper = "carryingCapacity: " + capacity + "\n"
                + (strays() && edge() ? "contactInhibition: false\n" : "")
                + population("slow", slowRate, slowAlpha, slowSwitching, longer, slow)
                + population("fast", fastRate, fastAlpha, fastSwitching, shorter, Math.max(minority, total - slow));
        double end = (mayBlowUp ? spread(0.5, 5) : spread(5, strays() ? 20 : 100)) / fastRate;
        String time = "time: {end: " + end + "}\n";
        if (number >= VARYING) {
            return new RandomVariation(random, fastRate, end).varied(paper + time);
        }
        boolean isExtended = number % EXTENDED == EXTENDED - 1;
        if (!isExtended) {
            return paper + time;
        }
        RandomExtension extension = new RandomExtension(random, fastRate, end);
        return paper.replace("\nfast:", "\n" + extension.rates() + "fast:")
                + extension.rates()
                + extension.treatments()
                + time;
    }

    private String population(String name, double rate, double alpha, double switching, Cycle cycle, double start) {
        String delays = strays() && edge()
                ? steepPast(cycle.mean + 0.1 / rate, start)
                : "  kernel: {type: " + cycle.text + "}\n  history: {type: " + history(start, cycle.max) + "}\n";
        return name + ":\n  growthRate: " + rate + "\n  symmetricDivision: " + alpha + "\n  switchingRate: " + switching
                + "\n" + delays;
    }

    private double alpha() {
        return strays() && random.nextInt(3) == 0
                ? 0.5 * random.nextDouble()
                : edge() ? 0.5 : edge() ? 1 : 0.5 + 0.5 * random.nextDouble();
    }

    private double switching(double rate) {
        return edge() ? 0 : rate * (edge() && !strays() ? spread(10, 1000) : spread(0.01, 10));
    }

    private Cycle kernel(double mean) {
        double max = mean * (edge() ? spread(6, 60) : spread(1.1, 6));
        double min = random.nextInt(3) == 0 ? mean * random.nextDouble(0.1, 1.08) : 0;
        String cuts = (min > 0 ? ", min: " + min : "") + ", max: " + max;
        double shape = edge() ? spread(3000, 1e9) : spread(1, 3000);
        double gamma = random.nextInt(3) == 0 ? spread(0.2, 1) : shape;
        double from = edge() ? 0 : mean * random.nextDouble();
        return switch (random.nextInt(7)) {
            case 0 ->
                edge() ? new Cycle("discrete, delay: 0", 0, 0) : new Cycle("discrete, delay: " + mean, mean, mean);
            case 1 -> new Cycle("uniform, min: " + from + ", max: " + max, (from + max) / 2, max);
            case 2 ->
                random.nextBoolean()
                        ? uncutErlang(mean)
                        : new Cycle("erlang, shape: " + Math.rint(shape) + ", rate: " + shape / mean + cuts, mean, max);
            case 3 -> new Cycle("gamma, shape: " + gamma + ", rate: " + gamma / mean + cuts, mean, max);
            case 4 -> {
                double sigma = spread(edge() ? 1e-5 : 0.03, 1.5);
                yield new Cycle("lognormal, mu: " + StrictMath.log(mean) + ", sigma: " + sigma + cuts, mean, max);
            }
            case 5 -> new Cycle("hypoexponential, rates: " + phases(mean) + cuts, mean, max);
            default -> new Cycle(table(from, max, 1, true), (from + max) / 2, max);
        };
    }

    /** The solver has a closed form for these, up to 64 phases. */
    private Cycle uncutErlang(double mean) {
        double shape = Math.rint(spread(1, 80));
        double max = mean * (1 + 10 / Math.sqrt(shape) + 42 / shape);
        return new Cycle("erlang, shape: " + shape + ", rate: " + shape / mean + ", max: " + max, mean, max);
    }

    private List<Double> phases(double mean) {
        List<Double> rates = new ArrayList<>(List.of(2 / mean));
        for (int more = random.nextInt(4); more > 0; more--) {
            rates.add((edge() ? 4 : spread(4, 400)) / mean);
        }
        return rates;
    }

    private String history(double value, double reach) {
        int kind = reach == 0 ? 0 : random.nextInt(4);
        double rate = spread(0.1, 30) / reach;
        return switch (kind) {
            case 0 -> "constant, value: " + value;
            case 1 -> table(-reach * (edge() ? 1 : 1.2), 0, value, false);
            default -> "exponential, value: " + value + ", rate: " + (strays() && kind == 2 ? -rate / 4 : rate);
        };
    }

    /** A history that falls so steeply that the births come from far out in the kernel's tail. */
    private String steepPast(double mean, double births) {
        double shape = spread(10, 60);
        double share = random.nextDouble(0.4, 0.7);
        return "  kernel: {type: gamma, shape: " + shape + ", rate: " + shape / mean + ", max: "
                + 3 * mean / (1 - share) + "}\n  history: {type: exponential, value: "
                + births * StrictMath.pow(1 - share, shape) + ", rate: " + -share * shape / mean + "}\n";
    }

    /** Rows that crowd towards the last, none higher than it. A kernel may touch zero, and a history may jump. */
    private String table(double from, double to, double last, boolean isKernel) {
        StringJoiner points = new StringJoiner(", ", "tabulated, points: [", "]");
        double left = to - from;
        for (int rows = random.nextInt(1, 5); rows > 0; rows--) {
            double height = isKernel && edge() ? 0 : last * random.nextDouble(0.05, 1);
            points.add("[" + (left == to - from ? from : to - left) + ", " + height + "]");
            if (!isKernel && left < to - from && edge()) {
                points.add("[" + (to - left) + ", " + last * random.nextDouble() + "]");
            }
            left *= spread(0.05, 0.9);
        }
        if (!isKernel && edge()) {
            points.add("[" + to + ", " + last * random.nextDouble() + "]");
        }
        return points.add("[" + to + ", " + last + "]").toString();
    }

    private boolean edge() {
        return chance(EDGE_CHANCE);
    }

    private boolean strays() {
        return number < VARYING && number % STRAYING == STRAYING - 1;
    }
}
