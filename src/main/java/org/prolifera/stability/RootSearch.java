package org.prolifera.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;

/** Locates the roots in a rectangle, by halving it until Newton's method finds each one alone. */
final class RootSearch {
    /** Roots closer than this are one multiple root: rounding splits a double root by about 1e-8. */
    private static final double SMALLEST_BOX = 1e-7;

    private RootSearch() {}

    /** The roots, with multiplicity, given how many there are. */
    static List<Complex> within(Characteristic g, Rectangle box, int count) {
        if (count <= 0) {
            return List.of();
        }
        boolean isCluster = box.size() < SMALLEST_BOX;
        if (count == 1 || isCluster) {
            Optional<Complex> root = newton(g, box, count);
            if (root.isPresent() || isCluster) {
                return Collections.nCopies(count, root.orElse(box.centre()));
            }
        }
        List<Rectangle> halves = box.halves();
        int inFirst = halves.get(0).winding(g);
        List<Complex> roots = new ArrayList<>(within(g, halves.get(0), inFirst));
        roots.addAll(within(g, halves.get(1), count - inFirst));
        return roots;
    }

    private static Optional<Complex> newton(Characteristic g, Rectangle box, int multiplicity) {
        Complex z = box.centre();
        for (int i = 0; i < 30 && box.contains(z); i++) {
            LaplaceTransform.Value here = g.at(z);
            if (here.value().isZero()) {
                return Optional.of(z);
            }
            Complex step = here.value().divide(here.slope()).multiply(multiplicity);
            z = z.subtract(step);
            if (step.norm() < 1e-13 && box.contains(z)) {
                return Optional.of(z);
            }
        }
        return Optional.empty();
    }
}
