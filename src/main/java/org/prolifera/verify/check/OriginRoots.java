package org.prolifera.verify.check;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.stability.Root;
import org.prolifera.stability.SpectrumException;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Status;

/** Propositions 6 and 7: the roots found at the origin, put into G as the paper writes it. */
final class OriginRoots {
    static final Check POSITIVE_ROOT = Check.of(
            "origin-root",
            "The dominant root is positive and solves G",
            OriginRoots::positiveRoot,
            Hypothesis.POSITIVE_RATES,
            Hypothesis.SELF_RENEWAL);

    static final Check COUNT = Check.of(
            "root-count", "The winding number equals the roots located", OriginRoots::count, Hypothesis.POSITIVE_RATES);

    /** Each quadrature is good to about 1e-13 of a kernel's mass, and a transform may be a small part of that mass. */
    private static final double RESIDUAL = 1e-10;

    /** Complex roots are polished by Newton's method, which gains only half the digits at a double root. */
    private static final double LOCATED = 1e-7;

    private OriginRoots() {}

    private static Reading positiveRoot(Trial trial) {
        Model model = trial.model();
        Root root = trial.dominantRoot();
        if (!(root.real() > 0)) {
            return Reading.unmeasured(Status.FAILED, "no positive root was found");
        }
        return Reading.atMost(
                residuals(model, root.real(), root.real()).applyAsDouble(root),
                RESIDUAL,
                "λ = " + Numbers.rounded(root.real() / model.fast().growthRate(), 6) + ", in the paper's case "
                        + Paper.proofCase(model));
    }

    private static Reading count(Trial trial) {
        int winding;
        List<Root> roots;
        try {
            winding = trial.contour().windingNumber();
            roots = trial.unstableRoots();
        } catch (SpectrumException e) {
            throw new Undecidable("the roots cannot all be found", e);
        }
        if (roots.isEmpty()) {
            return Reading.unmeasured(Status.FAILED, "no root was located; the winding number is " + winding);
        }
        double modulus = roots.stream()
                .mapToDouble(root -> Math.hypot(root.real(), root.imaginary()))
                .max()
                .orElseThrow();
        ToDoubleFunction<Root> residual =
                residuals(trial.model(), modulus, roots.get(roots.size() - 1).real());
        long located = roots.stream()
                .filter(root -> residual.applyAsDouble(root) <= LOCATED)
                .count();
        return Reading.atMost(
                (double) Math.abs(winding - located),
                0,
                "winding number " + winding + "; " + Numbers.count(located, "root") + " located and confirmed in G");
    }

    private static ToDoubleFunction<Root> residuals(Model model, double modulus, double decay) {
        KernelRule slow = KernelRule.forExponentials(model.slow().kernel(), modulus, decay);
        KernelRule fast = KernelRule.forExponentials(model.fast().kernel(), modulus, decay);
        return root -> Paper.residual(model, root, slow, fast);
    }
}
