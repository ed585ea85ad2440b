package org.prolifera.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.prolifera.Examples;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.Parameter;
import org.prolifera.run.Workers;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.verify.Status;
import org.prolifera.verify.study.StudyResult;
import org.prolifera.verify.study.calibration.Coverage;
import org.prolifera.verify.study.calibration.LogisticFit;

class CalibrationTest {
    private static final double[] TIMES = Grid.even(0, 80, 16);
    private static final LogisticFit DATA = LogisticFit.madeUp(TIMES, 2, 7);
    private static final List<Unknown> ALL_THREE = List.of(
            Unknown.shared("carryingCapacity", 30, 1000),
            Unknown.shared("fast.growthRate", 0, 2),
            Unknown.shared("fast.history.value", 0.01, 25));

    private static CalibrationResult run(Experiment fitted, Unknown... unknowns) {
        return new Calibration(List.of(fitted), List.of(), List.of(unknowns), Noise.NORMAL, 8).run();
    }

    /** Counts of S and F from a scenario's own solution, each with the noise that its index gives. */
    private static Experiment measured(String yaml, IntToDoubleFunction noise) {
        Scenario scenario = Examples.parse(yaml);
        Solution truth = Solver.adaptive().solve(Problem.of(scenario.model(), 200));
        List<Observations.Point> points = new ArrayList<>();
        for (double time : Grid.even(0, 200, 25)) {
            points.add(
                    new Observations.Point(Quantity.SLOW, time, truth.slow(time) + noise.applyAsDouble(points.size())));
            points.add(
                    new Observations.Point(Quantity.FAST, time, truth.fast(time) + noise.applyAsDouble(points.size())));
        }
        return new Experiment(scenario, new Observations(points, OptionalDouble.empty()));
    }

    private static double jitter(int index) {
        return new SplittableRandom(index).nextDouble(-0.5, 0.5);
    }

    @Property(tries = 25, seed = "15")
    void anyLogisticDataGiveTheFiguresOfTheClosedForm(@ForAll long seed) {
        LogisticFit data = LogisticFit.madeUp(TIMES, 1.5, seed);
        double[] best = data.best();

        CalibrationResult result =
                new Calibration(List.of(data.experiment("a")), List.of(), ALL_THREE, Noise.NORMAL, 4).run();

        assertThat(result.rss()).isCloseTo(data.rss(best), withinPercentage(1e-6));
        for (int i = 0; i < 3; i++) {
            Estimate estimate = result.estimates().get(i);
            double error = Math.sqrt(data.covariance(best).getEntry(i, i));
            assertThat(new double[] {
                        estimate.value(),
                        estimate.standardError().orElseThrow(),
                        estimate.lower().orElseThrow(),
                        estimate.upper().orElseThrow()
                    })
                    .containsExactly(
                            new double[] {best[i], error, data.end(i, -1), data.end(i, 1)}, within(2e-3 * error));
        }
    }

    @Test
    void theAnswerDependsOnNeitherTheFilesValuesNorTheThreads() {
        Experiment plain = DATA.experiment("a");
        Experiment other = new Experiment(
                Parameter.replaced(
                        plain.scenario(),
                        Map.of("carryingCapacity", 7.0, "fast.growthRate", 33.0, "fast.history.value", 0.0)),
                plain.observations());
        BiFunction<Experiment, Integer, List<Estimate>> run = (experiment, threads) -> {
            try (Workers workers = new Workers(threads)) {
                return workers.start(() -> new Calibration(List.of(experiment), List.of(), ALL_THREE, Noise.NORMAL)
                                .run()
                                .estimates())
                        .get();
            }
        };

        assertThat(run.apply(plain, 1)).isEqualTo(run.apply(other, 5));
    }

    @Test
    void twoThousandIntervalsHoldTheTruthAboutNineteenTimesInTwenty() {
        StudyResult result = new StudyResult("coverage");

        Coverage.run(Solver.adaptive(), 2000, result);

        assertThat(result.verdicts()).allMatch(verdict -> verdict.status() == Status.PASSED);
        assertThat(result.verdicts())
                .filteredOn(verdict -> verdict.check().contains("often enough"))
                .hasSize(2)
                .allSatisfy(verdict ->
                        assertThat(verdict.measurement().measured() / 2000).isBetween(0.935, 0.965));
    }

