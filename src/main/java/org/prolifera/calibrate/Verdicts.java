package org.prolifera.calibrate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.prolifera.text.Numbers;

/**
 * Judges every experiment of a calibration together, so that the chance of a false alarm is held for the whole. A curve
 * meets its data only by a yardstick from outside the fit, and only if the test could have shown a serious miss.
 */
final class Verdicts {
    /** Benjamini and Hochberg's rate of false discoveries. For a right model it is the chance of any miss at all. */
    private static final double FALSE_MISSES = 0.025;

    private static final double FALSE_STREAKS = 0.01;

    /** A series with fewer degrees of freedom of its own is judged by the replicates of all. */
    private static final double ENOUGH_OWN = 4;

    private static final double ENOUGH_POOLED = 2;

    /** A band that is wider than a factor of 1.5 either way has tested too little. */
    private static final double WIDEST_BAND = Math.log(1.5);

    /** An error that no test rejects is still no match if it is over a tenth of the counts and so many times the scatter. */
    private static final double MOST_SCATTERS = 2;

    private static final double SMALL_ERROR = 0.1;

    private record Test(Series series, Optional<Series.Yardstick> replicates, boolean isPooled, double pValue) {}

    final NoiseGrowth noiseGrowth;

    private final List<Misfit> misfits;
    private final List<List<Test>> tests;
    private final double missesBelow;
    private final double streaksBelow;

    /** Takes the fits and then the predictions, and the degrees of freedom of the fit. */
    Verdicts(List<Misfit> misfits, WellEffects wells, int freedom) {
        this.misfits = misfits;
        List<Misfit> fits = misfits.stream().filter(one -> !one.isPrediction()).toList();
        noiseGrowth = new NoiseGrowth(fits);
        List<List<Series>> series = misfits.stream().map(Misfit::series).toList();
        List<Series> all = series.stream().flatMap(List::stream).toList();
        ToDoubleFunction<Series> independence = one ->
                one.independence(wells.pooled().levels().correlation()) * (noiseGrowth.isFound() ? evenness(one) : 1);
        Optional<Series.Yardstick> pooled = yardstick(all, independence, ENOUGH_POOLED);
        Series.Yardstick ofFit = new Series.Yardstick(
                fits.stream()
                                .mapToDouble(fit -> fit.data().size() * Math.pow(fit.rootMeanSquare(), 2))
                                .sum()
                        / freedom,
                freedom);
        tests = IntStream.range(0, misfits.size())
                .mapToObj(i -> series.get(i).stream()
                        .map(one -> {
                            // Where the scatter grows with the count, that of other arms says nothing of this one.
                            Optional<Series.Yardstick> replicates = noiseGrowth.isFound()
                                    ? yardstick(List.of(one), independence, 1)
                                    : yardstick(List.of(one), independence, ENOUGH_OWN)
                                            .or(() -> pooled);
                            // The fit's own residuals can only overstate the noise, so they
                            // are enough to reject a prediction.
                            double rough = misfits.get(i).isPrediction() && !noiseGrowth.isFound()
                                    ? 2 * Math.min(one.streaks(), one.lackOfFit(ofFit, 1))
                                    : one.streaks();
                            return new Test(
                                    one,
                                    replicates,
                                    replicates.isPresent() && replicates.equals(pooled),
                                    replicates
                                            .map(noise -> one.lackOfFit(noise, independence.applyAsDouble(one)))
                                            .orElse(rough));
                        })
                        .toList())
                .toList();
        double[] sorted = tests.stream()
                .flatMap(List::stream)
                .mapToDouble(Test::pValue)
                .sorted()
                .toArray();
        missesBelow = IntStream.range(0, sorted.length)
                .filter(i -> sorted[i] <= FALSE_MISSES * (i + 1) / sorted.length)
                .mapToDouble(i -> sorted[i])
                .max()
                .orElse(-1);
        streaksBelow = FALSE_STREAKS
                / (double)
                        series.stream().limit(fits.size()).mapToLong(List::size).sum();
    }

    /** The share of the degrees of freedom that is left if the scatter goes as the count, by Satterthwaite's rule. */
    private static double evenness(Series series) {
        double[] squares = series.samples.stream()
                .mapToDouble(sample -> Math.pow(sample.mean() / series.unit, 2))
                .toArray();
        return series.unit > 0 ? squares.length / Vectors.dot(squares, squares) : 1;
    }

    private static Optional<Series.Yardstick> yardstick(
            List<Series> from, ToDoubleFunction<Series> independence, double leastFreedom) {
        // Replicates that agree to every digit are copies.
        List<Series> scattered = from.stream()
                .filter(one -> one.pureError() > one.size() * Math.pow(1e-12 * one.unit, 2))
                .toList();
        double freedom = scattered.stream()
                .mapToDouble(one -> Math.max(
                        (double) one.repeats() / one.samples.size(), one.repeats() * independence.applyAsDouble(one)))
                .sum();
        return freedom >= leastFreedom
                ? Optional.of(new Series.Yardstick(
                        scattered.stream().mapToDouble(Series::pureError).sum()
                                / scattered.stream().mapToInt(Series::repeats).sum(),
                        freedom))
                : Optional.empty();
    }

