package org.prolifera.verify.check;

import org.prolifera.model.History;
import org.prolifera.model.Model;
import org.prolifera.stability.Jacobian;
import org.prolifera.verify.independent.Modes;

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
        return Math.max(
                Math.abs(switching(model)),
                Math.max(model.slow().growthRate(), model.fast().growthRate()));
    }

    /** Which case of Proposition 7's proof a model falls under. */
    public static int proofCase(Model model) {
        return 2 + (int) Math.signum(caseNumber(model));
    }

    private static double caseNumber(Model model) {
        return 2 * (model.slow().symmetricDivision() + model.fast().symmetricDivision()) - 3;
    }

    /** The model with the histories of the pure mode that grows at a real root, of a given total at time zero. */
    static Model seededWithMode(Model model, Modes modes, double rate, double total) {
        Jacobian kappa = kappas(model);
        double slow = modes.transform(0, rate);
        double fast = modes.transform(1, rate);
        // Each row of M − λI gives the null vector, or nothing; their sum serves whichever does.
        double slowPart = kappa.slowFast() * fast + Math.abs(rate - kappa.fastFast() * fast);
        double fastPart = kappa.fastSlow() * slow + Math.abs(rate - kappa.slowSlow() * slow);
        double share = slowPart + fastPart > 0 ? slowPart / (slowPart + fastPart) : 0.5;
        return model.withHistories(
                History.exponential(share * total, rate), History.exponential((1 - share) * total, rate));
    }
}
