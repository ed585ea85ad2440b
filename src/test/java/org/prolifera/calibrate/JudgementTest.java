package org.prolifera.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.calibrate.GrowingWells.arm;
import static org.prolifera.calibrate.GrowingWells.calibrate;
import static org.prolifera.calibrate.GrowingWells.counts;
import static org.prolifera.calibrate.GrowingWells.diagnostic;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.calibrate.Judgement.Verdict;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;

/** Data on which no test fires, and that still must not pass for a match, and the words that give a misfit's size. */
class JudgementTest {
    private static double truth(double time) {
        return 100 * Math.exp(0.2 * time);
    }

    /** Wells that take turns to lie high, so that their mean logarithm is the truth's. */
    private static DoubleBinaryOperator scatteredBy(double spread) {
        return (well, time) -> truth(time) * Math.exp(spread * well * Math.pow(-1, time));
    }

    private static final Experiment TIGHT = arm("tight", 3, 10, scatteredBy(0.02));

    private static Curve fit(Noise noise, Experiment arm) {
        return calibrate(noise, List.of(arm)).fits().get(0);
    }

    private static Curve prediction(Noise noise, Experiment fitted, Experiment held) {
        return calibrate(noise, List.of(fitted), held).predictions().get(0);
    }

    private static void assertJudged(Curve curve, Verdict verdict, Judgement.Basis basis) {
        assertThat(curve.judgement().basis()).as(curve.judgement().reason()).isEqualTo(basis);
        assertThat(curve.judgement().verdict()).isEqualTo(verdict);
    }

