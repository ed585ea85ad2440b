package org.prolifera.calibrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.parameter.FirstMeasurements;
import org.prolifera.parameter.WrittenScenario;

/** The error rates that the manual states, each over seeded trials. */
class ErrorRatesTest {
    private static final int TRIALS = 400;

    private static final String MOUSE = """
parameters: {dose: 0, kill: 0.01, start: 100, firstTotal: 100}
carryingCapacity: 1
contactInhibition: false
fast: {growthRate: 0.1, deathRate: kill * dose, kernel: none, history: START}
time: {end: 24}
""";

    private static <T> List<T> trials(Function<Random, T> trial) {
        return IntStream.range(0, TRIALS)
                .parallel()
                .mapToObj(seed -> trial.apply(new Random(new SplittableRandom(seed).nextLong())))
                .toList();
    }

    private static <T> double share(List<T> trials, Predicate<T> event) {
        return (double) trials.stream().filter(event).count() / trials.size();
    }

    private static Stream<Curve> curves(CalibrationResult result) {
        return Stream.concat(result.fits().stream(), result.predictions().stream());
    }

    /** Takes the standard deviations of the logarithms of a well's start, of its rate, and of a reading. */
    private static List<Observations.Point> wells(Random random, int wells, double starts, double rates, double noise) {
        List<Observations.Point> points = new ArrayList<>();
        for (int well = 0; well < wells; well++) {
            double start = 100 * Math.exp(starts * random.nextGaussian());
            double rate = 0.1 * (1 + rates * random.nextGaussian());
            for (int time : new int[] {0, 3, 7, 10, 14, 17, 21, 24}) {
                points.add(new Observations.Point(
                        Quantity.TOTAL,
                        time,
                        start * Math.exp(rate * time + noise * random.nextGaussian()),
                        "well " + well));
            }
        }
        return points;
    }

    private static Experiment arm(String name, List<Observations.Point> points) {
        return GrowingWells.arm(name, points, OptionalDouble.empty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"start", "firstTotal"})
    void aShamDrugIsRarelyFoundToWorkInMiceThatDiffer(String start) {
        WrittenScenario mouse = ScenarioFile.parse(Path.of("mouse.yaml"), MOUSE.replace("START", start))
                .written();
        List<Unknown> unknowns = Stream.of(
                        Unknown.shared("parameters.kill", 0, 0.5),
                        Unknown.shared("fast.growthRate", 0.01, 1),
                        Unknown.shared("parameters.start", 10, 1000))
                .limit(start.equals("start") ? 3 : 2)
                .toList();
        List<CalibrationResult> found = trials(random -> new Calibration(
                        IntStream.of(0, 1)
                                .mapToObj(dose -> {
                                    List<Observations.Point> points = wells(random, 4, 0.2, 0.12, 0.1);
                                    WrittenScenario dosed = mouse.with(Map.of(
                                            "parameters.dose",
                                            (double) dose,
                                            "parameters.firstTotal",
                                            FirstMeasurements.mean(points, Quantity.TOTAL)
                                                    .orElseThrow()));
                                    return new Experiment(
                                            dosed.resolve(Map.of()),
                                            new Observations(points, OptionalDouble.empty()),
                                            Map.of("dose", "" + dose),
                                            dosed);
                                })
                                .toList(),
                        List.of(),
                        unknowns,
                        Noise.LOGNORMAL,
                        1)
                .run());

        assertThat(share(
                        found,
                        result -> result.estimates().get(0).interval().lower().isPresent()))
                .isLessThanOrEqualTo(0.05);
        assertThat(share(found, result -> result.estimates().get(0).lower().isPresent()))
                .as("the profile alone")
                .isGreaterThan(0.1);
        assertThat(share(found, result -> curves(result).anyMatch(Curve::misses)))
                .isLessThanOrEqualTo(0.05);
    }

    @Test
    void duplicatesWithTenPerCentNoiseAreUsuallyConsistent() {
        List<CalibrationResult> found = trials(random -> GrowingWells.calibrate(
                Noise.LOGNORMAL,
                List.of(arm("a", wells(random, 2, 0, 0, 0.1)), arm("b", wells(random, 2, 0, 0, 0.1))),
                arm("held", wells(random, 2, 0, 0, 0.1))));

        assertThat(share(
                        found,
                        result -> curves(result)
                                .allMatch(curve -> curve.judgement().verdict() == Judgement.Verdict.MEETS)))
                .isGreaterThanOrEqualTo(0.9);
        assertThat(share(found, result -> curves(result).anyMatch(Curve::misses)))
                .isLessThanOrEqualTo(0.05);
    }

    @Test
    void wrongPredictionsDoNotMakeARightFitMiss() {
        List<CalibrationResult> found = trials(random -> GrowingWells.calibrate(
                Noise.LOGNORMAL,
                Stream.of("a", "b", "c", "d")
                        .map(name -> arm(name, wells(random, 3, 0, 0, 0.05)))
                        .toList(),
                IntStream.range(0, 10)
                        .mapToObj(i -> GrowingWells.arm(
                                "wrong " + i,
                                3,
                                8,
                                (well, time) -> 300 * Math.exp(0.1 * time + 0.05 * random.nextGaussian())))
                        .toArray(Experiment[]::new)));

        assertThat(found).allMatch(result -> result.predictions().stream().allMatch(Curve::misses));
        assertThat(share(found, result -> result.fits().stream().anyMatch(Curve::misses)))
                .isLessThanOrEqualTo(0.025);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.15", "3, 0.15", "2, 0", "8, 0.15"})
    void aBandHoldsTheReadingsOfNewWells(int wells, double starts) {
        double held = trials(random -> GrowingWells.calibrate(
                                Noise.LOGNORMAL,
                                List.of(arm("a", wells(random, wells, starts, starts / 4, 0.03))),
                                arm("new", wells(random, 4, starts, starts / 4, 0.03)))
                        .predictions()
                        .get(0)
                        .shareInBand())
                .stream()
                .mapToDouble(share -> share)
                .average()
                .orElseThrow();

        assertThat(held).isGreaterThanOrEqualTo(0.93);
    }
}
