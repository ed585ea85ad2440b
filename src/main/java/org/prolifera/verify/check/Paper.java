package org.prolifera.verify.check;

import java.util.function.ToDoubleFunction;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.stability.Jacobian;

/** The paper's formulas, copied from its text on purpose: they must not share code with what they check. */
public final class Paper {
    private Paper() {}

    /** The paper's κ₁ to κ₄, laid out as the births of a Jacobian. */
    static Jacobian kappas(Model model) {
        double slowAlpha = model.slow().symmetricDivision();
        double fastAlpha = model.fast().symmetricDivision();
        double slowRate = model.slow().growthRate();
        double fastRate = model.fast().growthRate();
        return new Jacobian(
                (2 * slowAlpha - 1) * slowRate,
                2 * (1 - fastAlpha) * fastRate,
                2 * (1 - slowAlpha) * slowRate,
                (2 * fastAlpha - 1) * fastRate);
    }

    /** Theorem 4's L for histories of norm at most M = K. */
    static double lipschitzConstant(Model model) {
        Jacobian kappa = kappas(model);
        return 5 * (Math.hypot(kappa.slowSlow(), kappa.fastSlow()) + Math.hypot(kappa.slowFast(), kappa.fastFast()))
                + 2 * Math.sqrt(2) * Math.abs(switching(model));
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
        return 2
                + (int) Math.signum(
                        2 * (model.slow().symmetricDivision() + model.fast().symmetricDivision()) - 3);
    }
}
