package org.prolifera.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;

/**
 * The spectrum of the empty state (0, 0), where the delays matter and there are infinitely many roots. Its methods
 * compute afresh on each call, and throw {@link SpectrumException} past their work limit.
 */
public final class Origin {
    private static final Rectangle PAPER_CONTOUR = new Rectangle(Linearisation.MARGIN, 3, -2, 2);

    private final Linearisation state;

    private Origin(Linearisation state) {
        this.state = state;
    }

    /** The origin of the model's own equations, untreated. {@link Model#under} holds a treatment on. Formulas must have a limit there, and not depend on time. */
    public static Origin of(Model model) {
        return of(model, model.equations());
    }

    /** The origin of a right-hand side, linearised numerically, with the model's kernels. */
    public static Origin of(Model model, Equations equations) {
        return model.withTreatments(List.of()).varies()
                ? of(OriginLimit.of(model))
                : new Origin(Linearisation.at(model, equations, 0, 0));
    }

    /** Why a model's formulas leave its origin without a spectrum, if they do. */
    public static Optional<String> obstacle(Model model) {
        try {
            var unused = OriginLimit.of(model);
            return Optional.empty();
        } catch (SpectrumException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** The rightmost root, whose real part is the rate at which a small tumour grows, or shrinks. It is real for α ≥ ½. */
    public Root dominantRoot() {
        return state.dominantRoot();
    }

    /** The number of roots in the right half-plane, with multiplicity, by the argument principle. */
    public int unstableRootCount() {
        return state.unstableRootCount();
    }

    /** The roots in the right half-plane, with multiplicity, the rightmost first. */
    public List<Root> unstableRoots() {
        return state.rootsRightOf(0);
    }

    /**
     * The image under G of the paper's contour Γ, with N = 2.
     *
     * @param real real parts along the curve, in units of the square of the largest birth rate (r_F for the paper)
     */
    public record Contour(int windingNumber, double[] real, double[] imaginary) {}

    /** Follows G round the paper's contour, counter-clockwise from its lower left corner. */
    public Contour contour() {
        double unit = Math.max(state.births().norm(), state.reach(0));
        if (unit == 0) {
            return new Contour(0, new double[0], new double[0]);
        }
        List<Complex> image = new ArrayList<>();
        int winding = PAPER_CONTOUR.winding(state.characteristic(0, unit, PAPER_CONTOUR), 0.25, image::add);
        return new Contour(
                winding,
                image.stream().mapToDouble(Complex::getReal).toArray(),
                image.stream().mapToDouble(Complex::getImaginary).toArray());
    }
}
