package org.prolifera.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.prolifera.numeric.Grid;
import org.prolifera.text.Digest;
import org.prolifera.text.Numbers;

/** A drug's level through time: the last amount given, or with a half-life the sum of what is left of each dose. Immutable. */
public final class Drug {
    /** The most doses that one drug may have. */
    public static final int MOST_DOSES = 20_000;

    private final String name;
    private final double halfLife;
    private final double absorptionHalfLife;
    private final double[] times;
    private final double[] amounts;

    /** The rates that the two half-lives give. */
    private final double elimination;

    private final double absorption;

    /** The level, and what is still to be absorbed, just after each dose. Carrying these keeps the cost linear. */
    private final double[] levels;

    private final double[] unabsorbed;

    /**
     * Refuses values that mean nothing with a {@link ParameterException}.
     *
     * @param name stands for its level in formulas
     * @param doses pairs of a time and an amount, in any order
     * @param halfLife infinite for a level that is held until the next dose replaces it
     * @param absorptionHalfLife zero for a dose that counts at once
     */
    public Drug(String name, List<double[]> doses, double halfLife, double absorptionHalfLife) {
        this.name = name;
        this.halfLife = Require.that(halfLife > 0, "halfLife", "positive", halfLife);
        this.absorptionHalfLife = Require.nonNegative("absorptionHalfLife", absorptionHalfLife);
        elimination = Math.log(2) / halfLife;
        absorption = Math.log(2) / absorptionHalfLife;
        if (isHeld() && absorptionHalfLife > 0) {
            throw new ParameterException("absorptionHalfLife", "needs a halfLife too");
        }
        Require.that(
                doses.size() <= MOST_DOSES, "doses", "within the limit of " + MOST_DOSES + " in number", doses.size());
        List<double[]> sorted = new ArrayList<>(doses);
        for (int k = 0; k < sorted.size(); k++) {
            double[] dose = sorted.get(k);
            if (!(dose[0] >= 0 && dose[1] >= 0 && Double.isFinite(dose[0] + dose[1]))) {
                Require.nonNegative("doses." + (k + 1) + ".time", dose[0]);
                Require.nonNegative("doses." + (k + 1) + ".amount", dose[1]);
            }
        }
        sorted.sort(Comparator.comparingDouble(dose -> dose[0]));
        times = sorted.stream().mapToDouble(dose -> dose[0] + 0.0).toArray();
        amounts = sorted.stream().mapToDouble(dose -> dose[1] + 0.0).toArray();
        levels = new double[times.length];
        unabsorbed = new double[times.length];
        for (int k = 0; k < times.length; k++) {
            if (isHeld() && k > 0 && times[k] == times[k - 1]) {
                throw new ParameterException(
                        "doses",
                        "has two levels at t = " + Numbers.exact(times[k])
                                + "; without a halfLife, each amount replaces the one before");
            }
            levels[k] = (isHeld() ? 0 : after(k - 1, times[k])) + (absorptionHalfLife > 0 ? 0 : amounts[k]);
            if (absorptionHalfLife > 0) {
                double left = k == 0 ? 0 : unabsorbed[k - 1] * Math.exp(-absorption * (times[k] - times[k - 1]));
                unabsorbed[k] = amounts[k] + left;
            }
        }
    }

    private boolean isHeld() {
        return Double.isInfinite(halfLife);
    }

    /** What formulas call its level. */
    public String name() {
        return name;
    }

    /** Infinite for a level that is held. */
    public double halfLife() {
        return halfLife;
    }

    /** Zero for a dose that counts at once. */
    public double absorptionHalfLife() {
        return absorptionHalfLife;
    }

    /** Pairs of a time and an amount, in order of time. */
    public List<double[]> doses() {
        return IntStream.range(0, times.length)
                .mapToObj(k -> new double[] {times[k], amounts[k]})
                .toList();
    }

    /** At the time of a dose, the level after it. */
    public double level(double time) {
        return after(lastDose(time), time);
    }

    /** The index of the last dose at or before a time, or −1. */
    int lastDose(double time) {
        return Grid.lastUpTo(times, time);
    }

    /** The level if no dose followed this one. */
    double after(int dose, double time) {
        if (dose < 0 || isHeld()) {
            return dose < 0 ? 0 : levels[dose];
        }
        double elapsed = Math.max(0, time - times[dose]);
        double level = levels[dose] * Math.exp(-elimination * elapsed);
        if (absorptionHalfLife == 0) {
            return level;
        }
        // Bateman's function, in a form that keeps its digits as the two rates meet.
        double gap = Math.abs(absorption - elimination);
        double fading = Math.exp(-Math.min(absorption, elimination) * elapsed);
        return level
                + unabsorbed[dose] * absorption * fading * (gap == 0 ? elapsed : -Math.expm1(-gap * elapsed) / gap);
    }

    Drug inUnits(double perTime) {
        List<double[]> doses = doses();
        doses.forEach(dose -> dose[0] *= perTime);
        return new Drug(name, doses, halfLife * perTime, absorptionHalfLife * perTime);
    }

    Map<String, String> inputs() {
        StringBuilder doses = new StringBuilder();
        doses().forEach(dose -> doses.append(Numbers.exact(dose[0]) + "," + Numbers.exact(dose[1]) + "\n"));
        Keys keys = new Keys().with("doses", times.length).with("digest", Digest.of(doses.toString()));
        return (isHeld() ? keys : keys.with("halfLife", halfLife).with("absorptionHalfLife", absorptionHalfLife)).map();
    }
}
