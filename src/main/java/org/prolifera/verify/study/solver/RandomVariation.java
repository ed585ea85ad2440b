package org.prolifera.verify.study.solver;

import java.util.SplittableRandom;

/** Gives a random scenario formulas for some of its rates, and a drug. Each formula keeps to its range, and no crowding is negative below K. */
record RandomVariation(SplittableRandom random, double unit, double end) implements Draws {
    /** Takes a scenario whose populations have a line for each key, and no death. */
    String varied(String scenario) {
        StringBuilder text = new StringBuilder();
        for (String line : scenario.lines().toList()) {
            String[] pair = line.split(": ", 2);
            boolean isRate = line.matches("  \\w+(Rate|Division): .*") && random.nextInt(3) == 0;
            if (isRate) {
                String formula = (line.contains("Rate") ? pair[1] + " * " : "1 - 0.5 * ") + share();
                text.append(pair[0] + ": '" + formula + "'\n");
            } else {
                text.append(line + "\n");
            }
            if (line.matches("(slow|fast):")) {
                text.append(random.nextBoolean() ? "  deathRate: " + rate(0.01, 2) + "\n" : "");
                text.append(random.nextInt(3) == 0 ? "  spontaneousSwitchingRate: " + rate(1e-3, 2) + "\n" : "");
                text.append(pick(
                        "",
                        "",
                        "  crowding: 1 - (P / K)^" + spread(0.2, 3) + "\n",
                        "  crowding: log(K / P)\n",
                        "  crowding: max(0, 1 - (S + 1.2 * F) / K)\n"));
            }
        }
        return text + "switchingRestartsCycle: " + random.nextBoolean() + "\n" + drug()
                + "treatments: [{name: window, start: " + end * random.nextDouble(0.7) + ", duration: "
                + end * spread(0.01, 0.4) + ", fast: {deathRate: " + rate(0.1, 1) + "}}]\n";
    }

    /** A formula, in quotes, whose largest value lies between two multiples of the unit. */
    private String rate(double low, double high) {
        return "'" + unit * spread(low, high) + " * " + share() + "'";
    }

    /** A formula that stays from 0 to 1. */
    private String share() {
        double time = end * random.nextDouble();
        return pick(
                "(1 + sin(t / " + end * spread(0.01, 0.5) + ")) / 2",
                "exp(-((t - " + time + ") / " + end * spread(0.003, 0.3) + ")^2)",
                "min(1, t / " + time + ")",
                "hill(level, 1, " + spread(1, 4) + ")",
                "min(1, level)",
                "S / P",
                "hill(P, " + spread(0.05, 1) + " * K, " + spread(1, 8) + ")",
                "max(0, 1 - 2 * F / K)");
    }

    private String drug() {
        double halfLife = end * spread(0.003, 0.3);
        return "drugs: [{name: level, "
                + pick(
                        "",
                        "halfLife: " + halfLife + ", ",
                        "halfLife: " + halfLife + ", absorptionHalfLife: "
                                + halfLife * (random.nextBoolean() ? 1 : spread(0.05, 3)) + ", ")
                + pick(
                        "doses: [[" + end * random.nextDouble() + ", 3], [0, 0.5], [" + end * random.nextDouble()
                                + ", 0]]",
                        "start: " + end * random.nextDouble(0.5) + ", every: " + end * spread(0.02, 0.3)
                                + ", times: 5, amount: 2")
                + "}]\n";
    }
}
