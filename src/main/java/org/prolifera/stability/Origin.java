package org.prolifera.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;

/**
 * The spectrum of the empty state (0, 0), where the delays matter and there are infinitely many roots. Its methods
 * compute afresh on each call, and throw {@link SpectrumException} past their work limit.
 */
public final class Origin {
    /** The paper's m. Its case 2 has a root at exactly zero, which is not unstable. */
    private static final double MARGIN = 1e-10;

    /**
     * A root λ is an eigenvalue of M(λ). In the right half-plane no transform exceeds 1, so |λ| is at most the norm of
     * the births, which is the unit here. The further 5% keeps the edge clear of a root of exactly that size.
     */
    private static final Rectangle UNSTABLE = new Rectangle(MARGIN, 1.05, -1.05, 1.05);

    private static final Rectangle PAPER_CONTOUR = new Rectangle(MARGIN, 3, -2, 2);

    private final Model model;
    private final Jacobian births;

    private Origin(Model model, Jacobian births) {
        this.model = model;
        this.births = births;
    }

    /** The origin of the model's own equations. */
    public static Origin of(Model model) {
        return of(model, model.equations());
    }

    /** The origin of a right-hand side, linearised numerically, with the model's kernels. */
    public static Origin of(Model model, Equations equations) {
        return new Origin(model, Jacobian.delayed(equations, 0, 0, model.carryingCapacity()));
    }

    /** The rightmost root, whose real part is the rate at which a small tumour grows. It is real for α ≥ ½. */
    public Root dominantRoot() {
        if (births.slowSlow() < 0 || births.fastFast() < 0) {
            return unstableRoots().stream().findFirst().orElse(new Root(0, 0));
        }
        if (births.norm() == 0) {
            return new Root(0, 0);
        }
        // The Perron eigenvalue of M(λ) never rises with λ, so this has one sign change, even at a double root.
        Characteristic g = characteristic(UNSTABLE);
        double root = g.perron(0) <= 0 ? 0 : new BrentSolver(1e-15, 0, 0).solve(1000, x -> g.perron(x) - x, 0, 1.05);
        return new Root(root * births.norm(), 0);
    }

    /** The number of roots in the right half-plane, with multiplicity, by the argument principle. */
    public int unstableRootCount() {
        return births.norm() == 0 ? 0 : UNSTABLE.winding(characteristic(UNSTABLE));
    }

    /** The roots in the right half-plane, with multiplicity, the rightmost first. */
    public List<Root> unstableRoots() {
        if (births.norm() == 0) {
            return List.of();
        }
        Characteristic g = characteristic(UNSTABLE);
        return RootSearch.within(g, UNSTABLE, UNSTABLE.winding(g)).stream()
                .map(z -> new Root(z.getReal(), Math.abs(z.getImaginary()) < 1e-12 ? 0 : z.getImaginary()))
                .map(root -> root.times(births.norm()))
                .sorted(Comparator.comparingDouble(Root::real).reversed())
                .toList();
    }

    /**
     * The image under G of the paper's contour Γ, with N = 2.
     *
     * @param real real parts along the curve, in units of the square of the largest birth rate (r_F for the paper)
     */
    public record Contour(int windingNumber, double[] real, double[] imaginary) {}

    /** Follows G round the paper's contour, counter-clockwise from its lower left corner. */
    public Contour contour() {
        if (births.norm() == 0) {
            return new Contour(0, new double[0], new double[0]);
        }
        List<Complex> image = new ArrayList<>();
        int winding = PAPER_CONTOUR.winding(characteristic(PAPER_CONTOUR), 0.25, image::add);
        return new Contour(
                winding,
                image.stream().mapToDouble(Complex::getReal).toArray(),
                image.stream().mapToDouble(Complex::getImaginary).toArray());
    }

    private Characteristic characteristic(Rectangle region) {
        return new Characteristic(model, births, Math.hypot(region.right(), region.top()));
    }
}
