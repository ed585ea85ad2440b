package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.prolifera.calibrate.Diagnostic.Finding;
import org.prolifera.calibrate.Diagnostic.Kind;
import org.prolifera.model.Observations;
import org.prolifera.statistics.Heteroscedasticity;

/** Looks for each reason to doubt a calibration. */
record Diagnostics(Calibration calibration, List<Curve> fits, List<Curve> predictions, List<Estimate> estimates) {
    /** With fewer times, only residuals that are all but equal would pass for autocorrelated. */
    private static final int LEAST_TIMES = 6;

    List<Diagnostic> all(Heteroscedasticity noise, WellEffects wells) {
        List<Curve> correlated = fits.stream().filter(Curve::hasStreaks).toList();
        boolean hasTimes = fits.stream()
                .map(fit -> fit.experiment().points().stream().mapToDouble(Observations.Point::time))
                .anyMatch(times -> times.distinct().count() >= LEAST_TIMES);
        boolean isLognormal = calibration.noise() == Noise.LOGNORMAL;
        List<Diagnostic> all = new ArrayList<>();
        all.add(of(Kind.STREAKS, hasTimes, !correlated.isEmpty(), () -> Wording.autocorrelated(correlated)));
        double spread = isLognormal ? Math.expm1(wells.pooled().spread()) : 0;
        all.add(of(
                Kind.WELLS_DIFFER,
                wells.pooled().isTestable(),
                wells.differ(),
                () -> Wording.wellsDiffer(spread, estimates)));
        if (!isLognormal) {
            all.add(of(Kind.NOISE_GROWS, noise.isTestable(), noise.isFound(), () -> Wording.noiseGrows(noise.ratio())));
        }
        Map<String, List<Curve>> typed = new LinkedHashMap<>();
        for (Curve curve : predictions) {
            Consumer<String> note = path ->
                    typed.computeIfAbsent(path, any -> new ArrayList<>()).add(curve);
            Reach.drugsWithoutEstimate(curve).forEach(drug -> note.accept("treatments." + drug));
            unknownsWithoutEstimate(curve).forEach(note);
        }
        typed.forEach((path, arms) -> all.add(of(Kind.NOT_ESTIMATED, true, true, () -> Wording.typedIn(path, arms))));
        return List.copyOf(all);
    }

    private static Diagnostic of(Kind kind, boolean isTestable, boolean isFound, Supplier<String> caution) {
        Finding finding = isFound ? Finding.FOUND : isTestable ? Finding.NOT_DETECTED : Finding.UNTESTED;
        return new Diagnostic(kind.key(), finding, isFound ? caution.get() : Wording.notFound(kind, isTestable));
    }

    private Stream<String> unknownsWithoutEstimate(Curve curve) {
        return calibration.unknowns().stream()
                .map(Unknown::key)
                .filter(key -> curve.experiment().template().numbers().containsKey(key)
                        && !curve.uncertainty().best().containsKey(key));
    }
}
