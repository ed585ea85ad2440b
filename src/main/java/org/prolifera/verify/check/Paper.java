package org.prolifera.verify.check;

import java.util.function.ToDoubleFunction;
import org.prolifera.model.Model;
import org.prolifera.model.Population;

/** The paper's formulas, copied from its text on purpose: they must not share code with what they check. */
public final class Paper {
    private Paper() {}

    /** Theorem 4's L for histories of norm at most M = K. */
    static double lipschitzConstant(Model model) {
        return 5 * (births(model.slow()) + births(model.fast())) + 2 * Math.sqrt(2) * Math.abs(switching(model));
    }

    /** The norm of those two of the paper's κ₁ to κ₄ that are births from these cells. */
    private static double births(Population cells) {
        double alpha = cells.symmetricDivision();
        return Math.hypot((2 * alpha - 1) * cells.growthRate(), 2 * (1 - alpha) * cells.growthRate());
    }

    /** β_S − β_F. */
    static double switching(Model model) {
        return model.slow().switchingRate() - model.fast().switchingRate();
    }

    /** The fastest rate in the model, which rates are measured against. */
    static double largestRate(Model model) {
        ToDoubleFunction<Population> turnover =
                cells -> cells.growthRate() + cells.deathRate() + cells.spontaneousSwitchingRate();
        double fastest = Math.max(turnover.applyAsDouble(model.slow()), turnover.applyAsDouble(model.fast()));
        return Math.max(Math.abs(switching(model)), fastest);
    }

    /** U, the longest delay. */
    static double reach(Model model) {
        return Math.max(model.slow().kernel().max(), model.fast().kernel().max());
    }

    /** Which case of Proposition 7's proof a model falls under. */
    public static int proofCase(Model model) {
        double alphas = model.slow().symmetricDivision() + model.fast().symmetricDivision();
        return 2 + (int) Math.signum(2 * alphas - 3);
    }
}
