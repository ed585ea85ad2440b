package org.prolifera.plot;

import java.util.Arrays;
import java.util.List;
import org.prolifera.stability.Origin;
import org.prolifera.stability.Root;
import org.prolifera.text.Numbers;

/** Pictures of the spectrum at the origin. */
public final class SpectrumPlots {
    private SpectrumPlots() {}

    public static Plot roots(String title, List<Root> roots, String timeUnit) {
        double[] real = roots.stream().mapToDouble(Root::real).toArray();
        double[] imaginary = roots.stream().mapToDouble(Root::imaginary).toArray();
        double reach = roots.stream()
                .mapToDouble(root -> Math.max(root.real() / 2, root.imaginary()))
                .max()
                .orElse(1);
        int dominant = Math.min(1, real.length);
        return new Plot(
                title,
                "G has " + Numbers.count(roots.size(), "root")
                        + " with a positive real part. Such a root is a mode in which a small tumour grows.",
                Plot.Scale.linear("Real part (per " + timeUnit + ")").within(0, Double.NaN),
                Plot.Scale.linear("Imaginary part (per " + timeUnit + ")").within(-reach, reach),
                List.of(
                        new Plot.Series("Unstable roots", Plot.Ink.FIRST, Plot.Mark.DOTS, real, imaginary),
                        new Plot.Series(
                                "Dominant root",
                                Plot.Ink.TOTAL,
                                Plot.Mark.RINGS,
                                Arrays.copyOf(real, dominant),
                                Arrays.copyOf(imaginary, dominant))));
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
                Plot.Scale.linear("Real part of G, compressed"),
                Plot.Scale.linear("Imaginary part, compressed"),
                List.of(
                        new Plot.Series("G(Γ)", Plot.Ink.FIRST, Plot.Mark.THREAD, real, imaginary),
                        new Plot.Series("Zero", Plot.Ink.TOTAL, Plot.Mark.DOTS, new double[1], new double[1])));
    }
}
