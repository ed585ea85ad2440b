package org.prolifera.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The slow or the fast cells.
 *
 * @param growthRate the paper's r
 * @param symmetricDivision the paper's α: the share of daughters that keep their parent's state
 * @param switchingRate the paper's β: the rate at which these cells are induced to switch
 * @param kernel the distribution of cell-cycle durations
 * @param history the density up to time zero
 * @param spontaneousSwitchingRate γ: the rate at which these cells switch unprompted
 * @param deathRate δ: the rate at which these cells die
 * @param formulas by the key of a rate, or {@code crowding}: what replaces it from time 0 on. They may use t, S, F, P, K, pi and the model's drugs. The number of such a rate holds before time 0.
 */
public record Population(
        double growthRate,
        double symmetricDivision,
        double switchingRate,
        Kernel kernel,
        History history,
        double spontaneousSwitchingRate,
        double deathRate,
        Map<String, Formula> formulas) {
    /** The key of the factor on the births from these cells, which is 1 − P/K unless it has a formula. */
    public static final String CROWDING = "crowding";

    /** Stands for the slow cells of a model that has only one kind. */
    public static final Population NONE = new Population(0, 1, 0, Kernel.discrete(0), History.constant(0));

    /** Refuses values that mean nothing with a {@link ParameterException}. */
    public Population {
        Rate.GROWTH.require(growthRate);
        Rate.SYMMETRIC_DIVISION.require(symmetricDivision);
        Rate.SWITCHING.require(switchingRate);
        Rate.SPONTANEOUS_SWITCHING.require(spontaneousSwitchingRate);
        Rate.DEATH.require(deathRate);
        history.requireReach(kernel.max());
        formulas = checked(formulas, List.of(""));
    }

    /** Cells whose rates are constant. */
    public Population(
            double growthRate,
            double symmetricDivision,
            double switchingRate,
            Kernel kernel,
            History history,
            double spontaneousSwitchingRate,
            double deathRate) {
        this(
                growthRate,
                symmetricDivision,
                switchingRate,
                kernel,
                history,
                spontaneousSwitchingRate,
                deathRate,
                Map.of());
    }

    /** Takes what may stand before a key. */
    static Map<String, Formula> checked(Map<String, Formula> formulas, List<String> prefixes) {
        for (String path : formulas.keySet()) {
            if (prefixes.stream()
                    .noneMatch(prefix -> path.equals(prefix + CROWDING)
                            || Arrays.stream(Rate.values()).anyMatch(rate -> path.equals(prefix + rate.key())))) {
                throw new ParameterException(path, "is no rate, so it cannot have a formula that varies");
            }
        }
        return formulas.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(formulas));
    }

    /** Cells as the paper has them, which neither die nor switch unprompted. */
    public Population(
            double growthRate, double symmetricDivision, double switchingRate, Kernel kernel, History history) {
        this(growthRate, symmetricDivision, switchingRate, kernel, history, 0, 0);
    }

    /** The population with a value for each rate. */
    public static Population of(ToDoubleFunction<Rate> rates, Kernel kernel, History history) {
        return of(rates, kernel, history, Map.of());
    }

    private static Population of(
            ToDoubleFunction<Rate> rates, Kernel kernel, History history, Map<String, Formula> formulas) {
        return new Population(
                rates.applyAsDouble(Rate.GROWTH),
                rates.applyAsDouble(Rate.SYMMETRIC_DIVISION),
                rates.applyAsDouble(Rate.SWITCHING),
                kernel,
                history,
                rates.applyAsDouble(Rate.SPONTANEOUS_SWITCHING),
                rates.applyAsDouble(Rate.DEATH),
                formulas);
    }

    /** A copy with another value of one rate, which is then constant. */
    public Population with(Rate changed, double value) {
        return with(Map.of(changed, value), Map.of());
    }

    /** A copy with these formulas in place of its own. */
    public Population withFormulas(Map<String, Formula> others) {
        return of(rate -> rate.of(this), kernel, history, others);
    }

    /** The net gain to this population for each of its cells that is ready to divide: (2α − 1) r. */
    public double renewalRate() {
        return (2 * symmetricDivision - 1) * growthRate;
    }

    /** The gain to the other population for each cell of this one that is ready to divide: 2 (1 − α) r. */
    public double crossoverRate() {
        return 2 * (1 - symmetricDivision) * growthRate;
    }

    /** The rate at which a cell leaves this population by itself, dead or switched: δ + γ. */
    public double departureRate() {
        return deathRate + spontaneousSwitchingRate;
    }

    /** A copy with another growth rate. */
    public Population withGrowthRate(double value) {
        return with(Rate.GROWTH, value);
    }

    /** A copy with another α. */
    public Population withSymmetricDivision(double value) {
        return with(Rate.SYMMETRIC_DIVISION, value);
    }

    /** A copy with another switching rate. */
    public Population withSwitchingRate(double value) {
        return with(Rate.SWITCHING, value);
    }

    /** A copy with another kernel. */
    public Population withKernel(Kernel value) {
        return of(rate -> rate.of(this), value, history, formulas);
    }

    /** A copy with another history. */
    public Population withHistory(History value) {
        return of(rate -> rate.of(this), kernel, value, formulas);
    }

    Population with(Map<Rate, Double> changes, Map<String, Formula> more) {
        Map<String, Formula> all = new HashMap<>(formulas);
        changes.keySet().forEach(rate -> all.remove(rate.key()));
        all.putAll(more);
        return of(rate -> changes.getOrDefault(rate, rate.of(this)), kernel, history, all);
    }

    boolean isExtended() {
        return departureRate() > 0 || !formulas.isEmpty();
    }

    Population inUnits(double perTime, double density) {
        return of(
                rate -> rate.of(this) / (rate.isShare() ? 1 : perTime),
                kernel.stretched(perTime),
                history.scaled(perTime, 1 / density),
                inUnits(formulas, perTime, density));
    }

    static Map<String, Formula> inUnits(Map<String, Formula> formulas, double perTime, double density) {
        Map<String, Formula> factors = Map.of("perTime", Formula.of(perTime), "density", Formula.of(density));
        Map<String, Formula> units = new HashMap<>();
        units.put("t", Formula.parse("t / perTime").with(factors));
        for (String name : List.of("S", "F", "P", "K")) {
            units.put(name, Formula.parse(name + " * density").with(factors));
        }
        Map<String, Formula> scaled = new HashMap<>();
        formulas.forEach((key, formula) -> {
            Formula unit = Formula.of(key.endsWith("Rate") ? perTime : 1);
            scaled.put(key, Formula.parse("rate / unit").with(Map.of("rate", formula.with(units), "unit", unit)));
        });
        return scaled;
    }

    @Override
    public String toString() {
        return "Population[growthRate=" + growthRate + ", symmetricDivision=" + symmetricDivision + ", switchingRate="
                + switchingRate + ", kernel=" + kernel + ", history=" + history + ", spontaneousSwitchingRate="
                + spontaneousSwitchingRate + ", deathRate=" + deathRate
                + (formulas.isEmpty() ? "" : ", formulas=" + formulas) + "]";
    }
}
