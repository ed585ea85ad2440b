package org.prolifera.run;

import java.util.List;
import java.util.OptionalInt;
import org.prolifera.model.Model;
import org.prolifera.stability.Equilibrium;
import org.prolifera.stability.Root;

/**
 * A model's steady states and their spectra, ready to be shown.
 *
 * @param dominant the rightmost root at the origin
 * @param unstableRoots how many roots the origin has in the right half-plane; empty if they are too many to count
 * @param hasLine whether every full tumour is at rest
 */
public record Equilibria(
        Model model, Root dominant, OptionalInt unstableRoots, List<Equilibrium> corners, boolean hasLine) {
    public static Equilibria of(Model model, Root dominant, OptionalInt unstableRoots) {
        return new Equilibria(model, dominant, unstableRoots, Equilibrium.corners(model), hasLine(model));
    }

    public static boolean hasLine(Model model) {
        return model.contactInhibition() && model.netSwitchingRate() == 0;
    }

    /** The word for a state whose rightmost root has this real part. */
    public static String kind(double growthRate) {
        return growthRate > 0 ? "unstable" : growthRate < 0 ? "stable" : "neutral";
    }

    /** The paper's λ. It is not finite where r_F is zero. */
    public Root dimensionlessRoot() {
        double unit = model.fast().growthRate();
        return new Root(dominant.real() / unit, dominant.imaginary() / unit);
    }
}