    @Test
    void anOptimumOnABoundIsTheBestWithThatNumberHeld() {
        CalibrationResult result = run(
                DATA.experiment("a"), Unknown.shared("carryingCapacity", 30, 90), ALL_THREE.get(1), ALL_THREE.get(2));

        assertThat(result.estimates().stream().mapToDouble(Estimate::value).toArray())
                .containsExactly(DATA.best(0, 90), within(1e-4));
        assertThat(result.estimates()).extracting(Estimate::isOnBound).containsExactly(true, false, false);
        assertThat(result.estimates().get(0).upper()).isEmpty();
        assertThat(result.remarks())
                .anyMatch(remark -> remark.contains("A better fit may lie beyond it"))
                .anyMatch(remark -> remark.contains("carryingCapacity") && remark.contains("the edge of its range"));
    }

    @Test
    void aRateThatIsTrulyZeroIsOnlyBoundedFromAbove() {
        CalibrationResult result =
                run(measured(Examples.SMALL, index -> 0.1 + jitter(index)), Unknown.shared("slow.deathRate", 0, 1));

        assertThat(result.estimates().get(0).value()).isZero();
        assertThat(result.estimates().get(0).upper().orElseThrow()).isBetween(1e-8, 1e-4);
        assertThat(result.remarks()).anyMatch(remark -> remark.contains("as low as 0"));
    }

    @Test
    void kernelsAndSchedulesAreEstimatedToo() {
        Experiment data = measured(
                Examples.SMALL
                        + "treatments: [{name: d, start: 20, duration: 10, every: 30, times: 3, fast: {deathRate: 0.1}}]\n",
                CalibrationTest::jitter);

        List<Estimate> found = run(
                        data,
                        Unknown.shared("slow.kernel.shape", 1.5, 30),
                        Unknown.shared("treatments.d.times", 1, 6),
                        Unknown.shared("treatments.d.duration", 0, 40))
                .estimates();

        assertThat(found.stream().mapToDouble(Estimate::value).toArray())
                .containsExactly(new double[] {8, 3, 10}, within(0.2));
        assertThat(found.get(0).value() % 1)
                .as("an Erlang shape need not stay whole")
                .isNotZero();
        assertThat(List.of(found.get(1).lower(), found.get(1).upper())).containsOnly(OptionalDouble.of(3));
    }

    @Test
    void aStartThatCannotBeSolvedIsCounted() {
        CalibrationResult result =
                run(measured(Examples.SMALL, CalibrationTest::jitter), Unknown.shared("fast.kernel.min", 0, 60));

        assertThat(result.search().failed()).isPositive();
        assertThat(result.estimates().get(0).value()).isCloseTo(10, within(0.2));
        assertThatThrownBy(() -> run(measured(Examples.SMALL, index -> 0), Unknown.shared("fast.kernel.min", 30, 60)))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("none of the 8 starts");
    }

    @Test
    void aProfileThatFindsABetterOptimumStartsAgainFromIt() {
        // Doses past the end change nothing, so no slope leads from many of them to few.
        Experiment data = measured(
                Examples.SMALL
                        + "treatments: [{name: d, start: 20, duration: 10, every: 30, times: 2, fast: {deathRate: 0.02}}]\n",
                CalibrationTest::jitter);

        CalibrationResult result = new Calibration(
                        List.of(data), List.of(), List.of(Unknown.shared("treatments.d.times", 1, 40)), Noise.NORMAL, 1)
                .run();

        assertThat(result.estimates().get(0).value()).isEqualTo(2);
        assertThat(result.search().restarts()).isPositive();
    }

    @Test
    void numbersThatActThroughTheirRatioGetNoInterval() {
        Experiment uncrowded = measured(Examples.SMALL + "contactInhibition: false\n", CalibrationTest::jitter);

        CalibrationResult result = run(
                uncrowded,
                Unknown.shared("carryingCapacity", 100, 1000),
                Unknown.shared("fast.switchingRate", 0.001, 1));

        assertThat(result.remarks()).anyMatch(remark -> remark.contains("only through their ratio"));
        assertThat(result.estimates())
                .noneMatch(Estimate::isDetermined)
                .allMatch(estimate ->
                        estimate.isConfounded() && estimate.standardError().isEmpty());
    }

