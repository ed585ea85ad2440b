package org.prolifera.model;

import java.util.Map;

/**
 * The slow or the fast cells.
 *
 * @param growthRate the paper's r
 * @param symmetricDivision the paper's α: the share of daughters that keep their parent's state
 * @param switchingRate the paper's β: the rate at which these cells are induced to switch
 * @param kernel the distribution of cell-cycle durations
 * @param history the density up to time zero
 */
public record Population(
        double growthRate, double symmetricDivision, double switchingRate, Kernel kernel, History history) {
    /** Refuses values that mean nothing with a {@link ParameterException}. */
    public Population {
        Require.nonNegative("growthRate", growthRate);
        Require.that(
                symmetricDivision >= 0 && symmetricDivision <= 1,
                "symmetricDivision",
                "from 0 to 1",
                symmetricDivision);
        Require.nonNegative("switchingRate", switchingRate);
        history.requireReach(kernel.max());
    }

    /** The net gain to this population for each of its cells that is ready to divide: (2α − 1) r. */
    public double renewalRate() {
        return (2 * symmetricDivision - 1) * growthRate;
    }

    /** The gain to the other population for each cell of this one that is ready to divide: 2 (1 − α) r. */
    public double crossoverRate() {
        return 2 * (1 - symmetricDivision) * growthRate;
    }

    /** A copy with another growth rate. */
    public Population withGrowthRate(double value) {
        return new Population(value, symmetricDivision, switchingRate, kernel, history);
    }

    /** A copy with another α. */
    public Population withSymmetricDivision(double value) {
        return new Population(growthRate, value, switchingRate, kernel, history);
    }

    /** A copy with another switching rate. */
    public Population withSwitchingRate(double value) {
        return new Population(growthRate, symmetricDivision, value, kernel, history);
    }

    /** A copy with another kernel. */
    public Population withKernel(Kernel value) {
        return new Population(growthRate, symmetricDivision, switchingRate, value, history);
    }

    /** A copy with another history. */
    public Population withHistory(History value) {
        return new Population(growthRate, symmetricDivision, switchingRate, kernel, value);
    }

    Population inUnits(double rate, double density) {
        return new Population(
                growthRate / rate,
                symmetricDivision,
                switchingRate / rate,
                kernel.stretched(rate),
                history.scaled(rate, 1 / density));
    }

    Map<String, String> parameters() {
        return new Keys()
                .with("growthRate", growthRate)
                .with("symmetricDivision", symmetricDivision)
                .with("switchingRate", switchingRate)
                .under("kernel", kernel.parameters())
                .under("history", history.parameters())
                .map();
    }
}
