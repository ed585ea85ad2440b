package org.prolifera.verify.independent;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * One population's rates at one time: the paper's r, α and β, and then γ and δ.
 *
 * @param crowding what a formula for it gives; NaN for the model's own
 */
public record Rates(
        double growth, double symmetric, double induced, double spontaneous, double death, double crowding) {
    static final Rates NONE = new Rates(0, 0, 0, 0, 0, Double.NaN);

    static final List<String> KEYS = List.of(
            "growthRate", "symmetricDivision", "switchingRate", "spontaneousSwitchingRate", "deathRate", "crowding");

    /** Takes a function of each key and its present value. */
    Rates overriddenBy(ToDoubleBiFunction<String, Double> values) {
        double[] all = all();
        Arrays.setAll(all, i -> values.applyAsDouble(KEYS.get(i), all[i]));
        return of(all);
    }

    /** In the order of the keys. */
    double[] all() {
        return new double[] {growth, symmetric, induced, spontaneous, death, crowding};
    }

    static Rates of(double[] all) {
        return new Rates(all[0], all[1], all[2], all[3], all[4], all[5]);
    }

    /** A division makes two daughters and removes their parent. */
    double ownBirths() {
        return growth * (2 * symmetric - 1);
    }

    double otherBirths() {
        return growth * 2 * (1 - symmetric);
    }
}
