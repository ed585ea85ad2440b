package org.prolifera.verify.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.stability.SpectrumException;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.Modes;

/** Propositions 6 and 7: the roots found at the origin, against G as other code builds it from the file. */
public final class OriginRoots {
    static final Check POSITIVE_ROOT = Check.of(
                    "origin-root", "The dominant root is positive and solves G", OriginRoots::positiveRoot)
            .ofPapersRates(Hypothesis.POSITIVE_RATES, Hypothesis.SELF_RENEWAL);

    static final Check RIGHTMOST = Check.of(
            "dominant-root",
            "The dominant root is a root, and none lies to its right",
            withSpectrum(tested -> rightmost(tested.modes(), tested.dominantRoot())));

    static final Check COUNT =
            Check.of("root-count", "The winding number equals the roots located", withSpectrum(OriginRoots::count));

    /** Each quadrature is good to about 1e-13 of a kernel's mass, and a transform may be a small part of that mass. */
    private static final double RESIDUAL = 1e-10;

    /** Complex roots are polished by Newton's method, which gains only half the digits at a double root. */
    private static final double LOCATED = 1e-7;

    /** The manual counts a real part below this share of the fastest birth rate as zero. */
    private static final double ZERO = 1e-10;

    /** Roots are counted this far to each side of the dominant one, as a share of it: ten times {@link #LOCATED}. */
    private static final double GAP = 1e-6;

    private OriginRoots() {}

    private static Function<ScenarioUnderTest, Measurement> withSpectrum(
            Function<ScenarioUnderTest, Measurement> measure) {
        return tested -> Origin.obstacle(tested.model())
                .map(why -> Measurement.notApplicable("the origin has no spectrum, since " + why))
                .orElseGet(() -> measure.apply(tested));
    }

    private static Measurement positiveRoot(ScenarioUnderTest tested) {
        Model model = tested.model();
        Root root = tested.dominantRoot();
        if (!(root.real() > 0)) {
            return Measurement.failed("no positive root was found");
        }
        return Measurement.atMost(
                residuals(tested.modes(), List.of(root))[0],
                RESIDUAL,
                "λ = " + Numbers.rounded(root.real() / model.fast().growthRate(), 6) + ", in the paper's case "
                        + Paper.proofCase(model));
    }

    /** Counts what is wrong with a root that is said to be the dominant one. */
    public static Measurement rightmost(Modes modes, Root root) {
        if (!Double.isFinite(root.real() + root.imaginary())) {
            return Measurement.failed("the dominant root is not a number");
        }
        double gap = GAP * Math.abs(root.real()) + 2 * ZERO * modes.largestRate();
        int beyond = modes.rootsRightOf(root.real() + (gap > 0 ? gap : 1));
        boolean isRoot = residuals(modes, List.of(root))[0] <= LOCATED
                || (Math.abs(root.real()) + Math.abs(root.imaginary()) <= gap && modes.rootsRightOf(-gap) > beyond);
        return Measurement.atMost(
                Math.abs(beyond) + (isRoot ? 0 : 1),
                0,
                (isRoot ? "" : "it does not solve G; ") + Numbers.count(beyond, "root") + " to the right of "
                        + Numbers.rounded(root.real(), 6));
    }

    /** The number of roots in the right half-plane, by other code than the count under test. */
    public static int secondCount(Modes modes) {
        return modes.birthRate() == 0 ? 0 : modes.rootsRightOf(ZERO * modes.birthRate());
    }

    private static Measurement count(ScenarioUnderTest tested) {
        int counted = tested.origin().unstableRootCount();
        Modes modes = tested.modes();
        int second = secondCount(modes);
        long worst = Math.abs(counted - second);
        String detail = "counted " + counted + ", and " + second + " by a second method; ";
        try {
            int winding = tested.contour().windingNumber();
            List<Root> roots = tested.unstableRoots();
            long located = Arrays.stream(residuals(modes, roots))
                    .filter(residual -> residual <= LOCATED)
                    .count();
            worst = LongStream.of(counted, winding, located, roots.size())
                    .map(count -> Math.abs(count - second))
                    .max()
                    .orElseThrow();
            detail += "winding number " + winding + "; " + located + " located and confirmed in G";
        } catch (SpectrumException tooManyToLocate) {
            detail += "too many to locate, so the two counts alone are compared";
        }
        return Measurement.atMost((double) worst, 0, detail);
    }

    private static double[] residuals(Modes modes, List<Root> roots) {
        return modes.residuals(
                roots.stream().mapToDouble(Root::real).toArray(),
                roots.stream().mapToDouble(Root::imaginary).toArray());
    }
}
