package org.prolifera.verify.check;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.prolifera.model.History;
import org.prolifera.model.Model;
import org.prolifera.stability.Jacobian;
import org.prolifera.stability.Root;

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

    /** |G(λ)| over the sum of its terms' sizes, at a root given per time unit. */
    static double residual(Model model, Root root, KernelRule slowRule, KernelRule fastRule) {
        double fastRate = model.fast().growthRate();
        double r = model.slow().growthRate() / fastRate;
        Complex rate = new Complex(root.real(), root.imaginary());
        Complex lambda = rate.divide(fastRate);
        Complex slow = slowRule.laplace(rate);
        Complex fast = fastRule.laplace(rate);
        List<Complex> terms = List.of(
                lambda.multiply(lambda),
                lambda.multiply(slow).multiply(-(2 * model.slow().symmetricDivision() - 1) * r),
                lambda.multiply(fast).multiply(-(2 * model.fast().symmetricDivision() - 1)),
                slow.multiply(fast).multiply(caseNumber(model) * r));
        return terms.stream().reduce(Complex.ZERO, Complex::add).norm()
                / terms.stream().mapToDouble(Complex::norm).sum();
    }

    /** The model with the histories of the pure mode that grows at a real root, of a given total at time zero. */
    static Model seededWithMode(Model model, double rate, double total) {
        Jacobian kappa = kappas(model);
        double slow = KernelRule.laplace(model.slow().kernel(), rate);
        double fast = KernelRule.laplace(model.fast().kernel(), rate);
        // Each row of M − λI gives the null vector, or nothing; their sum serves whichever does.
        double slowPart = kappa.slowFast() * fast + Math.abs(rate - kappa.fastFast() * fast);
        double fastPart = kappa.fastSlow() * slow + Math.abs(rate - kappa.slowSlow() * slow);
        double share = slowPart + fastPart > 0 ? slowPart / (slowPart + fastPart) : 0.5;
        return model.withHistories(
                History.exponential(share * total, rate), History.exponential((1 - share) * total, rate));
    }
}
