package org.prolifera.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hipparchus.complex.Complex;

/** A rectangle of the complex plane, and the roots within it: counted by the argument principle, and then located. */
record Rectangle(double left, double right, double bottom, double top) {
    /** Off the middle, so that no cut lies along the real axis, where roots are. */
    private static final double CUT = 0.5137;

    /** Roots closer than this are one multiple root: rounding splits a double root by about 1e-8. */
    private static final double SMALLEST = 1e-7;

    double size() {
        return Math.max(right - left, top - bottom);
    }

    Complex centre() {
        return new Complex((left + right) / 2, (bottom + top) / 2);
    }

    boolean contains(Complex z) {
        return z.getReal() >= left && z.getReal() <= right && z.getImaginary() >= bottom && z.getImaginary() <= top;
    }

    List<Rectangle> halves() {
        double x = left + CUT * (right - left);
        double y = bottom + CUT * (top - bottom);
        return right - left > top - bottom
                ? List.of(new Rectangle(left, x, bottom, top), new Rectangle(x, right, bottom, top))
                : List.of(new Rectangle(left, right, bottom, y), new Rectangle(left, right, y, top));
    }

    int winding(Characteristic g) {
        return winding(g, 0.9, value -> {});
    }

    /**
     * How often G winds round zero along the edge. A bound on G″ limits each stride so that G moves by at most a share of
     * its own size, and so no turn can be missed.
     */
    int winding(Characteristic g, double share, Consumer<Complex> visitor) {
        List<Complex> corners = List.of(
                new Complex(left, bottom), new Complex(right, bottom), new Complex(right, top), new Complex(left, top));
        double angle = 0;
        LaplaceTransform.Value here = g.at(corners.get(0));
        visitor.accept(here.value());
        for (int side = 0; side < 4; side++) {
            Complex from = corners.get(side);
            Complex along = corners.get((side + 1) % 4).subtract(from);
            double curvature = g.curvatureBound(side == 1 ? right : left);
            for (double done = 0; done < 1; ) {
                double room = share * here.value().norm();
                double slope = here.slope().norm();
                double stride = 2 * room / (slope + Math.sqrt(slope * slope + 2 * curvature * room));
                if (!(stride > 1e-15 * along.norm())) {
                    throw new SpectrumException("a root lies on the contour, so it cannot be counted");
                }
                done = Math.min(1, done + stride / along.norm());
                LaplaceTransform.Value next = g.at(from.add(along.multiply(done)));
                angle += next.value().multiply(here.value().conjugate()).getArgument();
                visitor.accept(next.value());
                here = next;
            }
        }
        return (int) Math.round(angle / (2 * Math.PI));
    }

    /** The roots, with multiplicity, given how many there are. It is halved until Newton's method finds each one alone. */
    List<Complex> roots(Characteristic g, int count) {
        if (count <= 0) {
            return List.of();
        }
        boolean isCluster = size() < SMALLEST;
        Optional<Complex> root = count == 1 || isCluster ? newton(g, count) : Optional.empty();
        if (root.isPresent() || isCluster) {
            return Collections.nCopies(count, root.orElse(centre()));
        }
        List<Rectangle> halves = halves();
        int inFirst = halves.get(0).winding(g);
        List<Complex> roots = new ArrayList<>(halves.get(0).roots(g, inFirst));
        roots.addAll(halves.get(1).roots(g, count - inFirst));
        return roots;
    }

    private Optional<Complex> newton(Characteristic g, int multiplicity) {
        Complex z = centre();
        for (int i = 0; i < 30 && contains(z); i++) {
            LaplaceTransform.Value here = g.at(z);
            if (here.value().isZero()) {
                return Optional.of(z);
            }
            Complex step = here.value().divide(here.slope()).multiply(multiplicity);
            z = z.subtract(step);
            if (step.norm() < 1e-13 && contains(z)) {
                return Optional.of(z);
            }
        }
        return Optional.empty();
    }
}
