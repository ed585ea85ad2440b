package org.prolifera.stability;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.model.Population;

/**
 * Small changes about a steady state. One that goes as e^(λt) needs λ to be an eigenvalue of M(λ) = C + B·diag(L(λ + δ)),
 * where L is each kernel's Laplace transform.
 *
 * @param present C: the derivatives with respect to the present densities
 * @param births B: those with respect to the delay integrals
 */
record Linearisation(Model model, Jacobian present, Jacobian births) {
    /** The paper's m. Its case 2 has a root at exactly zero, which is not unstable. */
    static final double MARGIN = 1e-10;

    /** In units of {@link #reach}. The further 5% keeps the edge clear of a root of exactly that size. */
    private static final Rectangle TO_THE_RIGHT = new Rectangle(MARGIN, 1.05, -1.05, 1.05);

    /** The other roots mirror these. It reaches just below the real axis, since roots lie on that. */
    private static final Rectangle UPPER_HALF = new Rectangle(MARGIN, 1.05, -0.0137, 1.05);

    private static final int MOST_STRIDES = 200;

    /** G below this share of its terms is zero, as far as transforms that are good to 1e-13 can tell. */
    private static final double CANCELLED = 1e-12;

    static Linearisation at(Model model, Equations equations, double slow, double fast) {
        double stride = model.carryingCapacity();
        double delayedSlow = slow == 0 ? 0 : slow * survival(model, model.slow(), 0);
        double delayedFast = fast == 0 ? 0 : fast * survival(model, model.fast(), 0);
        Jacobian present = Jacobian.present(equations, slow, fast, delayedSlow, delayedFast, stride);
        Jacobian births = Jacobian.delayed(equations, slow, fast, stride);
        if (!model.hasSlowCells()) {
            // Cells that do not exist cannot be perturbed, so their root is put left of the fast cells' dominant one.
            present = new Jacobian(-2 * (present.norm() + births.norm()), 0, 0, present.fastFast());
        }
        return new Linearisation(model, present, births);
    }

    /** L(λ + δ). At λ = 0 it is the share of cells that complete a cycle. */
    static double survival(Model model, Population cells, double lambda) {
        return LaplaceTransform.real(cells.kernel(), lambda + model.cycleLossRate(cells));
    }

    /** Whether the slow cells' past has any effect. */
    boolean slowCounts() {
        return births.slowSlow() != 0 || births.fastSlow() != 0;
    }

    boolean fastCounts() {
        return births.slowFast() != 0 || births.fastFast() != 0;
    }

    /** The delayed part of M at a real λ. To the right of that λ no entry is larger. */
    private Jacobian delayed(double lambda) {
        return births.scaledColumns(
                slowCounts() ? survival(model, model.slow(), lambda) : 0,
                fastCounts() ? survival(model, model.fast(), lambda) : 0);
    }

    Root dominantRoot() {
        if (births.norm() == 0) {
            return present.eigenvalues().get(0);
        }
        boolean isMonotone = births.least() >= 0 && present.slowFast() >= 0 && present.fastSlow() >= 0;
        return isMonotone ? new Root(perronRoot(), 0) : rightmostBySearch();
    }

    /** The Perron eigenvalue of M(λ) never rises with λ, so it meets λ once, even at a double root. */
    private double perronRoot() {
        UnivariateFunction excess = lambda -> {
            double value = present.plus(delayed(lambda)).perron() - lambda;
            return Double.isNaN(value) ? Double.MAX_VALUE : Math.min(value, Double.MAX_VALUE);
        };
        double atZero = excess.value(0);
        if (atZero == 0) {
            return 0;
        }
        // The eigenvalue at zero lies beyond the root, on whichever side that is.
        double far = 1.05 * atZero;
        if (atZero < 0) {
            far = Math.max(far, -firstStride());
            while (excess.value(far) < 0) {
                far *= 2;
            }
        }
        // The arctangent tames the values at which a transform overflows.
        double scale = 10 * Math.abs(atZero);
        UnivariateFunction tamed = lambda -> Math.atan(excess.value(lambda) / scale);
        return new BrentSolver(1e-15, 0, 0).solve(5000, tamed, Math.min(0, far), Math.max(0, far));
    }