    @Test
    void heldOutCountsWithoutALogarithmAreNoMatch() {
        Experiment some = arm(
                "some",
                3,
                10,
                (well, time) -> well == 0 && time == 9 ? 0 : scatteredBy(0.02).applyAsDouble(well, time));
        Experiment all = arm("all", 3, 10, (well, time) -> 0);

        assertJudged(prediction(Noise.LOGNORMAL, TIGHT, some), Verdict.CANNOT_TELL, Judgement.Basis.COUNTS_LEFT_OUT);
        assertJudged(prediction(Noise.LOGNORMAL, TIGHT, all), Verdict.CANNOT_TELL, Judgement.Basis.COUNTS_LEFT_OUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void copiesOfOneWellAreNoReplicates(int copies) {
        Experiment copied =
                arm("a", copies, 10, (well, time) -> scatteredBy(0.02).applyAsDouble(1, time));

        assertJudged(fit(Noise.LOGNORMAL, copied), Verdict.CANNOT_TELL, Judgement.Basis.NO_REPLICATES);
    }

    @Test
    void twoUnknownsPassThroughTwoTimesWhateverTheLimit() {
        Experiment twice = arm("a", counts(Quantity.TOTAL, 5, 2, scatteredBy(0.02)), OptionalDouble.of(10));

        assertJudged(fit(Noise.LOGNORMAL, twice), Verdict.CANNOT_TELL, Judgement.Basis.TOO_FEW_TIMES);
    }

    @Test
    void aPredictionFarBeyondTheFittedTimesTestsNothing() {
        Experiment brief = arm("brief", 3, 3, scatteredBy(0.05));

        assertJudged(
                prediction(Noise.LOGNORMAL, brief, arm("long", 3, 40, scatteredBy(0.05))),
                Verdict.CANNOT_TELL,
                Judgement.Basis.WIDE_BAND);
    }

    @Test
    void normalNoiseCannotConfirmAFitWhoseScatterGrows() {
        assertJudged(
                fit(
                        Noise.NORMAL,
                        arm("a", 3, 20, (well, time) -> truth(time) * (1 + 0.05 * well * Math.pow(-1, time)))),
                Verdict.CANNOT_TELL,
                Judgement.Basis.WRONG_NOISE);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, FOUND", "1, 0, NOT_DETECTED", "3, 0, NOT_DETECTED"})
    void theGrowthOfScatterShowsInOneWellTooAndNotInAStartThatWasSet(int wells, int power, Diagnostic.Finding finding) {
        DoubleBinaryOperator count = (well, time) -> truth(time)
                + (time == 0 ? 0 : 3 * (well + 0.5) * Math.pow(-1, time) * Math.pow(truth(time) / 100, power));

        assertThat(diagnostic(calibrate(Noise.NORMAL, List.of(arm("a", wells, 20, count))), "noise-grows")
                        .finding())
                .isEqualTo(finding);
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, 0.025, 40 times too high", "NORMAL, 7, 7 times too low", "LOGNORMAL, 7, 7 times too low"})
    void aFarPredictionSaysByWhatFactorUnderEitherNoise(Noise noise, double factor, String words) {
        DoubleBinaryOperator count = (well, time) -> truth(time) + well * Math.pow(-1, time);
        Experiment held = arm("held", 3, 10, (well, time) -> factor * truth(time) + well * Math.pow(-1, time));

        Curve curve = prediction(noise, arm("a", 3, 10, count), held);

        assertJudged(curve, Verdict.MISSES, Judgement.Basis.LARGE_ERROR);
        assertThat(curve.judgement().reason()).contains(words);
        assertThat(curve.judgement().relativeError())
                .isCloseTo(noise == Noise.NORMAL ? Math.abs(factor - 1) / factor : factor - 1, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"0.99, MISSES, OVER_MAX_RMSE", "1.01, MEETS, WITHIN_MAX_RMSE"})
    void aMaxRmseIsOfTheCountsThemselvesUnderLognormalNoiseToo(double share, Verdict verdict, Judgement.Basis basis) {
        List<Observations.Point> points = counts(Quantity.TOTAL, 3, 10, scatteredBy(0.05));
        double rmse = Math.sqrt(points.stream()
                .mapToDouble(point -> Math.pow(point.value() - truth(point.time()), 2))
                .average()
                .orElseThrow());

        Curve curve = fit(Noise.LOGNORMAL, arm("a", points, OptionalDouble.of(share * rmse)));

        assertThat(curve.rmse()).isCloseTo(rmse, withinPercentage(1e-3));
        assertJudged(curve, verdict, basis);
    }

    @Test
    void theScatterOfOneQuantityHidesNoMissInAnother() {
        DoubleBinaryOperator zigzag =
                (well, time) -> scatteredBy(0.005).applyAsDouble(well, time) * (time % 2 == 0 ? 1.03 : 0.97);
        List<Observations.Point> points = Stream.of(
                        counts(Quantity.FAST, 3, 10, zigzag), counts(Quantity.TOTAL, 3, 10, scatteredBy(0.2)))
                .flatMap(List::stream)
                .toList();

        assertJudged(
                fit(Noise.LOGNORMAL, arm("a", points, OptionalDouble.empty())),
                Verdict.MISSES,
                Judgement.Basis.LACK_OF_FIT);
    }

    @Test
    void anArmOfOneWellIsNotJudgedByTheScatterOfOthers() {
        CalibrationResult result = calibrate(Noise.LOGNORMAL, List.of(TIGHT, arm("lone", 1, 10, scatteredBy(0))));

        assertJudged(result.fits().get(1), Verdict.CANNOT_TELL, Judgement.Basis.NO_REPLICATES);
    }

    @Test
    void anArmWithReplicatesIsJudgedByItsOwn() {
        CalibrationResult result = calibrate(Noise.LOGNORMAL, List.of(TIGHT, arm("loose", 3, 10, scatteredBy(0.1))));

        assertJudged(result.fits().get(0), Verdict.MEETS, Judgement.Basis.WITHIN_SCATTER);
    }

    @Test
    void whatCannotBeLookedForIsNotSaidToBeAbsent() {
        CalibrationResult result =
                calibrate(Noise.NORMAL, List.of(arm("a", 1, 4, (well, time) -> truth(time) + time % 2)));

        assertThat(result.diagnostics()).hasSize(3).allMatch(one -> one.finding() == Diagnostic.Finding.UNTESTED);
    }

    @ParameterizedTest
    @CsvSource({"0.68, CANNOT_TELL, NO_REPLICATES", "0.71, MISSES, LARGE_ERROR"})
    void withoutReplicatesAnArmMissesFromAFactorOfTwo(double spread, Verdict verdict, Judgement.Basis basis) {
        Experiment fitted = arm("a", 1, 20, (well, time) -> scatteredBy(0.02).applyAsDouble(1, time));
        Experiment held = arm("held", 1, 20, (well, time) -> scatteredBy(spread).applyAsDouble(1, time));

        assertJudged(prediction(Noise.LOGNORMAL, fitted, held), verdict, basis);
    }

    @ParameterizedTest
    @CsvSource({"0.01, MEETS, WITHIN_SCATTER", "0.02, CANNOT_TELL, BEYOND_SCATTER", "0.03, MISSES, LARGE_ERROR"})
    void noBandExcusesALargeError(double faster, Verdict verdict, Judgement.Basis basis) {
        Experiment held = arm(
                "held", 3, 12, (well, time) -> scatteredBy(0.05).applyAsDouble(well, time) * Math.exp(faster * time));

        assertJudged(prediction(Noise.LOGNORMAL, arm("a", 3, 4, scatteredBy(0.05)), held), verdict, basis);
    }

    @Test
    void countsWhoseWellsAreUnknownGetNoIntervalAcrossWells() {
        List<Observations.Point> nameless = TIGHT.observations().points().stream()
                .map(point -> new Observations.Point(point.quantity(), point.time(), point.value()))
                .toList();

        CalibrationResult result =
                calibrate(Noise.LOGNORMAL, List.of(TIGHT, arm("nameless", nameless, OptionalDouble.empty())));

        assertThat(result.estimates())
                .hasSize(2)
                .allMatch(estimate -> estimate.acrossWells().isEmpty());
    }

    /** The residuals zigzag, so that only the length of their run gives them away. */
    @Test
    void aLongRunOfOneSignIsAStreak() {
        DoubleBinaryOperator count = (well, time) ->
                truth(time) * Math.exp((time > 9 && time < 30 ? 1 : -1) * (time % 2 == 0 ? 0.002 : 0.05));

        assertThat(fit(Noise.LOGNORMAL, arm("a", 1, 40, count)).hasStreaks()).isTrue();
    }
}
