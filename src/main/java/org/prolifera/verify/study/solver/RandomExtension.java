package org.prolifera.verify.study.solver;

import java.util.List;
import java.util.SplittableRandom;
import org.prolifera.model.Rate;

/** Adds death, spontaneous switching and treatments to a random scenario whose typical rate is the unit, with each hazard given a fair chance. */
record RandomExtension(SplittableRandom random, double unit, double end) implements Draws {
    /** Lines for one population. */
    String rates() {
        return (chance(0.5) ? "  deathRate: " + unit * spread(1e-3, 2) + "\n" : "")
                + (chance(0.5) ? "  spontaneousSwitchingRate: " + unit * spread(1e-4, 10) + "\n" : "");
    }

    String treatments() {
        if (chance(0.25)) {
            return "";
        }
        double start = chance(0.2) ? 0 : end * random.nextDouble(0.7);
        double duration = end * (chance(0.2) ? spread(1e-6, 1e-3) : spread(0.01, 0.4));
        double every = chance(0.2) ? duration : duration + end * spread(0.01, 0.3);
        int times = chance(0.4) ? 1 : random.nextInt(2, 6);
        double kill = chance(0.15) ? 30.0 / times : spread(0.05, 5);
        String first = "treatments:\n  - {name: kill, start: " + start + ", duration: " + duration + ", every: " + every
                + ", times: " + times + ", fast: {deathRate: " + kill / duration + "}"
                + (chance(0.5) ? ", slow: {deathRate: " + kill * spread(0.1, 1) / duration + "}" : "") + "}\n";
        if (chance(0.5)) {
            return first;
        }
        // It may overlap the first, since it sets other rates, or open where that one closes, give or take a rounding.
        double later = chance(0.4)
                ? (start + duration) * (1 + random.nextInt(-2, 3) * Math.ulp(1.0))
                : end * random.nextDouble(0.8);
        return first + "  - {name: other, start: " + later + ", duration: " + end * spread(0.02, 1) + ", slow: {"
                + setting() + "}, fast: {" + setting() + "}}\n";
    }

    private String setting() {
        Rate rate = List.of(Rate.GROWTH, Rate.SYMMETRIC_DIVISION, Rate.SWITCHING, Rate.SPONTANEOUS_SWITCHING)
                .get(random.nextInt(4));
        return rate.key() + ": "
                + (rate.isShare()
                        ? random.nextDouble(0.5, 1)
                        : chance(0.2) ? 0 : unit * spread(0.03, rate == Rate.GROWTH ? 2 : 10));
    }
}