    private double firstStride() {
        double cycle =
                Math.max(model.slow().kernel().mean(), model.fast().kernel().mean());
        return 0.1 / Math.max(1 / (present.norm() + births.norm()), cycle);
    }

    /** Moves a line leftwards until a root lies beyond it, and never so far at once that a host of them do. */
    private Root rightmostBySearch() {
        double shift = 0;
        double stride = firstStride();
        for (int i = 0; i < MOST_STRIDES; i++) {
            List<Root> roots = rootsRightOf(shift);
            if (!roots.isEmpty()) {
                Root root = roots.get(0);
                return Math.abs(root.real()) > MARGIN * births.norm()
                        ? root
                        : new Root(0, Math.abs(root.imaginary()) > 1e-6 * births.norm() ? root.imaginary() : 0);
            }
            double most = 3 * Math.max(delayed(shift).norm(), 10 * firstStride());
            while (!(delayed(shift - stride).norm() <= most)) {
                stride /= 2;
            }
            shift -= stride;
            stride *= 2;
        }
        throw new SpectrumException("the dominant root was not found within the work limit");
    }

    /** Needs no root but the count of them, which is far cheaper where a long delay has hundreds just left of the axis. */
    SteadyState.Kind kind() {
        if (births.norm() == 0) {
            return SteadyState.Kind.of(dominantRoot().real());
        }
        // G(0) is negative if an odd number of real roots are positive, however small they are.
        Jacobian past = delayed(0);
        Jacobian sizes = present.magnitudes().plus(past.magnitudes());
        double atZero = present.plus(past).determinant()
                / (sizes.slowSlow() * sizes.fastFast() + sizes.slowFast() * sizes.fastSlow() + Double.MIN_NORMAL);
        return atZero < -CANCELLED || unstableRootCount() > 0
                ? SteadyState.Kind.UNSTABLE
                : atZero > CANCELLED ? SteadyState.Kind.STABLE : SteadyState.Kind.NEUTRAL;
    }

    /** The number of roots in the right half-plane, with multiplicity, by the argument principle. */
    int unstableRootCount() {
        double unit = reach(0);
        return unit == 0 ? 0 : TO_THE_RIGHT.winding(characteristic(0, unit, TO_THE_RIGHT));
    }

    /** With multiplicity, the rightmost first. */
    List<Root> rootsRightOf(double shift) {
        double unit = reach(shift);
        if (unit == 0) {
            return List.of();
        }
        Characteristic g = characteristic(shift, unit, TO_THE_RIGHT);
        return UPPER_HALF.roots(g, UPPER_HALF.winding(g)).stream()
                .flatMap(z -> z.getImaginary() > -UPPER_HALF.bottom() ? Stream.of(z, z.conjugate()) : Stream.of(z))
                .map(z -> new Root(
                        shift + z.getReal() * unit, Math.abs(z.getImaginary()) < 1e-12 ? 0 : z.getImaginary() * unit))
                .sorted(Comparator.comparingDouble(Root::real).reversed())
                .toList();
    }

    Characteristic characteristic(double shift, double unit, Rectangle region) {
        return new Characteristic(this, shift, unit, Math.hypot(region.right(), region.top()));
    }

    /** How far to the right of a line, or from the real axis, a root beyond that line can lie: Gershgorin's discs, by columns. */
    double reach(double shift) {
        Jacobian now = present.shifted(shift);
        Jacobian past = delayed(shift);
        double slowRadius = Math.abs(now.fastSlow()) + Math.abs(past.slowSlow()) + Math.abs(past.fastSlow());
        double fastRadius = Math.abs(now.slowFast()) + Math.abs(past.slowFast()) + Math.abs(past.fastFast());
        return Math.max(reach(now.slowSlow(), slowRadius), reach(now.fastFast(), fastRadius));
    }

    private static double reach(double centre, double radius) {
        return centre >= 0 ? centre + radius : Math.sqrt(Math.max(0, radius + centre)) * Math.sqrt(radius - centre);
    }
}
