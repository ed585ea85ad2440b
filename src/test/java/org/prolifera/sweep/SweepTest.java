package org.prolifera.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.prolifera.Examples;
import org.prolifera.input.scenario.AxisReader;
import org.prolifera.model.Scenario;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Response;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;

class SweepTest {
    private static final Scenario SMALL = Examples.parse(Examples.SMALL);

    private static Sweep sweep(String... ranges) {
        return new Sweep(
                WrittenScenario.of(SMALL),
                AxisReader.read(List.of(ranges), WrittenScenario.of(SMALL), 1000),
                Solver.adaptive());
    }

    @Test
    void theLastAxisVariesFastestAndValuesAreDecimal() {
        Sweep sweep = sweep("slow.history.value=20:10:2", "fast.growthRate=0.1:0.3:3");
        assertThat(sweep.size()).isEqualTo(6);
        assertThat(sweep.all())
                .extracting(point -> Arrays.toString(point.values()))
                .containsExactly(
                        "[20.0, 0.1]", "[20.0, 0.2]", "[20.0, 0.3]", "[10.0, 0.1]", "[10.0, 0.2]", "[10.0, 0.3]");
    }

    @Test
    void aPointHasTheMeasuresOfItsOwnSolve() {
        Sweep.Point point =
                sweep("slow.history.value=25:25:1", "time.end=500:500:1").point(0);
        Solution run = Solver.adaptive()
                .solve(Problem.of(
                        Examples.parse(Examples.SMALL.replace("value: 10", "value: 25"))
                                .model(),
                        500));
        assertThat(List.of(
                        point.measure(Measure.SLOW),
                        point.measure(Measure.FAST),
                        point.measure(Measure.TOTAL),
                        point.measure(Measure.SLOW_SHARE)))
                .containsExactly(run.slow(500), run.fast(500), run.total(500), run.slow(500) / run.total(500));
        assertThat(run.total(point.measure(Measure.TIME_TO_CAPACITY))).isCloseTo(495, within(1e-9));
        double takeover = point.measure(Measure.TAKEOVER_TIME);
        assertThat(run.slow(takeover)).isCloseTo(run.fast(takeover), within(1e-9));
    }

    @Test
    void aPointThatMeansNothingSaysWhyAndHasNoMeasure() {
        Sweep.Point point = sweep("fast.symmetricDivision=2:2:1").point(0);
        assertThat(point.failure()).isEqualTo("fast.symmetricDivision must be from 0 to 1, but is 2");
        assertThat(point.measure(Measure.SLOW)).isNaN();
    }

    @Test
    void onlyHypothesesThatTheSweepItselfBreaksAreNamed() {
        assertThat(sweep("fast.symmetricDivision=0.6:0.9:2").breaches()).isEmpty();
        assertThat(sweep("fast.symmetricDivision=2:0.4:2", "slow.growthRate=0.1:0.01:2")
                        .breaches())
                .containsExactly(
                        "symmetricDivision (0.4) is below 1/2",
                        "the slow growthRate (0.1) is above the fast one (0.08)");
    }

    @Test
    void aTreatedScenarioHasThreeMoreMeasures() {
        Scenario treated = Examples.parse(
                Examples.SMALL + "treatments: [{name: a, start: 50, duration: 10, fast: {deathRate: 0.2}}]");
        Milestones found = Milestones.of(Solver.adaptive(), Problem.of(treated.model(), 400));
        Response response = found.response().orElseThrow();

        assertThat(Measure.of(SMALL.model()))
                .extracting(Measure::key)
                .containsExactly("S", "F", "P", "slowShare", "timeToCapacity", "takeoverTime");
        assertThat(Measure.of(treated.model()).subList(6, 9))
                .extracting(Measure::isTime, measure -> measure.of(found))
                .containsExactly(
                        tuple(false, response.lowestTotal()),
                        tuple(true, response.lowestTime()),
                        tuple(true, response.regrowthTime().orElseThrow()));
    }
}