    Judgement on(int index) {
        Misfit misfit = misfits.get(index);
        List<Test> own = tests.get(index);
        OptionalDouble scatter = own.stream()
                .flatMap(test -> test.replicates.stream())
                .mapToDouble(Series.Yardstick::variance)
                .average()
                .stream()
                .map(Math::sqrt)
                .findAny();
        ErrorSize size = new ErrorSize(misfit);
        BiFunction<Judgement.Verdict, String, Judgement> judged = (verdict, why) -> new Judgement(
                verdict,
                size.describe(scatter, misfits.size() > 1 && own.stream().anyMatch(test -> test.isPooled)) + "; " + why,
                misfit.data().noise.density(misfit.rootMeanSquare()),
                size.relative(),
                hasStreaks(own));
        OptionalDouble maxRmse = misfit.experiment().observations().maxRmse();
        if (maxRmse.isPresent() && !(size.rmse() <= maxRmse.getAsDouble())) {
            return judged.apply(
                    Judgement.Verdict.MISSES,
                    "the RMSE is above its maxRmse of " + Numbers.brief(maxRmse.getAsDouble()));
        }
        if (own.stream().anyMatch(test -> test.pValue <= missesBelow)) {
            return judged.apply(
                    Judgement.Verdict.MISSES,
                    scatter.isPresent()
                            ? "that is more than their scatter explains"
                            : "it strays from them further than neighbouring counts differ");
        }
        Optional<String> byReplicates = obstacle(misfit, own, scatter);
        if (byReplicates.isEmpty()) {
            return judged.apply(Judgement.Verdict.MEETS, "no misfit shows beyond that scatter");
        }
        boolean byLimit = maxRmse.isPresent()
                && !hasStreaks(own)
                && misfit.data().leftOut == 0
                && maxRmse.getAsDouble() <= WIDEST_BAND * size.counts()
                && own.stream().allMatch(test -> test.series.hasFreedom() && test.series.resolution(0) <= WIDEST_BAND);
        return byLimit
                ? judged.apply(
                        Judgement.Verdict.MEETS,
                        "the RMSE is within its maxRmse of " + Numbers.brief(maxRmse.orElseThrow()))
                : judged.apply(Judgement.Verdict.CANNOT_TELL, byReplicates.get());
    }

    private boolean hasStreaks(List<Test> own) {
        return own.stream().anyMatch(test -> test.series.streaks() < streaksBelow);
    }

    /** Why the replicates cannot show that a curve meets its data, although no test has rejected it. */
    private Optional<String> obstacle(Misfit misfit, List<Test> own, OptionalDouble scatter) {
        if (misfit.data().leftOut > 0) {
            return Optional.of(Numbers.count(misfit.data().leftOut, "count")
                    + " of zero or less could not be judged under lognormal noise");
        }
        if (own.stream().anyMatch(test -> !(test.series.resolution(0) <= WIDEST_BAND))) {
            return Optional.of("the fitted data leave this prediction so open that its band tests nothing");
        }
        if (noiseGrowth.isFound()) {
            return Optional.of(
                    "the scatter grows with the count, so normal noise is no yardstick for the small counts");
        }
        if (own.stream().anyMatch(test -> test.replicates.isEmpty())) {
            return Optional.of(
                    misfit.data().repeats() > 0
                            ? "the replicates are too few to judge that by"
                            : "there are no replicates to judge that by");
        }
        if (own.stream().anyMatch(test -> !test.series.hasFreedom())) {
            return Optional.of("the unknowns are enough to pass through these times, whatever the model");
        }

        for (Test test : own) {
            Series.Yardstick noise = test.replicates.orElseThrow();
            if (!(test.series.resolution(new TDistribution(noise.freedom()).inverseCumulativeProbability(0.975)
                            * Math.sqrt(noise.variance()))
                    <= WIDEST_BAND)) {
                return Optional.of("with that scatter a serious miss would not show");
            }
        }
        return misfit.rootMeanSquare() > Math.max(MOST_SCATTERS * scatter.orElseThrow(), SMALL_ERROR * misfit.unit())
                ? Optional.of(
                        misfit.isPrediction()
                                ? "that is well beyond their scatter, but the doubt in the estimates allows it"
                                : "that is well beyond their scatter, but the wells are too few, or differ too much, to rule out chance")
                : Optional.of("that may be chance, but the residuals run in streaks")
                        .filter(any -> hasStreaks(own));
    }
}
