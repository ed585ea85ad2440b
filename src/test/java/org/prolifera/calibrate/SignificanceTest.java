package org.prolifera.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.calibrate.GrowingWells.arm;
import static org.prolifera.calibrate.GrowingWells.calibrate;
import static org.prolifera.calibrate.GrowingWells.diagnostic;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.statistics.Autocorrelation;

/**
 * Each verdict and caution turns where R's quantiles say that it should. Three wells grow exponentially and are counted six
 * times. Misfit, wells' offsets and noise are orthogonal to the line and to each other, so each mean square can be set.
 */
class SignificanceTest {
    /** The quintic through six times, which has no streak. Its squares sum to 252. */
    private static final double[] ZIGZAG = {-1, 5, -10, 10, -5, 1};

    private static final double VARIANCE = 1e-4;

    /** Takes the logarithm's departure from the line, by the well (−1, 0 or 1) and the time. */
    private static Experiment departing(String name, int times, DoubleBinaryOperator departure) {
        return arm(
                name,
                3,
                times,
                (well, time) -> 100 * Math.exp(3 * time / (times - 1) + departure.applyAsDouble(well, time)));
    }

    private static CalibrationResult fit(int times, Noise noise, DoubleBinaryOperator departure) {
        return calibrate(noise, List.of(departing("a", times, departure)));
    }

    /** Takes the sums of squares of the lack of fit, of the wells and of what is left. They have 4, 2 and 10 degrees of freedom. */
    private static DoubleBinaryOperator squares(double lackOfFit, double wells, double left) {
        return (well, time) -> ZIGZAG[(int) time] * (Math.sqrt(lackOfFit / 3 / 252) + well * Math.sqrt(left / 504))
                + well * Math.sqrt(wells / 12);
    }

    private static CalibrationResult withSquares(double lackOfFit, double wells, double left) {
        return fit(6, Noise.LOGNORMAL, squares(lackOfFit, wells, left));
    }

    private static CalibrationResult twoArms(DoubleBinaryOperator one, DoubleBinaryOperator other) {
        return calibrate(Noise.LOGNORMAL, List.of(departing("a", 6, one), departing("b", 6, other)));
    }

    private static Judgement judgement(CalibrationResult result) {
        return result.fits().get(0).judgement();
    }

    /** qf(0.975, 4, 12) is 4.1212. */
    @ParameterizedTest
    @CsvSource({"4.11, WITHIN_SCATTER", "4.13, LACK_OF_FIT"})
    void aModelMissesFromTheCriticalRatioOn(double ratio, Judgement.Basis basis) {
        Judgement judgement = judgement(withSquares(4 * ratio * VARIANCE, 0, 12 * VARIANCE));

        assertThat(judgement.basis()).isEqualTo(basis);
        assertThat(judgement.relativeScatter().orElseThrow()).isCloseTo(Math.expm1(0.01), withinPercentage(1e-6));
    }

    /** Two arms share the unknowns, so each has 5 degrees of freedom. qf(c(0.975, 0.9875), 5, 12) are 3.8911 and 4.7631. */
    @ParameterizedTest
    @CsvSource({"4.75, 4.75, 0", "4.78, 3.88, 1", "4.78, 3.91, 2", "4.78, 0, 1"})
    void theWorseOfTwoArmsIsTestedAtHalfTheLevelAndOnlyThenTheOtherAtTheWhole(
            double ratio, double otherRatio, int misses) {
        CalibrationResult result = twoArms(
                squares(5 * ratio * VARIANCE, 0, 12 * VARIANCE), squares(5 * otherRatio * VARIANCE, 0, 12 * VARIANCE));

        assertThat(result.fits()).filteredOn(Curve::misses).hasSize(misses);
    }

    /** qf(0.992, 4, 20) is 4.6650 for both together, and qf(0.996, 2, 10) is 10.0854 for one whose neighbour is too noisy to help. */
    @ParameterizedTest
    @CsvSource({
        "4.65, 4.65, 1, NOT_DETECTED",
        "4.68, 4.68, 1, FOUND",
        "10.07, 0, 100, NOT_DETECTED",
        "10.10, 0, 100, FOUND"
    })
    void wellsDifferInTwoArmsTogetherOrInOneAlone(
            double ratio, double otherRatio, double otherNoise, Diagnostic.Finding finding) {
        CalibrationResult result = twoArms(
                squares(0, 2 * ratio * VARIANCE, 10 * VARIANCE),
                squares(0, 2 * otherRatio * VARIANCE, 10 * otherNoise * VARIANCE));

        assertThat(diagnostic(result, "wells-differ").finding()).isEqualTo(finding);
    }

    /** Wells with the noise's own variance give a correlation of ½, so that Box's ε is 4/9. qf(0.975, 4ε, 12ε) is 8.1957. */
    @ParameterizedTest
    @CsvSource({"8.18, false", "8.21, true"})
    void wellsThatDifferCountForLess(double ratio, boolean misses) {
        double pureVariance = (2 * 7 + 10) * VARIANCE / 12;

        CalibrationResult result = withSquares(4 * ratio * pureVariance, 2 * 7 * VARIANCE, 10 * VARIANCE);

        assertThat(result.fits().get(0).misses()).isEqualTo(misses);
    }

