package org.prolifera.plot;

import java.util.List;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.text.Numbers;

/** Pictures of the spectrum at the origin. */
public final class SpectrumPlots {
    private SpectrumPlots() {}

    public static Plot roots(String title, List<Root> roots, String timeUnit) {

        double reach = roots.stream()
                .mapToDouble(root -> Math.max(root.real() / 2, root.imaginary()))
                .max()
                .orElse(1);
        List<Root> dominant = roots.stream().limit(1).toList();
        return new Plot(
                title,
                "G has " + Numbers.count(roots.size(), "root")
                        + " with a positive real part. Such a root is a mode in which a small tumour grows.",
                Scale.linear("Real part (per " + timeUnit + ")").within(0, Double.NaN),
                Scale.linear("Imaginary part (per " + timeUnit + ")").within(-reach, reach),
                List.of(
                        Series.of("Unstable roots", Ink.FIRST, Mark.DOTS, roots, Root::real, Root::imaginary),
                        Series.of("Dominant root", Ink.TOTAL, Mark.RINGS, dominant, Root::real, Root::imaginary)));
    }

    /** Distances from zero are replaced by their fourth roots, which shows the small loops and keeps every winding. */
    public static Plot contour(String title, Origin.Contour contour) {
        double[] real = new double[contour.real().length];
        double[] imaginary = new double[real.length];
        for (int i = 0; i < real.length; i++) {
            double shrink = Math.pow(Math.hypot(contour.real()[i], contour.imaginary()[i]), -0.75);
            real[i] = contour.real()[i] * shrink;
            imaginary[i] = contour.imaginary()[i] * shrink;
        }
        return new Plot(
                title,
                "The image G(Γ) of the paper's contour has winding number " + contour.windingNumber()
                        + ". Distances from zero are drawn as their fourth roots.",
                Scale.linear("Real part of G, compressed"),
                Scale.linear("Imaginary part, compressed"),
                List.of(
                        new Series("G(Γ)", Ink.FIRST, Mark.THREAD, real, imaginary),
                        Series.point("Zero", Ink.TOTAL, Mark.DOTS, 0, 0)));
    }
}
