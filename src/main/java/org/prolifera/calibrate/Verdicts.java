package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.Judgement.Basis;
import org.prolifera.statistics.Heteroscedasticity;
import org.prolifera.statistics.Holm;

/** Judges each arm by its own counts: first by the size of its error, and then by tests whose level is held for all arms together. */
final class Verdicts {
    /** The chance of any false miss from the lack-of-fit test, and of any false autocorrelation, by Holm's rule. */
    private static final double MISS_LEVEL = 0.025;

    private static final double AUTOCORRELATION_LEVEL = 0.01;

    final Heteroscedasticity heteroscedasticity;

    private final List<Misfit> misfits;
    private final List<List<Series>> arms;
    private final double missCutOff;
    private final double autocorrelationCutOff;

    /** The arms are numbered from the first fit to the last prediction. */
    Verdicts(List<Misfit> fits, List<Misfit> predictions) {
        misfits = Stream.concat(fits.stream(), predictions.stream()).toList();
        heteroscedasticity = Misfit.heteroscedasticity(fits);
        // Two wells are often alike by chance, so how readings of a well correlate is also taken from all arms.
        WellEffects wells = WellEffects.of(misfits);
        arms = IntStream.range(0, misfits.size())
                .mapToObj(arm -> misfits.get(arm).series(wells.correlation(arm), heteroscedasticity.isFound()))
                .toList();
        missCutOff = cutOff(one -> one.lackOfFit, MISS_LEVEL);
        autocorrelationCutOff = cutOff(one -> one.autocorrelation, AUTOCORRELATION_LEVEL);
    }

    private double cutOff(ToDoubleFunction<Series> pValue, double level) {
        return Holm.cutOff(
                arms.stream().flatMap(List::stream).mapToDouble(pValue).toArray(), level);
    }

    Judgement on(int arm) {
        Misfit misfit = misfits.get(arm);
        ErrorSize size = ErrorSize.of(misfit, misfit.data().rows(sample -> true));
        Basis basis = Arrays.stream(Basis.values())
                .filter(rule -> applies(rule, arm, size))
                .findFirst()
                .orElseThrow();
        return new Judgement(
                basis.verdict,
                Wording.reason(basis, size, misfit),
                misfit.data().noise.isLogarithmic() ? size.factor() : size.rms(),
                size.error(),
                applies(Basis.AUTOCORRELATED, arm, size),
                basis,
                size.scatter());
    }

    private boolean applies(Basis rule, int arm, ErrorSize size) {
        Misfit misfit = misfits.get(arm);
        Predicate<Predicate<Series>> any = test -> arms.get(arm).stream().anyMatch(test);
        OptionalDouble maxRmse = misfit.data().maxRmse;
        return switch (rule) {
            case LARGE_ERROR -> size.scatter().isPresent() ? size.exceeds(0.15, 3) : size.factor() > 2;
            case OVER_MAX_RMSE -> maxRmse.isPresent() && !(size.rmse() <= maxRmse.getAsDouble());
            case LACK_OF_FIT -> any.test(one -> one.lackOfFit <= missCutOff);
            case COUNTS_LEFT_OUT -> misfit.data().leftOut > 0;
            case BEYOND_SCATTER ->
                Stream.concat(Stream.of(size), arms.get(arm).stream().map(one -> one.size))
                        .anyMatch(one -> one.scatter().isPresent() && one.exceeds(0.1, 2));
            case AUTOCORRELATED -> any.test(one -> one.autocorrelation <= autocorrelationCutOff);
            case WIDE_BAND -> any.test(one -> !(one.bandWidth <= Math.log(2)));
            case TOO_FEW_TIMES -> any.test(one -> !one.isTestable);
            case WITHIN_MAX_RMSE -> maxRmse.isPresent() && !any.test(one -> one.size.exceeds(0.1, 0));
            case NO_REPLICATES -> any.test(one -> one.size.scatter().isEmpty());
            case WRONG_NOISE -> heteroscedasticity.isFound();
            case TOO_NOISY -> any.test(one -> !(one.meanWidth() <= Math.log(1.5)));
            case WITHIN_SCATTER -> true;
        };
    }
}