    /** qf(0.992, 2, 10) is 8.1326. A well's own variance is then (8.14 − 1) / 6 of the noise's, whose spread is 1%. */
    @ParameterizedTest
    @CsvSource({"8.12, NOT_DETECTED, A slight one would not show", "8.14, FOUND, by about 1.1%"})
    void wellsDifferFromTheCriticalRatioOn(double ratio, Diagnostic.Finding finding, String words) {
        Diagnostic wells = diagnostic(withSquares(0, 2 * ratio * VARIANCE, 10 * VARIANCE), "wells-differ");

        assertThat(wells.finding()).isEqualTo(finding);
        assertThat(wells.sentence()).contains(words);
    }

    /** Wells that cross have no level of their own. qf(0.996, 2, 8) is 11.905. */
    @ParameterizedTest
    @CsvSource({"11.89, NOT_DETECTED", "11.92, FOUND"})
    void wellsThatGrowAtDifferentRatesDiffer(double ratio, Diagnostic.Finding finding) {
        CalibrationResult result = fit(
                6,
                Noise.LOGNORMAL,
                (well, time) -> well * (time - 2.5) * Math.sqrt(2 * ratio * VARIANCE / 35)
                        + well * ZIGZAG[(int) time] * Math.sqrt(8 * VARIANCE / 504));

        assertThat(diagnostic(result, "wells-differ").finding()).isEqualTo(finding);
    }

    /** qt(0.975, 12) is 2.1788, so three wells resolve a factor of 1.5 up to a spread of 0.3223. */
    @ParameterizedTest
    @CsvSource({"0.321, WITHIN_SCATTER", "0.324, TOO_NOISY"})
    void tooMuchScatterTestsNothing(double spread, Judgement.Basis basis) {
        Judgement judgement = judgement(withSquares(0, 0, 12 * spread * spread));

        assertThat(judgement.basis()).isEqualTo(basis);
    }

    @Test
    void aSmoothMisfitWithinTheScatterIsNoMatch() {
        Judgement judgement = judgement(fit(
                20, Noise.LOGNORMAL, (well, time) -> 0.005 * Math.sin(time / 2) + 0.02 * well * Math.pow(-1, time)));

        assertThat(judgement.verdict()).isEqualTo(Judgement.Verdict.CANNOT_TELL);
        assertThat(judgement.basis()).isEqualTo(Judgement.Basis.AUTOCORRELATED);
    }

    /** The counts grow by e³, so a scatter that goes as their power p grows by e to the 3p. */
    @ParameterizedTest
    @CsvSource({"1, about 20 times", "0.7, about 8.2 times", "0, was not detected"})
    void theGrowthOfTheScatterIsMeasured(double power, String words) {
        CalibrationResult result = fit(
                20,
                Noise.NORMAL,
                (well, time) -> Math.log1p(0.05 * well * Math.pow(-1, time) * Math.exp((power - 1) * 3 * time / 19)));

        assertThat(diagnostic(result, "noise-grows").sentence()).contains(words);
    }

    /** The tolerance is three standard errors of the draw, 7%, and as much again for the beta approximation. */
    @ParameterizedTest
    @ValueSource(ints = {8, 15, 40})
    void theTailOfDurbinWatsonIsThatOfDrawnNoise(int count) {
        Random random = new Random(count);
        double[] statistics = new double[100_000];
        for (int draw = 0; draw < statistics.length; draw++) {
            double[] noise = IntStream.range(0, count)
                    .mapToDouble(i -> random.nextGaussian())
                    .toArray();
            statistics[draw] = IntStream.range(1, count)
                            .mapToDouble(i -> Math.pow(noise[i] - noise[i - 1], 2))
                            .sum()
                    / Vectors.dot(noise, noise);
        }
        Arrays.sort(statistics);

        assertThat(Autocorrelation.durbinWatson(statistics[2000], count)).isCloseTo(0.02, withinPercentage(14));
    }

    /** The bound is exact once a run fills over half of the series, since there is then room for only one. */
    @ParameterizedTest
    @ValueSource(ints = {7, 9, 12})
    void theChanceOfALongRunIsThatOfAllPatternsOfTwelveSigns(int run) {
        long withRun = IntStream.range(4096, 8192)
                .mapToObj(signs -> Integer.toBinaryString(signs).substring(1))
                .filter(signs -> signs.contains("0".repeat(run)) || signs.contains("1".repeat(run)))
                .count();

        assertThat(Autocorrelation.longestRun(IntStream.range(0, 12)
                        .mapToDouble(i -> (i < run || (i - run) % 2 == 1) ? 1 : -1)
                        .toArray()))
                .isEqualTo(withRun / 4096.0);
    }
}
