package org.prolifera.verify.study.solver;

import java.util.SplittableRandom;

/** Writes scenario files in the short form: formulas, doubling times, means, balanced histories, lists and rules. */
record RandomShorthand(SplittableRandom random) implements Draws {

    String text() {
        // The fast cells' doubling time sets the unit of time.
        double doubling = spread(1e-2, 1e3);
        boolean hasSlow = random.nextInt(4) > 0;
        double end = doubling * spread(5, 25);
        return "parameters: {K: " + spread(1, 1e9) + ", k: " + spread(1e-3, 0.3) + ", T: " + doubling + ", dose: "
                + spread(0.1, 10)
                + ", effect: '"
                + pick(
                        "hill(dose, 1, " + spread(0.5, 4) + ")",
                        "1 - exp(-dose)",
                        "min(1, sqrt(dose) / 2, 2^-dose^-1 + .5)",
                        "max(-2^2, log(1 + dose)) / 3",
                        "dose / (1 + dose) * (3 - 1 - 1)")
                + "'}\n"
                + "carryingCapacity: K\n"
                + "switchingRestartsCycle: " + pick("true", "yes", "false") + "\n"
                + (hasSlow ? "slow:\n" + cells(spread(1, 5), "k * K / 10", true) : "")
                + "fast:\n" + cells(1, "k * K", hasSlow)
                + "treatments:\n  - {name: drug, " + schedule(end) + ", fast: {deathRate: " + spread(0.5, 4)
                + " * effect / T"
                + (hasSlow && random.nextBoolean() ? ", spontaneousSwitchingRate: effect / T / 10" : "") + "}}\n"
                + (random.nextBoolean()
                        ? ""
                        : "  - {name: other, " + schedule(end) + ", fast: {growthRate: (1 - effect / 2) / T / 2}}\n")
                + "time: {end: " + end + "}\n";
    }

    private String cells(double slower, String start, boolean maySwitch) {
        double mean = spread(0.2, 1) * slower;
        return "  " + pick("doublingTime: T * " + slower, "growthRate: 1 / T / " + slower) + "\n"
                + "  kernel: {type: " + pick("gamma", "lognormal") + ", mean: " + mean + " * T, sd: "
                + mean / pick(2.0, 3.0, spread(1.5, 30)) + " * T"
                + pick("", "", ", min: T / 20", ", max: " + 3 * mean + " * T") + "}\n"
                + "  history: {type: " + pick("balanced", "balanced", "constant") + ", value: " + start + "}\n"
                + pick("", "  deathRate: " + spread(0.01, 1) + " / T\n")
                + (maySwitch
                        ? pick("", "  spontaneousSwitchingRate: " + spread(1e-3, 1) + " / T\n")
                                + pick("", "  symmetricDivision: 1 - k\n")
                        : "");
    }

    private String schedule(double end) {
        if (random.nextBoolean()) {
            return "start: " + pick(0.0, end * random.nextDouble(0.3)) + ", adaptive: {every: " + spread(0.2, 3)
                    + " * T, stopBelow: " + random.nextDouble(0.3, 0.9) + ", resumeAbove: " + pick(1.0, 1.2) + "}";
        }
        double[] edges = random.doubles(4, 0, 1.2 * end).sorted().toArray();
        return "windows: [[" + pick(0.0, edges[0]) + ", " + edges[1] + "], [" + pick(edges[1], edges[2]) + ", "
                + edges[3] + " + T]]";
    }
}