    @Test
    void eachScenarioCanHaveItsOwnValueAndAPredictionKeepsItsOwn() {
        Experiment doubled = new Experiment(
                DATA.experiment("b").scenario(),
                new Observations(
                        Arrays.stream(TIMES)
                                .mapToObj(t -> new Observations.Point(
                                        Quantity.TOTAL, t, LogisticFit.value(new double[] {200, 0.1, 5}, t)))
                                .toList(),
                        OptionalDouble.empty()));

        CalibrationResult result = new Calibration(
                        List.of(DATA.experiment("a"), doubled),
                        List.of(DATA.experiment("c")),
                        List.of(new Unknown("carryingCapacity", 10, 1000, true)),
                        Noise.NORMAL)
                .run();

        assertThat(result.estimates())
                .extracting(Estimate::name)
                .containsExactly("carryingCapacity of a", "carryingCapacity of b");
        assertThat(result.estimates().get(1).value()).isCloseTo(200, within(1e-4));
        assertThat(result.predictions().get(0).experiment().scenario().model().carryingCapacity())
                .isEqualTo(100);
        assertThat(result.remarks())
                .anyMatch(remark -> remark.matches("In the prediction of c, no estimate reached carryingCapacity, .*"));
    }

    @Test
    void aWrongModelIsCalledOutAndARightOneIsNot() {
        Experiment right = measured(Examples.SMALL, CalibrationTest::jitter);
        Experiment drugged = measured(
                Examples.SMALL + "treatments: [{name: d, start: 20, duration: 90, fast: {deathRate: 0.02}}]\n",
                CalibrationTest::jitter);
        Scenario untreated = new Scenario(
                "other", "h", right.scenario().model(), right.scenario().timeline());
        Experiment wrong = new Experiment(untreated, drugged.observations());
        List<Unknown> rate = List.of(Unknown.shared("fast.growthRate", 0.01, 1));

        CalibrationResult result = new Calibration(List.of(right), List.of(wrong), rate, Noise.NORMAL).run();

        assertThat(result.remarks()).isEmpty();
        assertThat(result.fits().get(0).misses()).isFalse();
        assertThat(result.predictions().get(0).hasStreaks()).isTrue();
        assertThat(new Calibration(List.of(wrong), List.of(), rate, Noise.NORMAL)
                        .run()
                        .remarks())
                .anyMatch(remark -> remark.contains("autocorrelated"));
    }

    @Test
    void aPredictionThatRestsOnAnUnseenNumberHasAWideBand() {
        Experiment early = LogisticFit.madeUp(Grid.even(0, 6, 12), 0.5, 1).experiment("early");

        Curve.Band band = new Calibration(
                        List.of(early),
                        List.of(DATA.experiment("late")),
                        List.of(Unknown.shared("carryingCapacity", 6, 5000), ALL_THREE.get(1)),
                        Noise.NORMAL)
                .run()
                .predictions()
                .get(0)
                .bands()
                .get(0);

        assertThat(band.low()[band.low().length - 1]).isLessThan(100);
        assertThat(band.high()[band.high().length - 1]).isGreaterThan(1000);
    }

    @Test
    void aKeyNamedTwiceOrTooManyKeysOrAFittedTimeHeldOutAreRefused() {
        Experiment whole = DATA.experiment("a");
        Experiment last = new Experiment(
                whole.scenario(),
                new Observations(List.of(new Observations.Point(Quantity.TOTAL, 80, 1)), OptionalDouble.empty()));
        Unknown[] many = IntStream.rangeClosed(0, Calibration.MOST_ESTIMATES)
                .mapToObj(i -> Unknown.shared("parameters.p" + i, 0, 1))
                .toArray(Unknown[]::new);

        assertThatThrownBy(() -> run(whole, ALL_THREE.get(0), ALL_THREE.get(0))).hasMessageContaining("is named twice");
        assertThatThrownBy(() -> run(whole, many)).hasMessageContaining("31 keys, past the limit of 30");
        assertThatThrownBy(() -> new Calibration(List.of(whole), List.of(last), ALL_THREE, Noise.NORMAL))
                .hasMessageContaining("fitted too");
    }
}
